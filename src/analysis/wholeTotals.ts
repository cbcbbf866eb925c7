import { type Debts, originalRow, pickDebts } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { type Ledger, realDebtCount } from "../ledger/ledger";
import type { Solved, Totals } from "../models/outcome";
import type { PlannedLedger } from "./amending/issuedPlan";
import { pairChanges } from "./pairChanges";

/**
 * A plan's totals over all the round's real debt, which any what-if can be compared on. What is left out still
 * remains, and a trial purchase is no debt.
 */
export function wholeTotals(ledger: Ledger, { plan, totals }: Pick<Solved, "plan" | "totals">): Totals {
  if (!ledger.whole) return totals;
  const { whole, endsWithPurchase, debts } = ledger;
  const total = whole.debt;
  if (plan.kind !== "settlement") {
    const real = totals.total - (endsWithPurchase ? debts.amount[debts.count - 1] : 0);
    const remaining = totals.remaining + total - real;
    return { ...totals, total, remaining, cleared: total - remaining };
  }
  const cleared = totals.cleared - (endsWithPurchase ? plan.settled[debts.count - 1] : 0);
  return { ...totals, total, cleared, remaining: total - cleared };
}

/**
 * A plan laid over `all` the round's real debts, to agree with its `wholeTotals`. It is only for telling who owes
 * what: without its trial purchase, a plan does not balance.
 */
export function wholePlan({ ledger, plan }: PlannedLedger, all: Debts): PlannedLedger {
  // Both lists are in the order of the files.
  const inPlan = new Int32Array(all.count).fill(-1);
  for (let debt = 0, next = 0; debt < all.count && next < realDebtCount(ledger); debt++)
    if (originalRow(all, debt) === originalRow(ledger.debts, next)) inPlan[debt] = next++;
  const whole = { ...ledger, debts: all, endsWithPurchase: false };
  if (plan.kind === "settlement") {
    const settled = all.amount.map((_, debt) => (inPlan[debt] < 0 ? 0 : plan.settled[inPlan[debt]]));
    return { ledger: whole, plan: { ...plan, settled } };
  }
  const leftOut = rowsWhere(all.count, (debt) => inPlan[debt] < 0);
  const { after, ...pairs } = pairChanges(whole, plan);
  const everyPair = { ...plan, ...pairs, amount: after };
  const stays = pairChanges({ ...ledger, debts: pickDebts(all, leftOut) }, everyPair).before;
  return { ledger: whole, plan: { ...everyPair, amount: after.map((units, pair) => units + stays[pair]) } };
}
