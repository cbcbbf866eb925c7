import { solveFlow } from "../flow/solveFlow";
import { flowCost, verifyCut, verifyFlow } from "../flow/verify";
import type { Ledger } from "../ledger/ledger";
import type { OnProgress } from "../base/progress";
import type { Amendment } from "./amendment";
import { reduceCanonically } from "./canonical";
import { appraise, type Appraise, type ProvedPlan } from "./checkPlan";
import { reduceLots } from "./lots/reduceLots";
import { isSettlement, type Model } from "./model";
import type { Infeasible, Outcome, Solved } from "./outcome";
import { reduceRedistribution } from "./redistribution/reduceRedistribution";
import type { Reduce, Reduction } from "./reduction";
import type { Settings } from "./settings";
import { reduceSettlement } from "./settlement/reduceSettlement";
import { accept, audit, orRefused } from "./solveError";
import { modelFor, resolveTerms, tradesLots } from "./terms";

/**
 * Finds the best plan, and returns it only after it has passed every check. With `near`, the best plan of a similar
 * round over the same rows, that is quicker, and may be another of the plans that tie in every respect.
 */
export function solve(
  ledger: Ledger,
  settings: Settings,
  onProgress?: OnProgress,
  amendment: Amendment | null = null,
  near: ProvedPlan | null = null,
): Outcome {
  return orRefused(() => {
    const model = modelFor(ledger, settings);
    const terms = resolveTerms(ledger, model, settings, amendment);
    const reduce: Reduce = isSettlement(model)
      ? tradesLots(ledger, terms)
        ? reduceLots
        : reduceSettlement
      : (ledger, terms) => reduceRedistribution(ledger, terms);
    return solveReduction(
      model,
      () => reduceCanonically(ledger, terms, near, reduce),
      (proved) => appraise(ledger, terms, proved),
      onProgress,
    );
  });
}

/** Solves a model's network, and verifies both the flow and the plan that it stands for. Throws a SolveError. */
export function solveReduction<Found>(
  model: Model,
  first: () => Reduction<Found>,
  appraise: Appraise<Found>,
  onProgress?: OnProgress,
): Solved<Found> | Infeasible {
  const seconds = { solve: 0, verify: 0 };
  const timed = <T>(stage: keyof typeof seconds, work: () => T): T => {
    const start = performance.now();
    const result = work();
    seconds[stage] += (performance.now() - start) / 1000;
    return result;
  };

  for (let reduce = first; ;) {
    onProgress?.("solving", 0);
    const reduction = timed("solve", reduce);
    const { network, hint } = reduction;
    const result = timed("solve", () =>
      solveFlow(network, { hint, onFraction: (done) => onProgress?.("solving", done) }),
    );
    onProgress?.("verifying", null);
    if (result.status === "infeasible") {
      audit(result.cuts.length > 0, "no cut shows that there is no plan");
      timed("verify", () => result.cuts.forEach((cut) => accept(verifyCut(network, cut))));
      return {
        status: "infeasible",
        model,
        verified: true,
        shortfall: reduction.explain(result.cuts),
        seconds,
      };
    }
    timed("verify", () => accept(verifyFlow(network, result)));
    const meaning = timed("solve", () => reduction.interpret(result));
    if ("tighten" in meaning) {
      reduce = meaning.tighten;
      continue;
    }
    const totals = timed("verify", () => {
      const { totals, cost } = appraise(meaning);
      const optimum = flowCost(network, result.flow) * meaning.proof.step;
      audit(cost === optimum, "the plan is not worth the proved optimum");
      return totals;
    });
    return { status: "optimal", model, verified: true, ...meaning, totals, seconds };
  }
}
