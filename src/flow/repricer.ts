import { addIf, createFrontier, takeSorted } from "./frontier";
import { exactCost } from "./limits";
import type { Side } from "./network";
import { NodeHeap } from "./nodeHeap";
import { INWARD, OUTWARD, type Residual } from "./residual";
import { INT_STRIDE, type TightEdges } from "./tightEdges";

/** Returns false when some node of the other side is out of reach, so that no flow can balance. */
export type Reprice = (from: Side) => boolean;

/**
 * The dual step: Dijkstra's algorithm on reduced costs, from all the nodes of one side at once. Moving each
 * potential by its distance keeps every reduced cost non-negative, and gives every node of the other side a
 * path of tight edges. Going on to the farthest of them, not just the nearest, saves most of the phases.
 *
 * Distances take few values, so nodes are taken a whole level at a time. A level first spreads over the last
 * phase's `tight` edges, which lie close together in memory; only then are all its edges read, in one sweep.
 *
 * `sign` is 1 for a search along the edges from the surpluses, and -1 for one against them from the deficits.
 */
export function createRepricer(graph: Residual, tight: TightEdges): Reprice {
  const { nodeCount, first, target, ways, cost, excess, potential } = graph;
  /** A node's distance so far, plus `sign` times its potential: what an edge must beat, in one number. */
  const reach = new Float64Array(nodeCount);
  /** 1 until a node's distance is final. Always 0 for `tight.nowhere`. */
  const isOpen = new Uint8Array(nodeCount + 1);
  const heap = new NodeHeap(nodeCount);
  /** The nodes at the current distance. */
  const level = createFrontier(nodeCount);
  /** Those that are about to join them. */
  const wave = createFrontier(nodeCount);
  /** How many nodes are open, as of the last level that was complete. */
  let openCount = 0;

  /** Returns how many nodes the other side has. */
  function start(sign: number): number {
    let others = 0;
    heap.clear();
    level.size = 0;
    openCount = nodeCount;
    reach.fill(Infinity);
    isOpen.fill(1, 0, nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      if (sign * excess[node] > 0) close(node);
      others += Number(sign * excess[node] < 0);
    }
    return others;
  }

  function close(node: number): void {
    addIf(wave, node, isOpen[node]);
    isOpen[node] = 0;
  }

  /** Returns how many nodes of the other side joined the level. */
  function spreadWave(sign: number, radius: number): number {
    let others = 0;
    for (let place = 0, size = takeSorted(wave); place < size; place++) {
      const node = wave.batch[place];
      reach[node] = radius + sign * potential[node];
      others += Number(sign * excess[node] < 0);
      addIf(level, node, 1);
      for (let edge = tight.first[node], end = tight.first[node + 1]; edge < end; edge++) {
        close(sign > 0 ? tight.ahead[INT_STRIDE * edge] : tight.behind[edge]);
      }
    }
    return others;
  }

  /** The edges from the level to the open nodes can be read from either end. The end with fewer nodes is quicker. */
  function lookBeyondLevel(sign: number): void {
    openCount -= level.size;
    if (openCount < level.size) lookBackFromOpenNodes(sign);
    else lookOutFromLevel(sign);
  }

  function lookOutFromLevel(sign: number): void {
    for (let place = 0, size = takeSorted(level); place < size; place++) lookBeyond(level.batch[place], sign);
  }

  function lookBackFromOpenNodes(sign: number): void {
    level.size = 0;
    for (let node = 0; node < nodeCount; node++) if (isOpen[node] === 1) lookBack(node, sign);
  }

  function lookBack(node: number, sign: number): void {
    const way = sign > 0 ? INWARD : OUTWARD;
    let best = reach[node];
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const offer = reach[target[edge]] - sign * cost[edge];
      if ((ways[edge] & way) * Number(offer < best) !== 0) best = offer;
    }
    if (best < reach[node]) improve(node, best, sign);
  }

  function lookBeyond(node: number, sign: number): void {
    const way = sign > 0 ? OUTWARD : INWARD;
    const own = reach[node];
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const other = target[edge];
      const offer = own + sign * cost[edge];
      // One test that rarely holds is cheaper than two that often do.
      if ((ways[edge] & way) * Number(offer < reach[other]) !== 0) improve(other, offer, sign);
    }
  }

  function improve(node: number, offer: number, sign: number): void {
    reach[node] = offer;
    heap.offer(node, offer - sign * potential[node]);
  }

  /** Moves on to the next distance in the heap, and returns it. */
  function widen(): number {
    const radius = exactCost(heap.leastKey);
    while (heap.size > 0 && heap.leastKey === radius) close(heap.pop());
    return radius;
  }

  function movePotentials(sign: number, radius: number): void {
    for (let node = 0; node < nodeCount; node++) {
      potential[node] = exactCost(sign * Math.min(reach[node], sign * potential[node] + radius));
    }
  }

  return (from) => {
    const sign = from === "surplus" ? 1 : -1;
    let unreached = start(sign);
    for (let radius = 0; ; radius = widen()) {
      while (wave.size > 0) unreached -= spreadWave(sign, radius);
      if (unreached === 0) {
        movePotentials(sign, radius);
        return true;
      }
      lookBeyondLevel(sign);
      if (heap.size === 0) return false;
    }
  };
}
