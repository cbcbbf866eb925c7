// Why a run's plan is as it is, and what would help.
import { EXCLUSION_REASONS, type ExclusionReason } from "../analysis/participation";
import { Explainer, type Explanation } from "../analysis/why/explain";
import { suggestPurchases, type Suggestion } from "../analysis/why/suggestions";
import { settlesDebts } from "../models/model";
import { solve } from "../models/solve";
import type { Amendment } from "../models/amendment";
import type { Solved } from "../models/outcome";
import { resolveTerms } from "../models/terms";
import { perRun, planIn, type SolvedRun } from "../tables/run";
import { amendmentIn } from "./run";

/** The run's model must settle debts. */
export const explainerOf = perRun((run: SolvedRun) => explainerFor(run, run.outcome, amendmentIn(run)));

function explainerFor(run: SolvedRun, outcome: Solved, amendment: Amendment | null): Explainer {
  const { ledger } = run;
  const terms = resolveTerms(ledger, outcome.model, run.settings, amendment);
  return new Explainer({
    ledger,
    terms,
    plan: planIn({ ...run, outcome }, "settlement"),
    proof: outcome.proof,
  });
}

/** A debt that the plan could not have settled. Without an `exclusion`, the model sets off no debts. */
export interface Outside {
  readonly reason: "outside";
  readonly exclusion: ExclusionReason | null;
}

/** `debt` is a row among all the debts that were loaded. */
export function explainLoaded(run: SolvedRun, debt: number, wholePair = false): Explanation | Outside {
  const { debts } = run.ledger;
  const row = debts.original ? debts.original.indexOf(debt) : debt;
  const { debt: excluded, reason } = run.exclusions;
  if (row < 0) return { reason: "outside", exclusion: EXCLUSION_REASONS[reason[excluded.indexOf(debt)]] };
  return settlesDebts(run.outcome.model)
    ? explainerOf(run).explain(row, wholePair)
    : { reason: "outside", exclusion: null };
}

export function suggestionsFor(run: SolvedRun, count: number): Suggestion[] {
  if (!settlesDebts(run.outcome.model)) return [];
  if (run.standing?.goal !== "reduce")
    return suggestPurchases(explainerOf(run), run.settings, run.outcome, count);
  // A purchase would need new signatures anyway, so it is measured against the best plan outright.
  const best = solve(run.ledger, run.settings);
  return best.status === "optimal"
    ? suggestPurchases(explainerFor(run, best, null), run.settings, best, count)
    : [];
}
