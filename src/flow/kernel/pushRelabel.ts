import { Frontier } from "./frontier";
import { Column } from "./memory";
import { Records, TightEdges } from "./tightEdges";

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
 * Surplus that can reach no deficit stays where it is, and the next phase starts from there. The gap heuristic
 * is left out, since it gains nothing on these networks.
 */
@unmanaged
export class PushRelabel {
  private readonly first: Column<i32>;
  private readonly records: Records;
  private readonly behind: Column<i32>;
  /** A node that is cut off from every deficit has the height `nodeCount`. */
  private readonly height: Column<i32>;
  /** The first edge of each node that may still lead downhill. */
  private readonly current: Column<i32>;
  /** 1 until the search has found a node. It is asked at every edge, and bytes stay in the cache longer. */
  private readonly isUnseen: Column<u8>;
  /** The nodes that have a surplus and may yet reach a deficit. */
  private readonly active: Frontier;
  private readonly layer: Frontier;
  private depth: i32 = 0;
  /** Where fetched values go, so that no compiler drops the fetching. */
  private fetched: i32 = 0;

  constructor(
    edges: TightEdges,
    private readonly excess: Column<i64>,
    private readonly nodeCount: i32,
  ) {
    this.first = edges.first;
    this.records = edges.records;
    this.behind = edges.behind;
    // `nowhere` keeps this height, which is never downhill from any node.
    this.height = Column.filled<i32>(nodeCount + 1, nodeCount + 1);
    this.current = Column.blank<i32>(nodeCount);
    this.isUnseen = Column.filled<u8>(nodeCount + 1, 0);
    this.active = new Frontier(nodeCount);
    this.layer = new Frontier(nodeCount);
  }

  sendMaximumFlow(): void {
    do {
      let budget = RELABEL_BUDGET * this.relabelGlobally();
      while (this.active.size > 0 && budget > 0) budget -= this.dischargeActive();
    } while (this.active.size > 0);
  }

  /** Sets exact heights by a breadth-first search from the deficits. Returns the effort that this took. */
  private relabelGlobally(): i32 {
    const nodeCount = this.nodeCount;
    this.current.copyFrom(this.first, nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const isDeficit = i32(this.excess[node] < 0);
      this.height[node] = nodeCount;
      this.isUnseen[node] = u8(1 - isDeficit);
      this.layer.addIf(node, isDeficit);
    }
    this.active.size = 0;
    let effort = nodeCount / VISIT_EFFORT;
    for (this.depth = 0; this.layer.size > 0; this.depth++) effort += this.climbLayer();
    // Highest first, so that surplus gathers on its way down a long path and crosses each edge once.
    this.active.reverse();
    return effort;
  }

  private climbLayer(): i32 {
    const first = this.first;
    const behind = this.behind;
    const isUnseen = this.isUnseen;
    const waiting = this.layer.waiting;
    let effort = 0;
    let found = 0;
    for (let place = 0, size = this.layer.takeSorted(); place < size; place++) {
      if (place % FETCHED_TOGETHER === 0) this.fetchLayer(place, size);
      const node = this.layer.batch[place];
      const end = first[node + 1];
      this.height[node] = this.depth;
      this.active.addIf(node, i32(this.excess[node] > 0));
      effort += end - first[node] + VISIT_EFFORT;
      for (let edge = first[node]; edge < end; edge++) {
        // As `addIf`, with the count in a register: this is the solver's hottest loop.
        const other = behind[edge];
        waiting[found] = other;
        found += isUnseen[other];
        isUnseen[other] = 0;
      }
    }
    this.layer.size = found;
    return effort;
  }

  /** Where a network outgrows the cache, visits wait for memory in turn. In a loop with no branches, waits overlap. */
  private fetchLayer(from: i32, size: i32): void {
    let sum = 0;
    for (let place = from, end = min(size, from + FETCHED_TOGETHER); place < end; place++) {
      const node = this.layer.batch[place];
      sum += this.behind[this.first[node]] + i32(this.excess[node]);
    }
    this.fetched = sum;
  }

  private fetchActive(from: i32, size: i32): void {
    const records = this.records;
    let sum = 0;
    for (let place = from, end = min(size, from + FETCHED_TOGETHER); place < end; place++) {
      const node = this.active.batch[place];
      sum +=
        records[this.first[node]].ahead +
        records[this.current[node]].ahead +
        records[this.first[node + 1]].ahead;
    }
    this.fetched = sum;
  }

  /** Discharges each active node once, or finds it cut off. Returns the effort spent on relabelling. */
  private dischargeActive(): i32 {
    const size = this.depth < DEEP ? this.active.takeSorted() : this.active.take();
    let effort = 0;
    for (let place = 0; place < size; place++) {
      if (place % FETCHED_TOGETHER === 0) this.fetchActive(place, size);
      const node = this.active.batch[place];
      while (!this.pushDownhill(node)) {
        effort += this.first[node + 1] - this.first[node] + VISIT_EFFORT;
        if (!this.relabel(node)) break;
      }
    }
    return effort;
  }

  /** Returns whether the node's whole surplus has gone. */
  private pushDownhill(node: i32): bool {
    const records = this.records;
    const height = this.height;
    const excess = this.excess;
    const own = height[node];
    for (let edge = this.current[node], end = this.first[node + 1]; edge < end; edge++) {
      const forth = records[edge];
      const other = forth.ahead;
      if (height[other] >= own) continue;
      const back = records[forth.mate];
      const amount = min(excess[node], forth.capacity);
      const before = excess[other];
      forth.capacity -= amount;
      back.capacity += amount;
      excess[node] -= amount;
      excess[other] = before + amount;
      back.ahead = node;
      this.behind[edge] = other;
      this.active.addIf(other, i32(before <= 0) & i32(before + amount > 0));
      if (forth.capacity === 0) {
        forth.ahead = this.nodeCount;
        this.behind[forth.mate] = this.nodeCount;
      }
      if (excess[node] === 0) {
        this.current[node] = edge;
        return true;
      }
    }
    return false;
  }

  /** Lifts a node to just above its lowest neighbour. Returns false if it turns out to be cut off from every deficit. */
  private relabel(node: i32): bool {
    const records = this.records;
    const height = this.height;
    let lowest = this.nodeCount - 1;
    for (let edge = this.first[node], end = this.first[node + 1]; edge < end; edge++)
      lowest = min(lowest, height[records[edge].ahead]);
    this.current[node] = this.first[node];
    height[node] = lowest + 1;
    return lowest + 1 < this.nodeCount;
  }
}
