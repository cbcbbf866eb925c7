import { numberByNeighbourhood } from "../locality";
import { Adjacency, unbalanced, type Circulation, type CycleFinder } from "./circulation";
import { TwoWaySearch } from "./twoWaySearch";
import { Walk } from "./walk";

export interface Cycle {
  /** In order round the cycle. The array is overwritten by the next cycle. */
  readonly arcs: Int32Array;
  readonly amount: number;
}

/** How many arcs the search may look at, on average, for each arc of the cycles found. */
const SEARCH_ALLOWANCE = 40;

/**
 * Flow decomposition: splits a circulation into simple cycles that add up to it exactly, using up its `flow` as it
 * goes.
 *
 * Nodes are emptied one by one, the busiest first, so that large cycles come early. Each cycle takes all the
 * flow of at least one arc: there are no more cycles than arcs. A search keeps them short. Whenever it has
 * exceeded its budget a plain walk takes over, so on any network the time is linear in the size of the
 * input and the output. The output itself can be quadratic; the caller may stop early.
 */
export function* cutCycles(given: Circulation, allowance = SEARCH_ALLOWANCE): Generator<Cycle, void> {
  const circulation = withNeighboursClose(given);
  const { nodeCount, tail, head, flow } = circulation;
  const leaving = new Adjacency(circulation, tail, head);
  const entering = new Adjacency(circulation, head, tail);
  const search = new TwoWaySearch(leaving, entering, nodeCount);
  const walk = new Walk(leaving, nodeCount);
  const buffer = new Int32Array(nodeCount);
  let earned = allowance * nodeCount;

  function subtract(arcs: Int32Array, finder: CycleFinder): number {
    let amount = Infinity;
    for (let i = 0; i < arcs.length; i++) amount = Math.min(amount, flow[arcs[i]]);
    for (let i = 0; i < arcs.length; i++) {
      if ((flow[arcs[i]] -= amount) > 0) continue;
      leaving.remove(arcs[i]);
      entering.remove(arcs[i]);
      finder.emptied(i);
    }
    return amount;
  }

  for (const root of busiestFirst(circulation)) {
    while (leaving.degree(root) > 0) {
      const finder = search.work + walk.work <= earned ? search : walk;
      (finder === search ? walk : search).forget();
      const arcs = buffer.subarray(0, finder.find(root, buffer));
      earned += allowance * arcs.length;
      yield { arcs, amount: subtract(arcs, finder) };
    }
    if (entering.degree(root) > 0) throw unbalanced();
  }
}

function busiestFirst({ nodeCount, tail, flow }: Circulation): Int32Array {
  const sent = new Float64Array(nodeCount);
  for (let arc = 0; arc < flow.length; arc++) sent[tail[arc]] += flow[arc];
  return Int32Array.from(sent.keys()).sort((a, b) => sent[b] - sent[a] || a - b);
}

/** Cycles are lists of arcs, so the nodes may have any numbers. A search is quicker when its nodes are close in memory. */
function withNeighboursClose(circulation: Circulation): Circulation {
  const renumbered = numberByNeighbourhood({ ...circulation, arcCount: circulation.flow.length });
  if (!renumbered) return circulation;
  const [tail, head] = [circulation.tail, circulation.head].map((ends) =>
    ends.map((node) => renumbered[node]),
  );
  return { ...circulation, tail, head };
}
