// What the ledger and the settings together allow each borrower.
import { sumByKey } from "../../ledger/grouping";
import { ROUND_COST, type Ledger } from "../../ledger/ledger";
import { borrowedBy, type SettlementPlan, type Source } from "../plan";
import type { Terms } from "../terms";

/** The most that an enterprise may take from a source. The pool's own size is a limit on all of them together. */
export function limitOn({ enterprises }: Ledger, source: Source, enterprise: number): number {
  if (source === "pool") return enterprises.poolLimit?.[enterprise] ?? Infinity;
  return source === "targeted"
    ? enterprises.creditLimit[enterprise]
    : (enterprises.ownFunds?.[enterprise] ?? 0);
}

export function loanCostOf({ enterprises }: Ledger, terms: Terms, enterprise: number): number {
  const own = enterprises.loanCost?.[enterprise] ?? ROUND_COST;
  return own === ROUND_COST ? terms.loanCost : own;
}

/** What a unit costs on its way to the enterprise. Money in the pool has already paid the round's cost. */
export function costFrom(ledger: Ledger, terms: Terms, source: Source, enterprise: number): number {
  if (source === "ownFunds") return 0;
  return loanCostOf(ledger, terms, enterprise) - (source === "pool" ? terms.loanCost : 0);
}

/** By enterprise: all that it is owed before the round. */
export function claimsOf({ debts, enterprises }: Ledger): Float64Array {
  return sumByKey(debts.creditor, debts.amount, enterprises.count);
}

/** By enterprise: its loans and the debts that it collects. Secured lending keeps this within its claims. */
export function claimsSpent(
  { debts, enterprises }: Ledger,
  { settled, loans }: SettlementPlan,
): Float64Array {
  const collected = sumByKey(debts.creditor, settled, enterprises.count);
  return borrowedBy(loans).map((units, enterprise) => units + collected[enterprise]);
}

/** By enterprise: the part of its loans that is above the claims that it still holds. */
export function uncoveredLoans(ledger: Ledger, { settled, loans }: SettlementPlan): Float64Array {
  const { debts, enterprises } = ledger;
  const [claims, collected] = [claimsOf(ledger), sumByKey(debts.creditor, settled, enterprises.count)];
  return borrowedBy(loans).map((units, row) => Math.max(0, units - (claims[row] - collected[row])));
}
