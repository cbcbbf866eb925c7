import { Column } from "./memory";
import { Network } from "./network";

export const NO_ARC = -1;
const UNASSIGNED = -1;

/**
 * Strongly connected components, numbered so that every arc between two of them runs to the lower number. Tarjan's
 * algorithm, without recursion. O(n + m).
 */
@unmanaged
export class Components {
  /** By node. */
  readonly component: Column<i32>;
  /** The nodes, component by component. */
  readonly order: Column<i32>;
  /** The arcs that leave a node are a list from `firstArc[node]` through `nextArc`, down to `NO_ARC`. */
  readonly firstArc: Column<i32>;
  readonly nextArc: Column<i32>;
  /** When the search reached a node, from 1, and the earliest unassigned node that it can reach. */
  private readonly index: Column<i32>;
  private readonly lowLink: Column<i32>;
  private readonly untried: Column<i32>;
  private readonly path: Column<i32>;
  private readonly stack: Column<i32>;
  private reached: i32 = 0;
  private depth: i32 = 0;
  private stacked: i32 = 0;
  private assigned: i32 = 0;

  constructor(private readonly network: Network) {
    const nodeCount = network.nodeCount;
    const firstArc = (this.firstArc = Column.filled<i32>(nodeCount, NO_ARC));
    const nextArc = (this.nextArc = Column.blank<i32>(network.arcCount));
    for (let arc = 0; arc < network.arcCount; arc++) {
      nextArc[arc] = firstArc[network.tail[arc]];
      firstArc[network.tail[arc]] = arc;
    }
    this.component = Column.filled<i32>(nodeCount, UNASSIGNED);
    this.order = Column.blank<i32>(nodeCount);
    this.index = Column.filled<i32>(nodeCount, 0);
    this.lowLink = Column.blank<i32>(nodeCount);
    this.untried = firstArc.copy(nodeCount);
    this.path = Column.blank<i32>(nodeCount);
    this.stack = Column.blank<i32>(nodeCount);

    for (let root = 0; root < nodeCount; root++) {
      if (this.index[root] === 0) this.enter(root);
      while (this.depth > 0) this.advance(this.path[this.depth - 1]);
    }
  }

  @inline liesOnCycle(arc: i32): bool {
    return this.component[this.network.tail[arc]] === this.component[this.network.head[arc]];
  }

  private enter(node: i32): void {
    this.index[node] = ++this.reached;
    this.lowLink[node] = this.reached;
    this.path[this.depth++] = node;
    this.stack[this.stacked++] = node;
  }

  /** Goes down the node's next arc to a new node, or else leaves it. */
  private advance(node: i32): void {
    for (let arc = this.untried[node]; arc !== NO_ARC; arc = this.nextArc[arc]) {
      const other = this.network.head[arc];
      if (this.index[other] === 0) {
        this.untried[node] = arc;
        this.enter(other);
        return;
      }
      if (this.component[other] === UNASSIGNED)
        this.lowLink[node] = min(this.lowLink[node], this.lowLink[other]);
    }
    this.depth--;
    if (this.lowLink[node] < this.index[node]) return;
    const number = this.assigned;
    do {
      const member = this.stack[--this.stacked];
      this.order[this.assigned++] = member;
      this.component[member] = number;
    } while (this.stack[this.stacked] !== node);
  }
}
