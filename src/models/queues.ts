// The debts of one pair with one weight form a queue. The solver sees each queue as one debt.
import { oldestFirst } from "../ledger/age";
import type { Debts } from "../ledger/debts";
import { gather, groupRows, rowsOf, type Groups } from "../ledger/grouping";

/** Each group is a queue, in file order. */
export interface Queues extends Groups {
  readonly count: number;
}

/** In order of debtor, creditor and weight, with the enterprises under the numbers given. Opposite debts stay apart. */
export function queuesOf(debts: Debts, numbers: Int32Array): Queues {
  const { count, weight } = debts;
  const [debtor, creditor] = [gather(numbers, debts.debtor), gather(numbers, debts.creditor)];
  const byDebtor = groupRows(debtor, numbers.length, groupRows(creditor, numbers.length).rows);
  const { rows } = byDebtor;
  const creditorAt = gather(creditor, rows);
  const first = new Int32Array(count + 1);
  let found = 0;

  function addPair(start: number, end: number): void {
    first[found++] = start;
    if (!weight || end - start === 1) return;
    rows.subarray(start, end).sort((a, b) => weight[a] - weight[b] || a - b);
    for (let at = start + 1; at < end; at++)
      if (weight[rows[at]] !== weight[rows[at - 1]]) first[found++] = at;
  }

  for (let owing = 0, start = 0; owing < numbers.length; owing++) {
    for (let end = start + 1, last = byDebtor.first[owing + 1]; end <= last; end++) {
      if (end < last && creditorAt[end] === creditorAt[start]) continue;
      addPair(start, end);
      start = end;
    }
  }
  first[found] = count;
  return { count: found, first: first.subarray(0, found + 1), rows };
}

export function sumByQueue({ count, first, rows }: Queues, amounts: Float64Array): Float64Array {
  const sums = new Float64Array(count);
  for (let queue = 0; queue < count; queue++)
    for (let at = first[queue]; at < first[queue + 1]; at++) sums[queue] += amounts[rows[at]];
  return sums;
}

/** Visits each queue of two debts or more, in the order in which they are settled. */
export function forEachLongQueue(
  debts: Debts,
  queues: Queues,
  byAge: boolean,
  visit: (debts: Int32Array, queue: number) => void,
): void {
  const order = oldestFirst(debts);
  for (let queue = 0; queue < queues.count; queue++) {
    if (queues.first[queue + 1] - queues.first[queue] === 1) continue;
    visit(byAge ? rowsOf(queues, queue).slice().sort(order) : rowsOf(queues, queue), queue);
  }
}

/**
 * Deals out what each queue has settled. Each debt starts at its minimum, or at what was `issued`. More goes to the
 * front of the queue, and less is taken from its back.
 */
export function dealOut(
  debts: Debts,
  queues: Queues,
  totals: Float64Array,
  { byAge, issued }: { byAge: boolean; issued?: Float64Array },
): Float64Array {
  const { count, amount, minimum } = debts;
  const settled = new Float64Array(count);
  for (let queue = 0; queue < queues.count; queue++)
    settled[queues.rows[queues.first[queue]]] = totals[queue];
  forEachLongQueue(debts, queues, byAge, (queue, index) => {
    let spare = totals[index];
    for (const debt of queue) spare -= settled[debt] = (issued ?? minimum)?.[debt] ?? 0;
    for (const debt of spare < 0 ? queue.slice().reverse() : queue) {
      const within = Math.max(minimum?.[debt] ?? 0, Math.min(settled[debt] + spare, amount[debt]));
      spare -= within - settled[debt];
      settled[debt] = within;
    }
    // Only a wrong flow leaves any. It stays in sight, for the audit to refuse.
    settled[queue[0]] += spare;
  });
  return settled;
}
