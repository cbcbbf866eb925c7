import type { CycleList } from "../../analysis/cycles/cycleList";
import { cycleStory, type CycleStory } from "../../analysis/cycles/cycleStory";
import { leadersOf, type Leaders } from "../../analysis/overview";
import { compareModels, type Compared, type Means } from "../../analysis/scenarios/comparison";
import { traceCreditCurve, type CreditCurve } from "../../analysis/scenarios/creditCurve";
import type { SolveScenario } from "../../analysis/scenarios/scenario";
import { highest } from "../../analysis/sorting";
import { MODELS, settlesDebts, type Model } from "../../models/model";
import { figuresOf, type LedgerRun } from "../../tables/finishedRun";
import { sketchNetwork, type Sketch } from "./sketch";

const CYCLES_SHOWN = 5;

/** What a report takes from the plan itself, independent of language. */
export interface ReportFindings {
  readonly leaders: Leaders;
  readonly network: Sketch;
  readonly largestCycles: readonly CycleStory[];
  /** Null when the cycles were too long to find them all. */
  readonly cycleCount: number | null;
}

/** The decomposition into `cycles` must have finished. */
export function findingsOf(run: LedgerRun, cycles: CycleList): ReportFindings {
  const amounts = Float64Array.from({ length: cycles.count }, (_, cycle) => cycles.amount(cycle));
  return {
    leaders: leadersOf(run.ledger, run.plan, figuresOf(run)),
    network: sketchNetwork(run),
    largestCycles: highest(amounts, CYCLES_SHOWN).map((cycle) => cycleStory(cycles, cycle)),
    cycleCount: cycles.state === "complete" ? cycles.count : null,
  };
}

/** What a report needs further solves for. */
export interface ReportScenarios {
  readonly comparison: readonly Compared[];
  readonly curve: CreditCurve;
}

export interface ScenariosRequest {
  readonly model: Model;
  readonly means: Means;
  readonly decimals: number;
  readonly mostSolves: number;
  readonly run: SolveScenario;
}

export interface ScenariosProgress {
  /** The share of the solves that is done. It is 1 in the last step only. */
  readonly done: number;
  /** Null until the end, and for a model that sets off no debts, which has no curve and no comparison. */
  readonly scenarios: ReportScenarios | null;
}

/** Reports after each solve, so that the caller can show progress or cancel. */
export async function* solveReportScenarios({
  model,
  means,
  decimals,
  mostSolves,
  run,
}: ScenariosRequest): AsyncGenerator<ScenariosProgress> {
  if (!settlesDebts(model)) {
    yield { done: 1, scenarios: null };
    return;
  }
  const withCredit = MODELS[model].barter ? "combined" : "lending";
  const solveWith = (pool: number): ReturnType<SolveScenario> => run({ model: withCredit, pool });
  let comparison: readonly Compared[] = [];
  let steps = 0;
  const step = (): ScenariosProgress => ({
    done: steps++ / (comparison.length + mostSolves + 1),
    scenarios: null,
  });
  for await (comparison of compareModels(means, run)) yield step();
  for await (const curve of traceCreditCurve({ decimals, mostSolves, solveWith }))
    yield curve.done ? { done: 1, scenarios: { comparison, curve } } : step();
}
