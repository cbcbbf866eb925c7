import { Frontier } from "./frontier";
import { exactCost } from "./limits";
import type { Side } from "./network";
import { NodeHeap } from "./nodeHeap";
import { INWARD, OUTWARD, type Residual } from "./residual";

/**
 * The dual step: Dijkstra's algorithm on reduced costs, from all the nodes of one side at once. Moving each
 * potential by its distance keeps every reduced cost non-negative, and gives every node of the other side a
 * path of tight edges. Going on to the farthest of them, not just the nearest, saves most of the phases.
 *
 * `sign` is 1 for a search along the edges from the surpluses, and -1 for one against them from the deficits.
 */
export class Repricer {
  /** A node's distance so far, plus `sign` times its potential: what an edge must beat, in one number. */
  private readonly reach: Float64Array;
  private readonly heap: NodeHeap;
  /** The nodes at the current distance. Most are found by tight edges and never enter the heap. */
  private readonly nearest: Frontier;

  constructor(private readonly graph: Residual) {
    this.reach = new Float64Array(graph.nodeCount);
    this.heap = new NodeHeap(graph.nodeCount);
    this.nearest = new Frontier(graph.nodeCount);
  }

  /** Returns false when some node of the other side is out of reach, so that no flow can balance. */
  reprice(from: Side): boolean {
    const sign = from === "surplus" ? 1 : -1;
    let radius = 0;
    for (let unreached = this.start(sign); unreached > 0; unreached -= this.visitNearest(sign, radius)) {
      while (this.nearest.size === 0) {
        if (this.heap.size === 0) return false;
        radius = this.widen(sign);
      }
    }
    this.movePotentials(sign, radius);
    return true;
  }

  /** Returns how many nodes the other side has. */
  private start(sign: number): number {
    const { nodeCount, excess, potential } = this.graph;
    const { reach, nearest } = this;
    let others = 0;
    this.heap.clear();
    nearest.size = 0;
    reach.fill(Infinity);
    for (let node = 0; node < nodeCount; node++) {
      if (sign * excess[node] > 0) {
        nearest.add(node);
        reach[node] = sign * potential[node];
      } else if (excess[node] !== 0) others++;
    }
    return others;
  }

  /** Moves on to the next distance in the heap, and returns it. */
  private widen(sign: number): number {
    const { heap, reach, nearest } = this;
    const radius = exactCost(heap.leastKey);
    while (heap.size > 0 && heap.leastKey === radius) {
      const node = heap.pop();
      // Otherwise a tight edge has found it since it entered the heap.
      if (reach[node] - sign * this.graph.potential[node] === radius) nearest.add(node);
    }
    return radius;
  }

  /** Returns how many nodes of the other side were among those visited. */
  private visitNearest(sign: number, radius: number): number {
    const { first, target, ways, cost, excess, potential } = this.graph;
    const { reach, heap, nearest } = this;
    const way = sign > 0 ? OUTWARD : INWARD;
    const size = nearest.size;
    const batch = nearest.takeSorted();
    let others = 0;
    for (let place = 0; place < size; place++) {
      const node = batch[place];
      const own = reach[node];
      others += Number(sign * excess[node] < 0);
      for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
        const other = target[edge];
        const offer = own + sign * cost[edge];
        // One test that rarely holds is cheaper than two that often do.
        if ((ways[edge] & way) * Number(offer < reach[other]) === 0) continue;
        reach[other] = offer;
        const distance = offer - sign * potential[other];
        if (distance === radius) nearest.add(other);
        else heap.offer(other, distance);
      }
    }
    return others;
  }

  private movePotentials(sign: number, radius: number): void {
    const { nodeCount, potential } = this.graph;
    for (let node = 0; node < nodeCount; node++) {
      potential[node] = exactCost(sign * Math.min(this.reach[node], sign * potential[node] + radius));
    }
  }
}
