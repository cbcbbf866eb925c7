import { ArrowRight } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { CycleStep, CycleStory } from "../../../analysis/cycles/cycleStory";
import { Button } from "../../kit/Button";
import { FigureTable } from "../../kit/FigureTable";
import { useFormat } from "../../kit/useFormat";
import { useKeyDown } from "../../kit/useKeyDown";
import { stepOfKey } from "../arrowKeys";
import { Ring } from "../Ring";
import styles from "./Lesson.module.css";
import { closeLesson } from "./lessonState";
import { lessonSteps, totalsOf, type LessonStep } from "./lessonSteps";

export function Lesson({ first, second }: { first: CycleStory; second: CycleStory }): ReactElement {
  const { t } = useTranslation("explore");
  const [index, setIndex] = useState(0);
  const steps = lessonSteps(first, second);
  const step = steps[index];
  const last = steps.length - 1;
  const debts = [...new Map([...first.steps, ...second.steps].map((debt) => [debt.subject, debt])).values()];

  function move(by: number): void {
    setIndex((from) => Math.min(last, Math.max(0, from + by)));
  }
  useKeyDown((event) => move(stepOfKey(event) ?? 0));

  return (
    <div className={styles.lesson}>
      <div className={styles.telling} aria-live="polite" aria-atomic>
        <small>{t("lesson.step", { number: index + 1, total: steps.length })}</small>
        <Sentence step={step} debts={debts} />
      </div>
      <Ring
        key={step.story.cycle}
        story={step.story}
        reached={step.reached}
        balances={step.story.steps.map((debt) => totalsOf([debt], step).left)}
        hidesAmount={index === 0}
      />
      <Debts step={step} debts={debts} />
      <div className={styles.buttons}>
        <Button isDisabled={index === 0} onPress={() => move(-1)}>
          {t("lesson.back")}
        </Button>
        <Button variant="primary" onPress={index < last ? () => move(1) : closeLesson}>
          {t(index < last ? "lesson.next" : "lesson.finish")}
          <ArrowRight aria-hidden />
        </Button>
      </div>
    </div>
  );
}

interface Props {
  readonly step: LessonStep;
  readonly debts: readonly CycleStep[];
}

function Sentence({ step, debts }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const { sentence, story, debt } = step;
  const { before, left } = totalsOf(debt ? [debt] : debts, step);
  return (
    <p data-testid="lesson-sentence">
      {t(`lesson.sentence.${sentence}`, {
        from: debt?.from.name ?? "",
        to: debt?.to.name ?? "",
        amount: format.amount(story.amount),
        cleared: format.amount(story.cleared),
        before: format.amount(before),
        left: format.amount(left),
      })}
    </p>
  );
}

function Debts({ step, debts }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  function figures(summed: readonly CycleStep[]): ReactElement[] {
    const { before, left } = totalsOf(summed, step);
    return [
      <span key="before">{format.amount(before)}</span>,
      <span key="setOff" className={before > left ? styles.setOff : undefined}>
        {before > left ? format.amount(before - left) : "–"}
      </span>,
      <span key="left">{format.amount(left)}</span>,
    ];
  }
  return (
    <div className={styles.debts}>
      <FigureTable
        label={t("lesson.debts")}
        isBusy={false}
        corner={t("lesson.debts")}
        headers={[t("lesson.before"), t("lesson.setOff"), t("lesson.left")]}
        rows={[
          ...debts.map((debt) => ({
            name: (
              <span data-current={debt.subject === step.debt?.subject || undefined}>
                {debt.from.name} → {debt.to.name}
              </span>
            ),
            figures: figures([debt]),
          })),
          { name: t("lesson.total"), figures: figures(debts) },
        ]}
      />
    </div>
  );
}
