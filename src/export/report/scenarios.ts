import { compareModels, type Compared, type Means } from "../../analysis/scenarios/comparison";
import { traceCreditCurve, type CreditCurve } from "../../analysis/scenarios/creditCurve";
import type { SolveScenario } from "../../analysis/scenarios/scenario";
import { MODELS, settlesDebts, type Model } from "../../models/model";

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
