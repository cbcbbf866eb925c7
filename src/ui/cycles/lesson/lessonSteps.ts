import type { CycleStep, CycleStory } from "../../../analysis/cycles/cycleStory";

export interface LessonStep {
  readonly sentence: "circle" | "smallest" | "falls" | "paidOff" | "fair" | "second" | "again" | "end";
  readonly story: CycleStory;
  /** How many debts of the cycle have been set off. */
  readonly reached: number;
  /** The debt that the sentence tells of. */
  readonly debt?: CycleStep;
  /** What has been set off so far against each debt, by its id. */
  readonly setOff: ReadonlyMap<string, number>;
}

/** The first cycle is cleared debt by debt, and the second at once. */
export function lessonSteps(first: CycleStory, second: CycleStory): LessonStep[] {
  const steps: LessonStep[] = [];
  const setOff = new Map<string, number>();
  const tell = (
    sentence: LessonStep["sentence"],
    story: CycleStory,
    reached: number,
    debt?: CycleStep,
  ): void => {
    steps.push({ sentence, story, reached, debt, setOff: new Map(setOff) });
  };
  const clear = ({ subject }: CycleStep, amount: number): void => {
    setOff.set(subject, (setOff.get(subject) ?? 0) + amount);
  };

  tell("circle", first, 0);
  tell("smallest", first, 0);
  first.steps.forEach((debt, i) => {
    clear(debt, first.amount);
    tell(debt.before > first.amount ? "falls" : "paidOff", first, i + 1, debt);
  });
  tell("fair", first, first.length);
  tell("second", second, 0);
  for (const debt of second.steps) clear(debt, second.amount);
  tell("again", second, second.length);
  tell("end", second, second.length);
  return steps;
}

/** What these debts came to at first, and what is left of them at a step. */
export function totalsOf(
  debts: readonly CycleStep[],
  { setOff }: LessonStep,
): { before: number; left: number } {
  const before = debts.reduce((sum, debt) => sum + debt.before, 0);
  return { before, left: debts.reduce((rest, { subject }) => rest - (setOff.get(subject) ?? 0), before) };
}
