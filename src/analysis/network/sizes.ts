import type { Ledger } from "../../ledger/ledger";
import type { LinkGroup } from "../links";

/** What each enterprise owes, is owed, offers and wants. It does not depend on the plan. */
export function enterpriseSizes({ enterprises, debts, supply, demand }: Ledger): Float64Array {
  const sizes = new Float64Array(enterprises.count);
  for (let debt = 0; debt < debts.count; debt++) {
    sizes[debts.debtor[debt]] += debts.amount[debt];
    sizes[debts.creditor[debt]] += debts.amount[debt];
  }
  for (const { count, enterprise, value } of [supply, demand]) {
    for (let row = 0; row < count; row++) sizes[enterprise[row]] += value[row];
  }
  return sizes;
}

/** By enterprise: all that passes between it and the given one. */
export function transactionsWith(
  enterprise: number,
  enterpriseCount: number,
  ties: readonly LinkGroup[],
): Float64Array {
  // One extra element, for the bank.
  const transactions = new Float64Array(enterpriseCount + 1);
  for (const { from, to, moved } of ties)
    for (let row = 0; row < moved.length; row++) {
      if (from[row] === enterprise) transactions[to[row]] += moved[row];
      else if (to[row] === enterprise) transactions[from[row]] += moved[row];
    }
  return transactions.subarray(0, enterpriseCount);
}
