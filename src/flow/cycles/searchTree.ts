import type { Adjacency } from "./circulation";

const UNCLAIMED = 0;

/**
 * A breadth-first tree that can lose branches. Its entries are numbered in the order they joined, from 0 for
 * the root, so they are also its queue, and the children of each lie side by side.
 *
 * Two trees share `claim`, which gives each node's entry: as it is in one tree, negated in the other. An entry
 * is alive while it holds its node's claim. A node whose entry was pruned may join either tree again.
 */
export class SearchTree {
  readonly node: Int32Array;
  readonly parent: Int32Array;
  /** The arc between an entry and its parent. */
  readonly arc: Int32Array;
  private readonly childrenEnd: Int32Array;
  private readonly doomed: number[] = [];
  /** How many arcs it has looked at, for all its roots. */
  work = 0;
  size = 0;
  alive = 0;
  /** The entry whose arcs are being looked at, and the next slot to look at. */
  current = 0;
  slot = 0;

  constructor(
    readonly adjacency: Adjacency,
    private readonly claim: Int32Array,
    readonly sign: 1 | -1,
  ) {
    this.node = new Int32Array(claim.length + 1);
    this.parent = new Int32Array(claim.length + 1);
    this.arc = new Int32Array(claim.length + 1);
    this.childrenEnd = new Int32Array(claim.length + 1);
  }

  plant(root: number): void {
    this.node[0] = root;
    this.size = this.alive = 1;
    this.current = 0;
    this.slot = this.adjacency.start[root];
  }

  clear(): void {
    for (let entry = 1; entry < this.size; entry++) this.claim[this.node[entry]] = UNCLAIMED;
    this.size = 0;
  }

  /**
   * Takes in the nodes that the current entry's arcs lead to, and goes on with the next entries until the tree has
   * `enough`. Stops on an arc to the root or to the other tree, and stays there: it may close several cycles.
   */
  grow(enough: number): "met" | "grown" | "full" {
    const { node: nodes, parent, arc: arcs, childrenEnd, claim, sign } = this;
    const { start, end, neighbour, arc } = this.adjacency;
    const root = nodes[0];
    let { size, current, slot } = this;
    let result: "met" | "grown" | "full" = "grown";
    let last = end[nodes[current]];
    let work = 0;
    while (true) {
      if (slot >= last) {
        if (size >= enough || current + 1 === size) break;
        childrenEnd[current++] = size;
        const next = nodes[current];
        slot = start[next];
        last = claim[next] === sign * current ? end[next] : slot;
        continue;
      }
      work++;
      const node = neighbour[slot];
      const entry = claim[node];
      if (node === root || entry * sign < 0 || size === nodes.length) {
        result = size === nodes.length ? "full" : "met";
        break;
      }
      // Written in any case, and kept only for a new node: a branch here would often be mispredicted.
      const isNew = Number(entry === UNCLAIMED);
      nodes[size] = node;
      parent[size] = current;
      arcs[size] = arc[slot++];
      claim[node] = entry + isNew * sign * size;
      size += isNew;
    }
    this.alive += size - this.size;
    this.work += work;
    this.size = size;
    this.current = current;
    this.slot = slot;
    return result;
  }

  /** Moves on to a live entry that has arcs to look at, and returns their number: 0 when there is none. */
  seek(): number {
    const { start, end } = this.adjacency;
    while (true) {
      const left = this.isAlive(this.current) ? end[this.node[this.current]] - this.slot : 0;
      if (left > 0 || this.current + 1 === this.size) return Math.max(left, 0);
      this.childrenEnd[this.current++] = this.size;
      this.slot = start[this.node[this.current]];
    }
  }

  /** Cuts off an entry and all below it. */
  prune(top: number): void {
    const { doomed, childrenEnd, current } = this;
    for (let entry: number | undefined = top; entry !== undefined; entry = doomed.pop()) {
      if (!this.isAlive(entry)) continue;
      this.claim[this.node[entry]] = UNCLAIMED;
      this.alive--;
      if (entry > current) continue;
      const end = entry === current ? this.size : childrenEnd[entry];
      for (let child = childrenEnd[entry - 1]; child < end; child++) doomed.push(child);
    }
  }

  private isAlive(entry: number): boolean {
    return entry === 0 || this.claim[this.node[entry]] === this.sign * entry;
  }
}
