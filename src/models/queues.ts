// The debts of one pair with one weight form a queue. The solver sees each queue as one debt.
import { oldestFirst } from "../ledger/age";
import type { Debts } from "../ledger/debts";
import { gather, rowsOf, type Groups } from "../ledger/grouping";

/** Each group is a queue, in file order. */
export interface Queues extends Groups {
  readonly count: number;
  /** By queue, under the numbers that it was made with. */
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
}

/** Up to this many, sorting in place costs less than a call of the built-in sort. */
const FEW = 24;

/** In order of debtor, creditor and weight, with the enterprises under the numbers given. Opposite debts stay apart. */
export function queuesOf(debts: Debts, numbers: Int32Array): Queues {
  const { count, weight } = debts;
  const { keys, ends } = keysByDebtor(debts, numbers);
  const [rows, debtor, creditor] = [0, 1, 2].map(() => new Int32Array(count));
  const first = new Int32Array(count + 1);
  let found = 0;

  function addQueue(start: number, owing: number, owed: number): void {
    debtor[found] = owing;
    creditor[found] = owed;
    first[found++] = start;
  }

  function addPair(start: number, end: number, owing: number, owed: number): void {
    addQueue(start, owing, owed);
    if (!weight || end - start === 1) return;
    rows.subarray(start, end).sort((a, b) => weight[a] - weight[b] || a - b);
    for (let at = start + 1; at < end; at++)
      if (weight[rows[at]] !== weight[rows[at - 1]]) addQueue(at, owing, owed);
  }

  function addDebtor(owing: number, from: number, to: number): void {
    sortRange(keys, from, to);
    for (let start = from, end = from; start < to; start = end) {
      const owed = Math.floor(keys[start] / count);
      for (; end < to && keys[end] < (owed + 1) * count; end++) rows[end] = keys[end] - owed * count;
      addPair(start, end, owing, owed);
    }
  }

  for (let owing = 0; owing < numbers.length; owing++)
    addDebtor(owing, owing > 0 ? ends[owing - 1] : 0, ends[owing]);
  first[found] = count;
  return {
    count: found,
    first: first.subarray(0, found + 1),
    rows,
    debtor: debtor.subarray(0, found),
    creditor: creditor.subarray(0, found),
  };
}

/**
 * Each debt as one number, `creditor * count + row`, grouped by debtor. Scattering a million debts waits on memory,
 * so it is done once, with all that the rest of the sort needs.
 */
function keysByDebtor(
  { count, debtor, creditor }: Debts,
  numbers: Int32Array,
): { keys: Float64Array; ends: Int32Array } {
  const next = new Int32Array(numbers.length + 1);
  for (let row = 0; row < count; row++) next[numbers[debtor[row]] + 1]++;
  for (let owing = 0; owing < numbers.length; owing++) next[owing + 1] += next[owing];
  const keys = new Float64Array(count);
  for (let row = 0; row < count; row++)
    keys[next[numbers[debtor[row]]]++] = numbers[creditor[row]] * count + row;
  return { keys, ends: next };
}

function sortRange(keys: Float64Array, from: number, to: number): void {
  if (to - from > FEW) keys.subarray(from, to).sort();
  else
    for (let next = from + 1; next < to; next++) {
      const key = keys[next];
      let place = next;
      for (; place > from && keys[place - 1] > key; place--) keys[place] = keys[place - 1];
      keys[place] = key;
    }
}

export function sumByQueue({ count, first, rows }: Queues, amounts: Float64Array): Float64Array {
  // A loop with no branches overlaps its waits for memory. Each sum then replaces a term that has been read.
  const terms = gather(amounts, rows);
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
