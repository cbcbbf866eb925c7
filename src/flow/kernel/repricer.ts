import { Frontier } from "./frontier";
import { exactCost } from "./limits";
import { Column } from "./memory";
import { NodeHeap } from "./nodeHeap";
import { INWARD, OUTWARD, Residual } from "./residual";
import { TightEdges } from "./tightEdges";

/** The sign of a search: along the edges, or against them. */
export const FROM_SURPLUSES: i64 = 1;
export const FROM_DEFICITS: i64 = -1;

/** No sum of costs takes half of it away, or makes it overflow. */
const UNREACHED: i64 = 1 << 62;

/**
 * The dual step: Dijkstra's algorithm on reduced costs, from all the nodes of one side at once. Moving each
 * potential by its distance keeps every reduced cost non-negative, and gives every node of the other side a
 * path of tight edges. Going on to the farthest of them, not just the nearest, saves most of the phases.
 *
 * Distances take few values, so nodes are taken a whole level at a time. A level first spreads over the last
 * phase's `tight` edges, which lie close together in memory; only then are all its edges read, in one sweep.
 */
@unmanaged
export class Repricer {
  private sign: i64 = FROM_SURPLUSES;
  /** A node's distance so far, plus `sign` times its potential: what an edge must beat, in one number. */
  private readonly reach: Column<i64>;
  /** 1 until a node's distance is final. Always 0 for `tight.nowhere`. */
  private readonly isOpen: Column<u8>;
  private readonly heap: NodeHeap;
  /** The nodes at the current distance. */
  private readonly level: Frontier;
  /** Those that are about to join them. */
  private readonly wave: Frontier;
  /** How many nodes are open, as of the last level that was complete. */
  private openCount: i32 = 0;

  constructor(
    private readonly graph: Residual,
    private readonly tight: TightEdges,
  ) {
    this.reach = Column.blank<i64>(graph.nodeCount);
    this.isOpen = Column.filled<u8>(graph.nodeCount + 1, 0);
    this.heap = new NodeHeap(graph.nodeCount);
    this.level = new Frontier(graph.nodeCount);
    this.wave = new Frontier(graph.nodeCount);
  }

  /** Returns false when some node of the other side is out of reach, so that no flow can balance. */
  reprice(sign: i64): bool {
    this.sign = sign;
    let unreached = this.start();
    let radius: i64 = 0;
    while (true) {
      while (this.wave.size > 0) unreached -= this.spreadWave(radius);
      if (unreached === 0) break;
      this.lookBeyondLevel();
      if (this.heap.size === 0) return false;
      radius = this.widen();
    }
    const potential = this.graph.potential;
    for (let node = 0; node < this.graph.nodeCount; node++)
      potential[node] = exactCost(sign * min(this.reach[node], sign * potential[node] + radius));
    return true;
  }

  /** Returns how many nodes the other side has. */
  private start(): i32 {
    let others = 0;
    this.heap.clear();
    this.level.size = 0;
    this.openCount = this.graph.nodeCount;
    for (let node = 0; node < this.graph.nodeCount; node++) {
      const side = this.sign * this.graph.excess[node];
      this.reach[node] = UNREACHED;
      this.isOpen[node] = u8(side <= 0);
      this.wave.addIf(node, i32(side > 0));
      others += i32(side < 0);
    }
    return others;
  }

  @inline private close(node: i32): void {
    this.wave.addIf(node, this.isOpen[node]);
    this.isOpen[node] = 0;
  }

  /** Returns how many nodes of the other side joined the level. */
  private spreadWave(radius: i64): i32 {
    const sign = this.sign;
    const tight = this.tight;
    let others = 0;
    for (let place = 0, size = this.wave.takeSorted(); place < size; place++) {
      const node = this.wave.batch[place];
      this.reach[node] = radius + sign * this.graph.potential[node];
      others += i32(sign * this.graph.excess[node] < 0);
      this.level.addIf(node, 1);
      for (let edge = tight.first[node], end = tight.first[node + 1]; edge < end; edge++)
        this.close(sign > 0 ? tight.records[edge].ahead : tight.behind[edge]);
    }
    return others;
  }

  /** The edges from the level to the open nodes can be read from either end. The end with fewer nodes is quicker. */
  private lookBeyondLevel(): void {
    const level = this.level;
    this.openCount -= level.size;
    if (this.openCount < level.size) {
      level.size = 0;
      for (let node = 0; node < this.graph.nodeCount; node++)
        if (this.isOpen[node] === 1) this.lookBack(node);
    } else {
      for (let place = 0, size = level.takeSorted(); place < size; place++)
        this.lookBeyond(level.batch[place]);
    }
  }

  private lookBack(node: i32): void {
    const graph = this.graph;
    const reach = this.reach;
    const sign = this.sign;
    const way = sign > 0 ? INWARD : OUTWARD;
    let best = reach[node];
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      const offer = reach[graph.target[edge]] - sign * graph.cost[edge];
      best = min(best, select(offer, UNREACHED, (graph.ways[edge] & way) !== 0));
    }
    if (best < min(reach[node], UNREACHED / 2)) this.improve(node, best);
  }

  private lookBeyond(node: i32): void {
    const graph = this.graph;
    const reach = this.reach;
    const sign = this.sign;
    const way = sign > 0 ? OUTWARD : INWARD;
    const own = reach[node];
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      const other = graph.target[edge];
      const offer = own + sign * graph.cost[edge];
      // One test that rarely holds is cheaper than two that often do.
      if (i32(graph.ways[edge] & way) * i32(offer < reach[other]) !== 0) this.improve(other, offer);
    }
  }

  private improve(node: i32, offer: i64): void {
    this.reach[node] = offer;
    this.heap.offer(node, offer - this.sign * this.graph.potential[node]);
  }

  /** Moves on to the next distance in the heap, and returns it. */
  private widen(): i64 {
    const heap = this.heap;
    const radius = exactCost(heap.leastKey);
    while (heap.size > 0 && heap.leastKey === radius) this.close(heap.pop());
    return radius;
  }
}
