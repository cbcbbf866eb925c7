// When a screen may solve the round again under other terms.
import { settlesDebts } from "../../models/model";
import type { RunSummary } from "../../worker/summary";

/** Past this many debts, a second solver beside the first may not fit in memory: the user decides. */
const MOST_DEBTS_UNASKED = 3_000_000;

/** Whether the plan is set beside others. One that issued amounts hold back cannot be. */
export function compares({ model, tieRule }: RunSummary): boolean {
  return settlesDebts(model) && tieRule !== "reduce";
}

export function comparesUnasked(result: RunSummary): boolean {
  return compares(result) && result.debts <= MOST_DEBTS_UNASKED;
}

/** A study takes tens or hundreds of solves. Past this many debts, it waits to be asked for. */
export const MOST_DEBTS_STUDIED_UNASKED = 200_000;

export function isStudiedUnasked({ debts, effects }: RunSummary): boolean {
  return debts + effects.debtsLeftOut <= MOST_DEBTS_STUDIED_UNASKED;
}
