import { unbalanced, type Adjacency, type CycleFinder } from "./circulation";
import type { Course } from "./course";

const OFF_PATH = -1;

/**
 * Follows arcs until a node repeats, and keeps the path that led there for the next cycle. Its cycles can be
 * long, but it never looks at an arc that does not end up in one.
 */
export class Walk implements CycleFinder {
  work = 0;
  private readonly nodes: Int32Array;
  private readonly arcs: Int32Array;
  private readonly position: Int32Array;
  /** The node that the path leads to. */
  private tip = 0;
  private size = 0;
  private course: Course | null = null;

  constructor(
    private readonly leaving: Adjacency,
    nodeCount: number,
  ) {
    this.nodes = new Int32Array(nodeCount);
    this.arcs = new Int32Array(nodeCount);
    this.position = new Int32Array(nodeCount).fill(OFF_PATH);
  }

  find(root: number, cycle: Int32Array): number {
    const { leaving, position } = this;
    let node = this.size > 0 ? this.tip : root;
    while (position[node] === OFF_PATH) {
      if (leaving.degree(node) === 0) throw unbalanced();
      const slot = this.course?.bestSlot(leaving, node) ?? leaving.start[node];
      this.work++;
      position[node] = this.size;
      this.nodes[this.size] = node;
      this.arcs[this.size++] = leaving.arc[slot];
      node = leaving.neighbour[slot];
    }
    this.tip = node;
    const length = this.size - position[node];
    cycle.set(this.arcs.subarray(position[node], this.size));
    this.retreat(position[node]);
    return length;
  }

  emptied(): void {
    // The path that is kept shares no arc with the cycle.
  }

  forget(): void {
    this.retreat(0);
  }

  /** Without a course it takes the first arc of each node. */
  follow(course: Course): void {
    this.course = course;
  }

  private retreat(size: number): void {
    while (this.size > size) this.position[this.nodes[--this.size]] = OFF_PATH;
  }
}
