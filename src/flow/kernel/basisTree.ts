import { Column, mark, release } from "./memory";

/** In place of an edge: the link of a node that hangs from the root. */
export const ARTIFICIAL = -1;
/** The root is no node of the network. It comes first in preorder, and so keeps its number. */
export const ROOT = 0;
export const UNBOUNDED: i64 = 1 << 61;

/**
 * The spanning tree of the network simplex. Each node holds the link to its parent, and `next` threads the nodes in
 * preorder, so that a subtree is the `size` nodes from its top. Every link has zero reduced cost, and can carry more
 * upwards: such a tree is strongly feasible, and pivots on it cannot cycle (Cunningham).
 */
@unmanaged
export class BasisTree {
  readonly parent: Column<i32>;
  readonly size: Column<i32>;
  readonly next: Column<i32>;
  readonly previous: Column<i32>;
  /** The link's edge, and its residual capacity towards the parent and from it. */
  readonly edge: Column<i32>;
  readonly up: Column<i64>;
  readonly down: Column<i64>;
  readonly potential: Column<i64>;
  /** The node's number in the network. */
  readonly original: Column<i32>;
  /** How many potentials have changed since the nodes were last numbered. */
  visits: i64 = 0;

  /** The root alone. `count` includes it. */
  constructor(readonly count: i32) {
    this.parent = Column.filled<i32>(count, ROOT);
    this.size = Column.filled<i32>(count, 1);
    this.next = Column.filled<i32>(count, ROOT);
    this.previous = Column.filled<i32>(count, ROOT);
    this.edge = Column.filled<i32>(count, ARTIFICIAL);
    this.up = Column.filled<i64>(count, 0);
    this.down = Column.filled<i64>(count, 0);
    this.potential = Column.filled<i64>(count, 0);
    this.original = Column.blank<i32>(count);
    for (let node = 0; node < count; node++) this.original[node] = node - 1;
  }

  /** Adds a leaf. `countSizes` must follow the last one. */
  attach(node: i32, parent: i32, edge: i32, up: i64, down: i64): void {
    this.setLink(node, parent, edge, up, down);
    this.thread(node, this.next[parent]);
    this.thread(parent, node);
  }

  countSizes(): void {
    for (let node = this.previous[ROOT]; node !== ROOT; node = this.previous[node])
      this.size[this.parent[node]] += this.size[node];
  }

  /** Along the path from `start` to `apex`. A negative amount goes down it. */
  @inline sendUp(start: i32, apex: i32, amount: i64): void {
    for (let node = start; node !== apex; node = this.parent[node]) {
      this.up[node] -= amount;
      this.down[node] += amount;
    }
  }

  /**
   * Cuts off the subtree of `top`, turns it over to have `inner` on top, and hangs it from `outer` by the given link.
   * Its potentials change by `shift`. `apex` is where the paths from `inner` and `outer` to the root meet.
   */
  rehang(top: i32, inner: i32, outer: i32, apex: i32, edge: i32, up: i64, down: i64, shift: i64): void {
    const parent = this.parent;
    const size = this.size;
    const moved = size[top];
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = outer; node !== apex; node = parent[node]) size[node] += moved;
    this.rethread(top, inner, outer, shift);
    this.visits += moved;

    for (let node = inner, above = outer, below = 0; above !== top;) {
      const oldParent = parent[node];
      const oldEdge = this.edge[node];
      const oldUp = this.up[node];
      const oldDown = this.down[node];
      const oldSize = size[node];
      this.setLink(node, above, edge, up, down);
      size[node] = moved - below;
      above = node;
      node = oldParent;
      edge = oldEdge;
      up = oldDown;
      down = oldUp;
      below = oldSize;
    }
  }

  /** The new preorder has each node from `inner` up to `top`, with what it had before and after the one below it. */
  private rethread(top: i32, inner: i32, outer: i32, shift: i64): void {
    const next = this.next;
    const size = this.size;
    const beforeTop = this.previous[top];
    let end = this.shiftRun(inner, size[inner], shift);
    let after = next[end];
    let beforeBelow = this.previous[inner];
    for (let below = inner; below !== top; below = this.parent[below]) {
      const node = this.parent[below];
      const beforeNode = this.previous[node];
      this.thread(end, node);
      let left = size[node] - size[below] - 1;
      for (end = node; end !== beforeBelow; end = next[end], left--) this.potential[end] += shift;
      this.potential[end] += shift;
      if (left > 0) {
        this.thread(end, after);
        end = this.shiftRun(after, left, shift);
        after = next[end];
      }
      beforeBelow = beforeNode;
    }
    this.thread(beforeTop, after);
    this.thread(end, next[outer]);
    this.thread(outer, inner);
  }

  /** Returns the last node of the run. */
  @inline private shiftRun(first: i32, length: i32, shift: i64): i32 {
    const potential = this.potential;
    const next = this.next;
    let node = first;
    while (true) {
      const last = node + length - 1;
      // Most steps lead to the next number. A branch that says so does not wait for the step to load.
      for (; node < last && next[node] === node + 1; node++) potential[node] += shift;
      potential[node] += shift;
      if (node === last) return node;
      length = last - node;
      node = next[node];
    }
  }

  /** Numbers the nodes in preorder, so that a subtree lies together in memory. Fills in each one's new number. */
  renumber(numberOf: Column<i32>): void {
    const count = this.count;
    for (let node = ROOT, place = 0; place < count; node = this.next[node]) numberOf[node] = place++;
    for (let node = 0; node < count; node++) {
      this.parent[node] = numberOf[this.parent[node]];
      this.thread(node, node + 1 < count ? node + 1 : ROOT);
    }
    this.permute(this.parent, numberOf);
    this.permute(this.size, numberOf);
    this.permute(this.edge, numberOf);
    this.permute(this.up, numberOf);
    this.permute(this.down, numberOf);
    this.permute(this.potential, numberOf);
    this.permute(this.original, numberOf);
    this.visits = 0;
  }

  private permute<T>(values: Column<T>, numberOf: Column<i32>): void {
    const marked = mark();
    const old = values.copy(this.count);
    for (let node = 0; node < this.count; node++) values[numberOf[node]] = old[node];
    release(marked);
  }

  @inline private setLink(node: i32, parent: i32, edge: i32, up: i64, down: i64): void {
    this.parent[node] = parent;
    this.edge[node] = edge;
    this.up[node] = up;
    this.down[node] = down;
  }

  @inline private thread(node: i32, next: i32): void {
    this.next[node] = next;
    this.previous[next] = node;
  }
}
