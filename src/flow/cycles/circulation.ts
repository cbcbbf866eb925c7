/** A flow of non-negative integers in which every node sends out exactly what it takes in. */
export interface Circulation {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly flow: Float64Array;
}

/**
 * The arcs that still carry flow, listed by the node at one of their ends: a node's fill the slots from its
 * `start` up to its `end`. Removing one takes constant time. Numbers that are read together lie side by side,
 * since a search spends most of its time waiting for memory.
 */
export class Adjacency {
  private readonly bounds: Int32Array;
  private readonly slots: Int32Array;
  private readonly slotOf: Int32Array;

  constructor(
    { nodeCount, flow }: Circulation,
    private readonly near: Int32Array,
    far: Int32Array,
  ) {
    const degrees = new Int32Array(nodeCount);
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc] > 0) degrees[near[arc]]++;
    this.bounds = new Int32Array(2 * nodeCount);
    let slotCount = 0;
    for (let node = 0; node < nodeCount; node++) {
      this.bounds[2 * node] = this.bounds[2 * node + 1] = slotCount;
      slotCount += degrees[node];
    }
    this.slots = new Int32Array(2 * slotCount);
    this.slotOf = new Int32Array(flow.length);
    for (let arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0) this.place(this.bounds[2 * near[arc] + 1]++, arc, far[arc]);
    }
  }

  start(node: number): number {
    return this.bounds[2 * node];
  }

  end(node: number): number {
    return this.bounds[2 * node + 1];
  }

  degree(node: number): number {
    return this.end(node) - this.start(node);
  }

  arc(slot: number): number {
    return this.slots[2 * slot];
  }

  /** The node at the far end of a slot's arc. */
  neighbour(slot: number): number {
    return this.slots[2 * slot + 1];
  }

  remove(arc: number): void {
    const last = --this.bounds[2 * this.near[arc] + 1];
    this.place(this.slotOf[arc], this.arc(last), this.neighbour(last));
  }

  private place(slot: number, arc: number, neighbour: number): void {
    this.slots[2 * slot] = arc;
    this.slots[2 * slot + 1] = neighbour;
    this.slotOf[arc] = slot;
  }
}

/** Finds simple cycles among the arcs that still carry flow. */
export interface CycleFinder {
  /** How many arcs it has looked at so far. */
  readonly work: number;
  /** Writes a cycle's arcs into `cycle`, in order, and returns their number. `root` must still carry flow. */
  find(root: number, cycle: Int32Array): number;
  /** Hears that the arc at `position` in the cycle that it has just found carries no more flow. */
  emptied(position: number): void;
  /** Drops what it remembers, because the arcs are about to change without its hearing. */
  forget(): void;
}

export function unbalanced(): Error {
  return new Error("The flow is not a circulation: some node sends out less than it takes in, or more.");
}
