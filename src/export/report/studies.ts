import { compareModels, type Compared, type Means } from "../../analysis/trials/comparison";
import { traceCreditCurve, type CreditCurve } from "../../analysis/trials/creditCurve";
import type { RunTrial } from "../../analysis/trials/trial";
import { PARTS, type Model } from "../../models/settings";

/** What a report needs further solves for. */
export interface Studies {
  readonly comparison: readonly Compared[];
  readonly curve: CreditCurve;
}

export interface StudyRequest {
  readonly model: Model;
  readonly means: Means;
  readonly decimals: number;
  readonly mostSolves: number;
  readonly run: RunTrial;
}

export interface Studying {
  /** The share of the solves that is done. It is 1 in the last step only. */
  readonly done: number;
  /** Null until the end, and for a model that sets off no debts, which has no curve and no rival. */
  readonly studies: Studies | null;
}

/** Reports after each solve, so that whoever follows it can show progress or give up. */
export async function* study({
  model,
  means,
  decimals,
  mostSolves,
  run,
}: StudyRequest): AsyncGenerator<Studying> {
  if (model === "barter" || model === "redistribution" || model === "circulation") {
    yield { done: 1, studies: null };
    return;
  }
  const withCredit = PARTS[model].barter ? "combined" : "lending";
  const solveWith = (pool: number): ReturnType<RunTrial> => run({ model: withCredit, pool });
  let comparison: readonly Compared[] = [];
  let steps = 0;
  const step = (): Studying => ({ done: steps++ / (comparison.length + mostSolves + 1), studies: null });
  for await (comparison of compareModels(means, run)) yield step();
  for await (const curve of traceCreditCurve({ decimals, mostSolves, solveWith }))
    yield curve.done ? { done: 1, studies: { comparison, curve } } : step();
}
