/*
 * Peeling can drop a small dense group in favour of a long ring that a short list has no room for. So lists are also
 * grown, from mutual debts and other short cycles.
 */
import type { Debts } from "../../../ledger/debts";
import { addTo, groupRows, placesIn } from "../../../ledger/grouping";
import { sortByKey } from "../../sorting";
import { NodeHeap } from "../../why/nodeHeap";

interface ShortCycle {
  readonly members: readonly number[];
  /** What it would clear alone. */
  readonly cleared: number;
}

const MOST_CYCLES = 5_000;
/** How many debts all the searches together may look at, and one search in any case. */
const MOST_LOOKS = 4_000_000;
const LOOKS_IN_ANY_CASE = 50;

export class ShortCycles {
  private readonly cycles: readonly ShortCycle[];
  private readonly through = new Map<number, number[]>();

  /** Only cycles among those that `isOpen` marks. */
  constructor(debts: Debts, isOpen: Uint8Array) {
    this.cycles = widestCycles(debts, isOpen);
    this.cycles.forEach(({ members }, cycle) =>
      members.forEach((member) => addTo(this.through, member, cycle)),
    );
  }

  /** Adds the cycle that clears most for each new member, again and again, up to `size`. Returns all, in order. */
  grow(start: Int32Array, size: number, jitter = (): number => 1): Int32Array {
    const { cycles } = this;
    const members = new Set<number>();
    const missing = cycles.map((cycle) => cycle.members.length);
    const worth = cycles.map(({ cleared }) => cleared * jitter());
    const heap = new NodeHeap(cycles.length);
    const offer = (cycle: number): void => heap.offer(cycle, -worth[cycle] / missing[cycle]);
    const join = (enterprise: number): void => {
      if (members.has(enterprise)) return;
      members.add(enterprise);
      for (const cycle of this.through.get(enterprise) ?? []) if (--missing[cycle] > 0) offer(cycle);
    };
    cycles.forEach((_, cycle) => offer(cycle));
    start.forEach(join);
    while (heap.size > 0 && members.size < size) {
      const cycle = heap.pop();
      if (members.size + missing[cycle] <= size) cycles[cycle].members.forEach(join);
    }
    return Int32Array.from(members).sort();
  }
}

/** For each debt, from the largest: a shortest cycle of which it is the smallest debt, by breadth-first search. */
function widestCycles({ count, debtor, creditor, amount }: Debts, isOpen: Uint8Array): ShortCycle[] {
  const order = sortByKey(amount.map((units) => -units));
  const rank = placesIn(order);
  const { first, rows } = groupRows(debtor, isOpen.length, order);
  const allowance = Math.max(LOOKS_IN_ANY_CASE, MOST_LOOKS / count);
  const [queue, before] = [new Int32Array(isOpen.length), new Int32Array(isOpen.length)];
  const seenFor = new Int32Array(isOpen.length).fill(-1);

  function wayBack(debt: number): number[] | null {
    const [start, end] = [creditor[debt], debtor[debt]];
    queue[0] = start;
    seenFor[start] = debt;
    for (let at = 0, size = 1, looks = 0; at < size && seenFor[end] !== debt && looks < allowance; at++) {
      const node = queue[at];
      for (let slot = first[node]; slot < first[node + 1] && rank[rows[slot]] < rank[debt]; slot++) {
        const next = creditor[rows[slot]];
        if (++looks > allowance) break;
        if (seenFor[next] === debt || !isOpen[next]) continue;
        seenFor[next] = debt;
        before[next] = node;
        queue[size++] = next;
      }
    }
    if (seenFor[end] !== debt) return null;
    const members = [end];
    for (let node = end; node !== start; node = before[node]) members.push(before[node]);
    return members;
  }

  const cycles: ShortCycle[] = [];
  for (let place = 0; place < count && cycles.length < MOST_CYCLES; place++) {
    const debt = order[place];
    const members = isOpen[creditor[debt]] ? wayBack(debt) : null;
    if (members) cycles.push({ members, cleared: members.length * amount[debt] });
  }
  return cycles;
}
