// With a cut-off, the debts of one pair and weight get their minimums and are then settled oldest first.
import { oldestFirst } from "../../ledger/age";
import type { Debts } from "../../ledger/debts";
import { groupRows, rowsOf } from "../../ledger/grouping";
import { findRepeats } from "./repeatedDebts";

/** Each set of two or more debts that have one pair and weight, from the oldest. */
export function* queuesOf(debts: Debts): Generator<number[]> {
  const { repeats, originals } = findRepeats(debts);
  const byOriginal = groupRows(originals, debts.count);
  const order = oldestFirst(debts);
  for (let debt = 0; debt < debts.count; debt++) {
    if (byOriginal.first[debt] === byOriginal.first[debt + 1]) continue;
    yield [debt, ...Array.from(rowsOf(byOriginal, debt), (at) => repeats[at])].sort(order);
  }
}

/** Moves what is settled within each queue, which changes no balance and no gain. */
export function settleOldestFirst(debts: Debts, settled: Float64Array): void {
  const least = (debt: number): number => debts.minimum?.[debt] ?? 0;
  for (const queue of queuesOf(debts)) {
    let spare = queue.reduce((sum, debt) => sum + settled[debt] - least(debt), 0);
    for (const debt of queue) {
      const share = Math.min(spare, debts.amount[debt] - least(debt));
      settled[debt] = least(debt) + share;
      spare -= share;
    }
    // Only a wrong flow leaves any. It stays in sight, for the audit to refuse.
    settled[queue[0]] += spare;
  }
}
