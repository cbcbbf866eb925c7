import { Fragment, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { strokeOf } from "../../analysis/network/arrows";
import type { CycleStep, CycleStory } from "../../analysis/cycles/cycleStory";
import type { Named } from "../../analysis/overview";
import { shortName } from "../../wording/shortName";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { useFormat } from "../kit/useFormat";
import { STROKES } from "../network/strokes";
import styles from "./Cycles.module.css";

const LONGEST_NAME = 44;
/** A placeholder for a name, which is then inserted as a link and never as markup. */
const SLOT = { from: "\uE000", to: "\uE001" };

/** A cycle in words: who owes or delivers what to whom, and what is left. */
export function Steps({ story: { steps, length, amount } }: { story: CycleStory }): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  return (
    <ol className={styles.steps} tabIndex={0} aria-label={t("cycle.steps")}>
      {steps.map((step, i) => (
        <li key={i}>
          <span
            className={styles.number}
            style={{ background: `var(${STROKES[strokeOf(step.kind)].colour})` }}
            aria-hidden
          >
            {i + 1}
          </span>
          <Step step={step} amount={amount} />
        </li>
      ))}
      {length > steps.length && (
        <li className={styles.more}>
          {t("cycle.moreSteps", { total: format.count(length - steps.length) })}
        </li>
      )}
    </ol>
  );
}

function Step({ step, amount }: { step: CycleStep; amount: number }): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const { kind, before, moved } = step;
  const values = {
    amount: format.amount(amount),
    elsewhere: format.amount(moved - amount),
    left: format.amount(before - moved),
  };
  return (
    <p>
      <StepSentence
        step={step}
        amount={amount}
        name={({ enterprise, name }) => (
          <EnterpriseLink enterprise={enterprise} name={shortName(name, LONGEST_NAME)} />
        )}
      />
      {kind === "debt" && (
        <small>
          {" "}
          {t(moved > amount ? "cycle.settledWithOthers" : "cycle.settled", values)}{" "}
          {t(before > moved ? "cycle.left" : "cycle.nothingLeft", values)}
        </small>
      )}
    </p>
  );
}

interface SentenceProps {
  readonly step: CycleStep;
  readonly amount: number;
  readonly name: (party: Named) => ReactNode;
}

export function StepSentence({ step, amount, name }: SentenceProps): ReactElement[] {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const { kind, from, to, subject, before } = step;
  const values = { ...SLOT, subject, amount: format.amount(amount), before: format.amount(before) };
  const parties = new Map([
    [SLOT.from, from],
    [SLOT.to, to],
  ]);
  const sentence = t(`cycle.step.${kind}`, values).split(new RegExp(`(${SLOT.from}|${SLOT.to})`));
  return sentence.map((words, i) => {
    const party = parties.get(words);
    return (
      <Fragment key={i}>{party?.name ? name({ enterprise: party.node, name: party.name }) : words}</Fragment>
    );
  });
}
