import { unbalanced, type Adjacency, type CycleFinder } from "./circulation";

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
  private size = 0;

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
    let node = this.size > 0 ? leaving.neighbour[leaving.start[this.nodes[this.size - 1]]] : root;
    while (position[node] === OFF_PATH) {
      if (leaving.degree(node) === 0) throw unbalanced();
      this.work++;
      position[node] = this.size;
      this.nodes[this.size] = node;
      this.arcs[this.size++] = leaving.arc[leaving.start[node]];
      node = leaving.neighbour[leaving.start[node]];
    }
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

  private retreat(size: number): void {
    while (this.size > size) this.position[this.nodes[--this.size]] = OFF_PATH;
  }
}
