// The debts of one pair with one weight form a queue. The solver sees each queue as one debt.
import { sortArcs } from "../flow/sorting";
import { oldestFirst } from "../ledger/age";
import type { Debts } from "../ledger/debts";
import { gather, placesIn, rowsOf, type Groups } from "../ledger/grouping";

/** Each group is a queue, in file order. */
export interface Queues extends Groups {
  readonly count: number;
  /** By queue, under the numbers that it was made with. */
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
}

/** In order of debtor, creditor and weight, with the enterprises under the numbers given. Opposite debts stay apart. */
export function queuesOf(debts: Debts, numbers: Int32Array): Queues {
  const { order, first, tail, head } = sortArcs({ tail: debts.debtor, head: debts.creditor }, numbers);
  const pairs = { count: tail.length, first, rows: order, debtor: tail, creditor: head };
  return debts.weight && pairs.count < debts.count ? splitByWeight(pairs, debts.weight) : pairs;
}

function splitByWeight(pairs: Queues, weight: Float64Array): Queues {
  const { rows } = pairs;
  const first = new Int32Array(rows.length + 1);
  const pairOf = new Int32Array(rows.length);
  let count = 0;
  for (let pair = 0; pair < pairs.count; pair++) {
    const start = pairs.first[pair];
    const end = pairs.first[pair + 1];
    if (end - start > 1) rows.subarray(start, end).sort((a, b) => weight[a] - weight[b] || a - b);
    for (let at = start; at < end; at++) {
      if (at > start && weight[rows[at]] === weight[rows[at - 1]]) continue;
      pairOf[count] = pair;
      first[count++] = at;
    }
  }
  first[count] = rows.length;
  const [debtor, creditor] = [pairs.debtor, pairs.creditor].map((party) =>
    gather(party, pairOf.subarray(0, count)),
  );
  return { count, first: first.subarray(0, count + 1), rows, debtor, creditor };
}

export function sumByQueue({ count, first, rows }: Queues, amounts: Float64Array): Float64Array {
  // Two passes that write to scattered places wait less for memory than one that reads from them.
  const places = placesIn(rows);
  const terms = new Float64Array(places.length);
  for (let debt = 0; debt < places.length; debt++) terms[places[debt]] = amounts[debt];
  // Each sum replaces a term that has been read.
  for (let queue = 0; queue < count; queue++) {
    let sum = 0;
    for (let at = first[queue]; at < first[queue + 1]; at++) sum += terms[at];
    terms[queue] = sum;
  }
  return terms.subarray(0, count);
}

/** Visits each queue of two debts or more, in the order in which they are settled. */
export function forEachLongQueue(
  debts: Debts,
  queues: Queues,
  byAge: boolean,
  visit: (debts: Int32Array, queue: number) => void,
): void {
  if (queues.count === debts.count) return;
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
