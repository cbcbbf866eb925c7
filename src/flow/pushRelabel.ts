import { Frontier } from "./frontier";
import { FLOAT_STRIDE, INT_STRIDE, type TightEdges } from "./tightEdges";

/** Heights are measured afresh when relabelling has cost this share of what the last measuring did. */
const RELABEL_BUDGET = 0.25;
/** What a visit to a node costs beside its edges, counted in edges. */
const VISIT_EFFORT = 4;
/** Past this depth, the order in which surplus moves matters more than the order in which memory is read. */
const DEEP = 200;

/**
 * The primal step: moves as much surplus into deficits as the tight edges allow, by Goldberg and Tarjan's
 * push-relabel. A node's height never exceeds its distance in edges to a deficit, and flow runs downhill.
 * Surplus that can reach no deficit stays where it has got to, and the next phase starts from there.
 */
export class PushRelabel {
  private readonly cutOff: number;
  private readonly height: Int32Array;
  /** The first edge of each node that may still lead downhill. */
  private readonly current: Int32Array;
  /** The nodes that have a surplus and may yet reach a deficit. */
  private readonly active: Frontier;
  private readonly layer: Frontier;
  private depth = 0;

  constructor(
    private readonly edges: TightEdges,
    private readonly excess: Float64Array,
  ) {
    this.cutOff = excess.length;
    this.height = new Int32Array(excess.length + 1);
    this.current = new Int32Array(excess.length + 1);
    this.active = new Frontier(excess.length);
    this.layer = new Frontier(excess.length);
    // Never downhill from any node, and never waiting to be measured.
    this.height[edges.nowhere] = this.cutOff + 1;
  }

  run(): void {
    do {
      let budget = RELABEL_BUDGET * this.measureHeights();
      while (this.active.size > 0 && budget > 0) budget -= this.dischargeActive();
    } while (this.active.size > 0);
  }

  /** Sets exact heights by a breadth-first search from the deficits. Returns the effort that this took. */
  private measureHeights(): number {
    const { excess, height, layer, active, cutOff } = this;
    this.current.set(this.edges.first);
    for (let node = 0; node < excess.length; node++) {
      const isDeficit = Number(excess[node] < 0);
      height[node] = cutOff * (1 - isDeficit);
      layer.addIf(node, isDeficit);
    }
    active.size = 0;
    let effort = excess.length / VISIT_EFFORT;
    for (this.depth = 1; layer.size > 0; this.depth++) effort += this.climbLayer();
    // Highest first, so that surplus gathers on its way down a long path and crosses each edge once.
    active.reverse();
    return effort;
  }

  private climbLayer(): number {
    const { first, behind } = this.edges;
    const { excess, height, layer, active, cutOff } = this;
    const drop = cutOff - this.depth;
    const size = layer.size;
    const batch = layer.takeSorted();
    let effort = 0;
    for (let place = 0; place < size; place++) {
      const node = batch[place];
      const end = first[node + 1];
      active.addIf(node, Number(excess[node] > 0));
      effort += end - first[node] + VISIT_EFFORT;
      for (let edge = first[node]; edge < end; edge++) {
        const other = behind[edge];
        const isNew = Number(height[other] === cutOff);
        height[other] -= drop * isNew;
        layer.addIf(other, isNew);
      }
    }
    return effort;
  }

  /** Empties each active node once, or finds it cut off. Returns the effort spent on relabelling. */
  private dischargeActive(): number {
    const { first } = this.edges;
    const { active } = this;
    const size = active.size;
    const batch = this.depth < DEEP ? active.takeSorted() : active.take();
    let effort = 0;
    for (let place = 0; place < size; place++) {
      const node = batch[place];
      while (!this.pushDownhill(node)) {
        effort += first[node + 1] - first[node] + VISIT_EFFORT;
        if (!this.relabel(node)) break;
      }
    }
    return effort;
  }

  /** Returns whether the node's whole surplus has gone. */
  private pushDownhill(node: number): boolean {
    const { first, ahead, behind, mate, room, nowhere } = this.edges;
    const { excess, height, current, active } = this;
    const own = height[node];
    for (let edge = current[node], end = first[node + 1]; edge < end; edge++) {
      const other = ahead[INT_STRIDE * edge];
      if (height[other] >= own) continue;
      const back = mate[INT_STRIDE * edge];
      const free = room[FLOAT_STRIDE * edge];
      const surplus = excess[node];
      const amount = surplus < free ? surplus : free;
      const before = excess[other];
      room[FLOAT_STRIDE * edge] = free - amount;
      room[FLOAT_STRIDE * back] += amount;
      excess[node] = surplus - amount;
      excess[other] = before + amount;
      ahead[INT_STRIDE * back] = node;
      behind[edge] = other;
      active.addIf(other, Number(before <= 0) & Number(before + amount > 0));
      if (amount === free) ahead[INT_STRIDE * edge] = behind[back] = nowhere;
      if (amount === surplus) {
        current[node] = edge;
        return true;
      }
    }
    return false;
  }

  /** Lifts a node just above its lowest neighbour. Returns false if it turns out to be cut off from every deficit. */
  private relabel(node: number): boolean {
    const { first, ahead } = this.edges;
    const { height, cutOff } = this;
    let lowest = cutOff - 1;
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const fall = height[ahead[INT_STRIDE * edge]] - lowest;
      lowest += fall & (fall >> 31); // The smaller of the two, without a branch.
    }
    this.current[node] = first[node];
    height[node] = lowest + 1;
    return lowest + 1 < cutOff;
  }
}
