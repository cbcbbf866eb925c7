import { unbalanced, type Adjacency, type CycleFinder } from "./circulation";
import { SearchTree } from "./searchTree";

const SPENT = -1;
/** A tree grows by an eighth before the other has its turn. */
const STRIDE_BITS = 3;

/**
 * Finds short cycles through a root by growing one tree along the arcs and another against them. An arc from
 * the first tree to the second closes a cycle, which is simple because no node is in both.
 *
 * The trees outlive each cycle and lose only the branches behind emptied arcs. That is what makes this quick:
 * in a random network of n nodes, trees of s nodes meet about s^2 / n times, so k cycles cost sqrt(k n) between
 * them, where fresh searches would cost k sqrt(n).
 */
export class TwoWaySearch implements CycleFinder {
  private readonly claim: Int32Array;
  private readonly outward: SearchTree;
  private readonly inward: SearchTree;
  /** By position in the last cycle, the entry whose parent arc it is, signed as in `claim`. */
  private readonly hanging: Int32Array;
  private root: number | null = null;

  constructor(leaving: Adjacency, entering: Adjacency, nodeCount: number) {
    this.claim = new Int32Array(nodeCount);
    this.hanging = new Int32Array(nodeCount);
    this.outward = new SearchTree(leaving, this.claim, 1);
    this.inward = new SearchTree(entering, this.claim, -1);
  }

  get work(): number {
    return this.outward.work + this.inward.work;
  }

  find(root: number, cycle: Int32Array): number {
    const length = root === this.root ? this.grow(cycle) : SPENT;
    if (length !== SPENT) return length;
    this.forget();
    this.root = root;
    this.outward.plant(root);
    this.inward.plant(root);
    // In a circulation every arc lies on a cycle, so fresh trees must meet.
    const fresh = this.grow(cycle);
    if (fresh === SPENT) throw unbalanced();
    return fresh;
  }

  emptied(position: number): void {
    const entry = this.hanging[position];
    if (entry > 0) this.outward.prune(entry);
    if (entry < 0) this.inward.prune(-entry);
  }

  forget(): void {
    this.outward.clear();
    this.inward.clear();
    this.root = null;
  }

  /** Always grows the tree that will then be smaller, which also avoids hubs while it can. */
  private grow(cycle: Int32Array): number {
    const { outward, inward } = this;
    while (true) {
      const ahead = outward.seek();
      const behind = inward.seek();
      if (ahead === 0 || behind === 0) return SPENT;
      const tree = outward.alive + ahead <= inward.alive + behind ? outward : inward;
      const result = tree.grow(tree.size + (tree.alive >> STRIDE_BITS));
      if (result !== "grown") return result === "met" ? this.close(tree, cycle) : SPENT;
    }
  }

  private close(tree: SearchTree, cycle: Int32Array): number {
    const { neighbour, arc } = tree.adjacency;
    const other = Math.abs(this.claim[neighbour[tree.slot]]);
    return tree === this.outward
      ? this.trace(tree.current, arc[tree.slot], other, cycle)
      : this.trace(other, arc[tree.slot], tree.current, cycle);
  }

  private trace(from: number, bridge: number, to: number, cycle: Int32Array): number {
    const { outward, inward, hanging } = this;
    let length = 0;
    for (let entry = from; entry !== 0; entry = outward.parent[entry]) length++;
    for (let entry = from, position = length; entry !== 0; entry = outward.parent[entry]) {
      cycle[--position] = outward.arc[entry];
      hanging[position] = entry;
    }
    cycle[length] = bridge;
    hanging[length++] = 0;
    for (let entry = to; entry !== 0; entry = inward.parent[entry]) {
      cycle[length] = inward.arc[entry];
      hanging[length++] = -entry;
    }
    return length;
  }
}
