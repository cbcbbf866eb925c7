import { exactCost } from "./limits";
import type { Side } from "./network";
import { NodeHeap } from "./nodeHeap";
import type { Residual } from "./residual";

/**
 * The dual step: Dijkstra's algorithm on reduced costs, from all the nodes of one side at once. Moving each
 * potential by its distance keeps every reduced cost non-negative, and gives every node of the other side a
 * path of tight edges. Going on to the farthest of them, not just the nearest, saves most of the phases.
 */
export class Repricer {
  private readonly distance: Float64Array;
  private readonly settled: Uint8Array;
  private readonly heap: NodeHeap;
  /** Nodes at the current distance. Most are reached by tight edges and never enter the heap. */
  private readonly ready: Int32Array;

  constructor(private readonly graph: Residual) {
    this.distance = new Float64Array(graph.nodeCount);
    this.settled = new Uint8Array(graph.nodeCount);
    this.heap = new NodeHeap(this.distance);
    this.ready = new Int32Array(graph.nodeCount);
  }

  /** Returns false when some node of the other side is out of reach, so that no flow can balance. */
  reprice(from: Side): boolean {
    const sign = from === "surplus" ? 1 : -1;
    const farthest = this.search(sign);
    if (farthest === Infinity) return false;
    const { nodeCount, potential } = this.graph;
    for (let node = 0; node < nodeCount; node++) {
      potential[node] = exactCost(potential[node] + sign * Math.min(this.distance[node], farthest));
    }
    return true;
  }

  /** Goes with the edges from a surplus (sign 1), or against them from a deficit (-1). */
  private search(sign: number): number {
    const { nodeCount, first, target, room, span, cost, excess, potential } = this.graph;
    const { distance, settled, heap, ready } = this;
    let readyCount = 0;
    let unreached = 0;
    heap.clear();
    for (let node = 0; node < nodeCount; node++) {
      const isStart = sign * excess[node] > 0;
      if (isStart) ready[readyCount++] = node;
      else if (excess[node] !== 0) unreached++;
      settled[node] = isStart ? 1 : 0;
      distance[node] = isStart ? 0 : Infinity;
    }

    let radius = 0;
    for (let next = 0; unreached > 0; next++) {
      while (next === readyCount) {
        if (heap.size === 0) return Infinity;
        const nearest = heap.pop();
        if (settled[nearest]) continue;
        radius = exactCost(distance[nearest]);
        settled[nearest] = 1;
        ready[readyCount++] = nearest;
      }
      const node = ready[next];
      distance[node] = radius;
      if (sign * excess[node] < 0) unreached--;
      const own = potential[node];
      for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
        const other = target[edge];
        if (settled[other] || room[edge] === (sign > 0 ? 0 : span[edge])) continue;
        const length = sign * (cost[edge] + own - potential[other]);
        if (length === 0) {
          settled[other] = 1;
          ready[readyCount++] = other;
        } else if (radius + length < distance[other]) {
          distance[other] = radius + length;
          heap.raise(other);
        }
      }
    }
    return radius;
  }
}
