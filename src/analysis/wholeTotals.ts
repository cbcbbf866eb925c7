import type { Input } from "../ledger/ledger";
import type { Solved, Totals } from "../models/outcome";

/**
 * A plan's totals over all the round's real debt, which any what-if can be compared on. What is left out still
 * remains, and a trial purchase is no debt.
 */
export function wholeTotals(input: Input, { plan, totals }: Pick<Solved, "plan" | "totals">): Totals {
  if (input.kind === "network" || !input.ledger.whole) return totals;
  const { whole, endsWithPurchase, debts } = input.ledger;
  const total = whole.debt;
  if (plan.kind !== "settlement") {
    const real = totals.total - (endsWithPurchase ? debts.amount[debts.count - 1] : 0);
    const remaining = totals.remaining + total - real;
    return { ...totals, total, remaining, cleared: total - remaining };
  }
  const cleared = totals.cleared - (endsWithPurchase ? plan.settled[debts.count - 1] : 0);
  return { ...totals, total, cleared, remaining: total - cleared };
}
