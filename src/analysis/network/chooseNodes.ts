import type { Ledger } from "../../ledger/ledger";
import type { LinkGroup } from "../links";
import { highest } from "../sorting";

/** Of the enterprises drawn, this share is chosen by size alone. */
const SHARE_BY_SIZE = 0.2;
const GROWTH_ROUNDS = 10;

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

/**
 * The largest enterprises, and then those with the most transactions with the ones already chosen. In a big
 * network the largest alone hardly owe each other anything, and would be drawn as unconnected dots.
 */
export function mainEnterprises(sizes: Float64Array, ties: readonly LinkGroup[], most: number): number[] {
  const bySize = highest(sizes, most + 1);
  if (bySize.length <= most) return bySize;
  const chosen = new Set(bySize.slice(0, Math.ceil(most * SHARE_BY_SIZE)));
  for (let rounds = GROWTH_ROUNDS; rounds > 0; rounds--) {
    const wanted = Math.ceil((most - chosen.size) / rounds);
    for (const node of highest(transactionsWith(chosen, sizes.length, ties), wanted)) chosen.add(node);
  }
  for (const node of bySize) if (chosen.size < most) chosen.add(node);
  return [...chosen];
}

/** By enterprise outside a group: all that passes between it and the group. */
export function transactionsWith(
  group: Iterable<number>,
  enterpriseCount: number,
  ties: readonly LinkGroup[],
): Float64Array {
  // One extra element, for the bank.
  const inside = new Uint8Array(enterpriseCount + 1);
  for (const node of group) inside[node] = 1;
  const transactions = new Float64Array(enterpriseCount + 1);
  for (const { from, to, moved } of ties) {
    for (let row = 0; row < moved.length; row++) {
      if (inside[from[row]] !== inside[to[row]])
        transactions[inside[from[row]] ? to[row] : from[row]] += moved[row];
    }
  }
  return transactions.subarray(0, enterpriseCount);
}
