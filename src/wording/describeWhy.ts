import type { i18n } from "i18next";
import type { Explanation } from "../analysis/why/explain";
import type { StepRole, WhyStep } from "../analysis/why/steps";
import type { Format } from "./format";

export interface WhyInWords {
  /** The debt and what is left of it. */
  readonly facts: string;
  readonly name: string;
  readonly sentences: readonly string[];
  readonly stepsTitle: string;
  readonly steps: readonly { readonly role: StepRole; readonly text: string }[];
  /** Empty when every step is listed. */
  readonly moreSteps: string;
}

export function describeWhy(found: Explanation, format: Format, translator: i18n): WhyInWords {
  const t = translator.getFixedT(null, "why");
  const parties = { debtor: found.debtor.name ?? "", creditor: found.creditor.name ?? "" };
  const { subject, amount, settled, steps, stepCount } = found;
  const figures = {
    amount: format.amount(amount),
    settled: format.amount(settled),
    left: format.amount(amount - settled),
  };

  function account(): [sentences: string[], stepsTitle: string] {
    switch (found.reason) {
      case "cleared":
        return [[t("cleared")], ""];
      case "exhausted":
        return [
          [
            t(
              `exhausted.${found.withinIssued ? (found.inLots ? "withinIssuedLots" : "withinIssued") : "lead"}`,
              parties,
            ),
          ],
          t("exhausted.steps"),
        ];
      case "outweighed":
        return [
          [t("outweighed.lead", { loss: format.decimal(found.loss) })],
          t("change", { room: format.amount(found.room) }),
        ];
      case "tie":
        return [[t("tie.lead"), t(`tie.${found.rule}`)], t("change", { room: format.amount(found.room) })];
      case "no-circle": {
        const { ends, endCount, debtorIsOwed, lending } = found;
        const listed = ends.map(({ name }) => name).join(", ");
        const names =
          endCount > ends.length
            ? t("noCircle.more", { names: listed, total: endCount - ends.length })
            : listed;
        const end =
          ends.length === 0 ? "circles" : ends[0].node === found.creditor.node ? "creditorEnds" : "ends";
        const start = debtorIsOwed ? [] : [t("noCircle.owedNothing", parties)];
        const credit = lending
          ? [t(`noCircle.${lending === "secured" && !debtorIsOwed ? "unsecured" : "noCredit"}`)]
          : [];
        return [
          [t("noCircle.lead", parties), ...start, ...credit, t(`noCircle.${end}`, { ...parties, names })],
          t("noCircle.steps"),
        ];
      }
    }
  }

  const stepText = ({ role, kind, from, to, subject, amount }: WhyStep): string =>
    // Not every role has every kind, but `stepsOf` makes only those that do.
    t(`steps.${role}.${kind}` as "steps.less.debt", {
      from: from.name ?? "",
      to: to.name ?? "",
      subject,
      amount: format.amount(amount),
    });
  const [sentences, stepsTitle] = account();
  return {
    facts: t(subject ? "debt" : "pair", { ...parties, ...figures, subject }),
    name: t(`names.${found.reason}`),
    sentences:
      found.inLots && !["cleared", "no-circle"].includes(found.reason)
        ? [...sentences, t("inLots")]
        : sentences,
    stepsTitle,
    steps: steps.map((step) => ({ role: step.role, text: stepText(step) })),
    moreSteps: stepCount > steps.length ? t("moreSteps", { total: stepCount - steps.length }) : "",
  };
}
