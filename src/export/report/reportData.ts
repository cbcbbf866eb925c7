import type { CycleList } from "../../analysis/cycles/cycleList";
import { cycleStory, type CycleStory } from "../../analysis/cycles/cycleStory";
import { routeOf, type CycleRoute } from "../../analysis/cycles/route";
import type { Leaders } from "../../analysis/overview";
import { compareLending, type SideBySide } from "../../analysis/variants/comparison";
import { traceBothCurves, withCredit, type CreditCurves } from "../../analysis/variants/creditCurve";
import type { Lending, SolveVariant } from "../../analysis/variants/variant";
import { highest } from "../../analysis/sorting";
import { MODELS, settlesDebts, type Model } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { leadersIn, type SolvedRun } from "../../tables/run";

/** Large cycles are found early, so a report does not wait for more than these. */
export const CYCLES_FOR_REPORT = 20_000;
const CYCLES_SHOWN = 5;
const STEPS_NAMED = 8;

/** What a report takes from the plan itself, independent of language. */
export interface ReportFindings {
  readonly leaders: Leaders;

  readonly largestCycles: readonly (CycleStory & { readonly route: CycleRoute })[];
  /** Null when the cycles were too many or too long to find them all. */
  readonly cycleCount: number | null;
}

/** The decomposition into `cycles` must have finished, or have found `CYCLES_FOR_REPORT`. */
export function findingsOf(run: SolvedRun, cycles: CycleList): ReportFindings {
  // A cycle that a balancing payment closes is only the remainder of a larger one.
  const amounts = Float64Array.from({ length: Math.min(cycles.count, CYCLES_FOR_REPORT) }, (_, cycle) =>
    cycles.uses(cycle, "balancing") ? 0 : cycles.amount(cycle),
  );
  return {
    leaders: leadersIn(run),

    largestCycles: highest(amounts, CYCLES_SHOWN).map((cycle) => ({
      ...cycleStory(cycles, cycle),
      route: routeOf(cycles, cycle, STEPS_NAMED),
    })),
    cycleCount: cycles.state === "complete" && cycles.count < CYCLES_FOR_REPORT ? cycles.count : null,
  };
}

/** What a report needs further solves for. */
export interface ReportVariants {
  readonly curves: CreditCurves;
  /** Null unless the plan lends. */
  readonly lending: SideBySide | null;
}

export interface VariantsRequest {
  readonly model: Model;
  readonly totals: Totals;
  /** The issued amounts hold the plan back, so no other solve can be compared with it. */
  readonly isHeldBack: boolean;
  readonly lending: Lending;
  readonly decimals: number;
  readonly mostSolves: number;
  readonly run: SolveVariant;
}

export interface VariantsProgress {
  /** The share of the solves that is done. It is 1 in the last step only. */
  readonly done: number;
  /** Null until the end, and where there is no curve. */
  readonly variants: ReportVariants | null;
}

/** Reports after each solve, so that the caller can show progress or cancel. */
export async function* solveReportVariants({
  model,
  totals,
  isHeldBack,
  lending: own,
  decimals,
  mostSolves,
  run,
}: VariantsRequest): AsyncGenerator<VariantsProgress> {
  if (!settlesDebts(model) || isHeldBack) {
    yield { done: 1, variants: null };
    return;
  }
  let steps = 0;
  const step = (): VariantsProgress => ({
    done: steps++ / ((MODELS[model].loans ? 2 : 1) * mostSolves + 1),
    variants: null,
  });
  const lending = totals.borrowed > 0 ? await compareLending(withCredit(model), totals, own, run) : null;
  for await (const curves of traceBothCurves({ decimals, mostSolves }, { model, lending: own }, run))
    yield curves.other.done ? { done: 1, variants: { curves, lending } } : step();
}
