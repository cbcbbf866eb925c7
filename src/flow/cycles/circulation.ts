/** A flow of non-negative integers in which every node sends out exactly what it takes in. */
export interface Circulation {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly flow: Float64Array;
}

/** The arcs that still carry flow, listed by the node at one of their ends. Removing one takes constant time. */
export class Adjacency {
  /** A node's arcs fill the slots from `start[node]` up to `end[node]`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** By slot: the node at the arc's far end, and the arc. */
  readonly neighbour: Int32Array;
  readonly arc: Int32Array;
  private readonly slotOf: Int32Array;

  constructor(
    { nodeCount, flow }: Circulation,
    private readonly near: Int32Array,
    far: Int32Array,
  ) {
    const start = new Int32Array(nodeCount + 1);
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc] > 0) start[near[arc] + 1]++;
    for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
    this.start = start;
    this.end = start.slice(0, nodeCount);
    this.neighbour = new Int32Array(start[nodeCount]);
    this.arc = new Int32Array(start[nodeCount]);
    this.slotOf = new Int32Array(flow.length);
    for (let arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0) this.place(this.end[near[arc]]++, arc, far[arc]);
    }
  }

  degree(node: number): number {
    return this.end[node] - this.start[node];
  }

  remove(arc: number): void {
    const last = --this.end[this.near[arc]];
    this.place(this.slotOf[arc], this.arc[last], this.neighbour[last]);
  }

  private place(slot: number, arc: number, neighbour: number): void {
    this.arc[slot] = arc;
    this.neighbour[slot] = neighbour;
    this.slotOf[arc] = slot;
  }
}

/** Finds simple cycles among the arcs that still carry flow. */
export interface CycleFinder {
  /** How many arcs it has looked at so far. */
  readonly work: number;
  /** Writes a cycle's arcs into `cycle`, in order, and returns their number. `root` must still carry flow. */
  find(root: number, cycle: Int32Array): number;
  /** Called when the arc at `position` in the cycle that it has just found carries no more flow. */
  emptied(position: number): void;
  /** Resets its state, because the arcs are about to change without notice. */
  forget(): void;
}

export function unbalanced(): Error {
  return new Error("The flow is not a circulation: some node sends out less than it takes in, or more.");
}
