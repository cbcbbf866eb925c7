import { Adjacency, unbalanced, type Circulation, type CycleFinder } from "./circulation";
import { Course } from "./course";
import { remainderOf, wholeOf, type Remainder } from "./remainder";
import { TwoWaySearch } from "./twoWaySearch";
import { Walk } from "./walk";

export interface Cycle {
  /** In order round the cycle. The array is overwritten by the next cycle. */
  readonly arcs: Int32Array;
  readonly amount: number;
}

/** How many arcs the search may look at, on average, for each arc of the cycles found. */
const SEARCH_ALLOWANCE = 60;
/** A search for so long a cycle reads much of the network. Walks then follow its course, until they have paid for it. */
const LONG = 256;
const WORK_PER_STEP_WALKED = 8;

/**
 * Flow decomposition: splits a circulation into simple cycles that add up to it exactly.
 *
 * Nodes are emptied one by one, the busiest first, so that large cycles come early. Each cycle takes all the
 * flow of at least one arc: there are no more cycles than arcs. A search keeps them short. Whenever it has
 * exceeded its budget a plain walk takes over, so on any network the time is linear in the size of the
 * input and the output. Where the shortest cycles are long, as round a ring, walks that follow one search's course
 * take the place of many searches. The output itself can be quadratic; the caller may stop early.
 */
export function* cutCycles(given: Circulation, allowance = SEARCH_ALLOWANCE): Generator<Cycle, void> {
  let budget = allowance * given.nodeCount;
  for (let left = wholeOf(given); left.flow.length > 0; left = remainderOf(left))
    budget = yield* cutHalf(left, allowance, budget);
}

/** Empties nodes until half of the arcs are empty. Returns what is left of the search's budget. */
function* cutHalf(circulation: Remainder, allowance: number, budget: number): Generator<Cycle, number> {
  const { nodeCount, tail, head, flow, original, roots } = circulation;
  const leaving = new Adjacency(circulation, tail, head);
  const entering = new Adjacency(circulation, head, tail);
  const search = new TwoWaySearch(leaving, entering, nodeCount);
  const walk = new Walk(leaving, nodeCount);
  const buffer = new Int32Array(nodeCount);
  let emptied = 0;
  let walkUntil = 0;

  /** Leaves the arcs under their original numbers. */
  function subtract(arcs: Int32Array, finder: CycleFinder): number {
    let amount = Infinity;
    for (let i = 0; i < arcs.length; i++) amount = Math.min(amount, flow[arcs[i]]);
    for (let i = 0; i < arcs.length; i++) {
      const arc = arcs[i];
      arcs[i] = original[arc];
      if ((flow[arc] -= amount) > 0) continue;
      leaving.remove(arc);
      entering.remove(arc);
      finder.emptied(i);
      emptied++;
    }
    return amount;
  }

  for (const root of roots) {
    while (leaving.degree(root) > 0) {
      const searched = search.work;
      const finder = searched + walk.work <= budget && walk.work >= walkUntil ? search : walk;
      (finder === search ? walk : search).forget();
      const arcs = buffer.subarray(0, finder.find(root, buffer));
      if (arcs.length >= LONG && search.work - searched > nodeCount / 4) {
        walk.follow(new Course(entering, root, arcs.length));
        walkUntil = walk.work + (search.work - searched) / WORK_PER_STEP_WALKED;
      }
      budget += allowance * arcs.length;
      yield { arcs, amount: subtract(arcs, finder) };
    }
    if (entering.degree(root) > 0) throw unbalanced();
    if (2 * emptied >= flow.length) break;
  }
  return budget - search.work - walk.work;
}
