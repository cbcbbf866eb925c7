import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { CycleStory } from "../../analysis/cycles/cycleStory";
import { Ring } from "../cycles/Ring";
import { StepSentence } from "../cycles/Steps";
import { MoneyFigure } from "../headline/Figure";
import { useFormat } from "../kit/useFormat";
import styles from "./Presentation.module.css";
import { Slide } from "./Slide";

/** The rest of a longer cycle is one step. */
const MOST_STEPS_TOLD = 8;

export function stepsTold({ length }: CycleStory): number {
  return Math.min(length, MOST_STEPS_TOLD + 1);
}

/** At step 0 nothing has been cleared yet. */
export function CycleSlide({ story, step }: { story: CycleStory; step: number }): ReactElement {
  const { t } = useTranslation("present");
  const format = useFormat();
  const { amount, steps, length } = story;
  const isLast = step >= stepsTold(story);
  const current = step > 0 && (step <= MOST_STEPS_TOLD || step === length) ? steps.at(step - 1) : undefined;
  const count = (wanted: string): number => steps.slice(0, step).filter(({ kind }) => kind === wanted).length;
  const cleared = isLast ? story.cleared : amount * (count("debt") - count("newDebt"));
  return (
    <Slide
      title={t(story.isChain ? "cycle.chainTitle" : "cycle.title")}
      figures={
        story.cleared !== 0 && (
          <MoneyFigure id="slide-cleared" main tone="setoff" label={t("cycle.cleared")} units={cleared} />
        )
      }
    >
      <div className={styles.cycle}>
        <Ring story={story} reached={isLast ? length : step} />
        <div className={styles.telling} aria-live="polite">
          {current ? (
            <div key={step}>
              <small>{t("cycle.step", { number: step, total: length })}</small>
              <p>
                <StepSentence step={current} amount={amount} name={({ name }) => <b>{name}</b>} />
              </p>
              {current.kind === "debt" && (
                <strong>
                  {t("cycle.falls", {
                    before: format.amount(current.before),
                    after: format.amount(current.before - amount),
                  })}
                </strong>
              )}
            </div>
          ) : (
            <p>{step === 0 ? t("cycle.start", { amount: format.amount(amount) }) : t("cycle.rest")}</p>
          )}
        </div>
      </div>
    </Slide>
  );
}
