import { addIf, createFrontier, take, takeSorted } from "./frontier";
import { FLOAT_STRIDE, INT_STRIDE, type TightEdges } from "./tightEdges";

/** A global relabelling runs when relabelling has cost this share of the last global one. */
const RELABEL_BUDGET = 0.25;
/** What a visit to a node costs beside its edges, counted in edges. */
const VISIT_EFFORT = 4;
/** Past this depth, the order in which surplus moves matters more than the order in which memory is read. */
const DEEP = 200;
/** How many nodes have their edges fetched together. */
const FETCHED_TOGETHER = 64;

/**
 * The primal step: moves as much surplus into deficits as the tight edges allow, by Goldberg and Tarjan's
 * push-relabel. A node's height never exceeds its distance in edges to a deficit, and flow runs downhill.
 * Surplus that can reach no deficit stays where it is, and the next phase starts from there.
 */
export function createPushRelabel(edges: TightEdges, excess: Float64Array): () => void {
  const { first, ahead, behind, mate, capacity, nowhere } = edges;
  const nodeCount = excess.length;
  const cutOff = nodeCount;
  const height = new Int32Array(nodeCount + 1);
  /** The first edge of each node that may still lead downhill. */
  const current = new Int32Array(nodeCount + 1);
  /** The nodes that have a surplus and may yet reach a deficit. */
  const active = createFrontier(nodeCount);
  const layer = createFrontier(nodeCount);
  /** 1 until the search has found a node. It is asked at every edge, and bytes stay in the cache longer. */
  const isUnseen = new Uint8Array(nodeCount + 1);
  /** Where fetched values go, so that no compiler drops the fetching. */
  const fetched = new Int32Array(FETCHED_TOGETHER);
  let depth = 0;
  // Never downhill from any node.
  height[nowhere] = cutOff + 1;

  /**
   * Global relabelling: sets exact heights by a breadth-first search from the deficits. Returns the effort that this
   * took.
   */
  function relabelGlobally(): number {
    current.set(first);
    height.fill(cutOff, 0, nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const isDeficit = Number(excess[node] < 0);
      isUnseen[node] = 1 - isDeficit;
      addIf(layer, node, isDeficit);
    }
    active.size = 0;
    let effort = Math.trunc(nodeCount / VISIT_EFFORT);
    for (depth = 0; layer.size > 0; depth++) effort += climbLayer();
    // Highest first, so that surplus gathers on its way down a long path and crosses each edge once.
    active.waiting.subarray(0, active.size).reverse();
    return effort;
  }

  function climbLayer(): number {
    const { batch, waiting } = layer;
    let effort = 0;
    let found = 0;
    for (let place = 0, size = takeSorted(layer); place < size; place++) {
      if (place % FETCHED_TOGETHER === 0) fetchLayer(place, size);
      const node = batch[place];
      const end = first[node + 1];
      height[node] = depth;
      addIf(active, node, Number(excess[node] > 0));
      effort += end - first[node] + VISIT_EFFORT;
      for (let edge = first[node]; edge < end; edge++) {
        // As `addIf`, with the count in a register: this is the solver's hottest loop.
        const other = (waiting[found] = behind[edge]);
        found += isUnseen[other];
        isUnseen[other] = 0;
      }
    }
    layer.size = found;
    return effort;
  }

  /** Where a network outgrows the cache, visits wait for memory in turn. In a loop with no branches, waits overlap. */
  function fetchLayer(from: number, size: number): void {
    for (let place = from, end = Math.min(size, from + FETCHED_TOGETHER); place < end; place++) {
      const node = layer.batch[place];
      fetched[place - from] = behind[first[node]] + Number(excess[node] > 0);
    }
  }

  function fetchActive(from: number, size: number): void {
    for (let place = from, end = Math.min(size, from + FETCHED_TOGETHER); place < end; place++) {
      const node = active.batch[place];
      fetched[place - from] =
        ahead[INT_STRIDE * first[node]] +
        ahead[INT_STRIDE * current[node]] +
        ahead[INT_STRIDE * first[node + 1]];
    }
  }

  /** Discharges each active node once, or finds it cut off. Returns the effort spent on relabelling. */
  function dischargeActive(): number {
    const size = depth < DEEP ? takeSorted(active) : take(active);
    let effort = 0;
    for (let place = 0; place < size; place++) {
      if (place % FETCHED_TOGETHER === 0) fetchActive(place, size);
      const node = active.batch[place];
      while (!pushDownhill(node)) {
        effort += first[node + 1] - first[node] + VISIT_EFFORT;
        if (!relabel(node)) break;
      }
    }
    return effort;
  }

  /** Returns whether the node's whole surplus has gone. */
  function pushDownhill(node: number): boolean {
    const own = height[node];
    for (let edge = current[node], end = first[node + 1]; edge < end; edge++) {
      const other = ahead[INT_STRIDE * edge];
      if (height[other] >= own) continue;
      const back = mate[INT_STRIDE * edge];
      const free = capacity[FLOAT_STRIDE * edge];
      const surplus = excess[node];
      const amount = surplus < free ? surplus : free;
      const before = excess[other];
      capacity[FLOAT_STRIDE * edge] = free - amount;
      capacity[FLOAT_STRIDE * back] += amount;
      excess[node] = surplus - amount;
      excess[other] = before + amount;
      ahead[INT_STRIDE * back] = node;
      behind[edge] = other;
      addIf(active, other, Number(before <= 0) & Number(before + amount > 0));
      if (amount === free) ahead[INT_STRIDE * edge] = behind[back] = nowhere;
      if (amount === surplus) {
        current[node] = edge;
        return true;
      }
    }
    return false;
  }

  /**
   * Relabels a node to just above its lowest neighbour. Returns false if it turns out to be cut off from every
   * deficit.
   */
  function relabel(node: number): boolean {
    let lowest = cutOff - 1;
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const fall = height[ahead[INT_STRIDE * edge]] - lowest;
      lowest += fall & (fall >> 31); // The smaller of the two, without a branch.
    }
    current[node] = first[node];
    height[node] = lowest + 1;
    return lowest + 1 < cutOff;
  }

  return () => {
    do {
      let budget = RELABEL_BUDGET * relabelGlobally();
      while (active.size > 0 && budget > 0) budget -= dischargeActive();
    } while (active.size > 0);
  };
}
