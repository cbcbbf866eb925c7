import { ARTIFICIAL, BasisTree, ROOT, UNBOUNDED } from "./basisTree";
import { BlockSearch, NO_ENTERING } from "./blockSearch";
import { growFirstBasis } from "./firstBasis";
import { onFraction } from "./host";
import { exactAmount } from "./limits";
import { Column } from "./memory";
import { Network } from "./network";
import { move } from "./residual";
import { SimplexEdges } from "./simplexEdges";

const PIVOTS_PER_REPORT = 4096;
/** The nodes are numbered anew when their potentials have changed this many times what that costs. */
const VISITS_TO_RENUMBER = 4;
const WORK_PER_NODE = 8;

/** The primal network simplex. Excesses first flow through an artificial root, at a penalty, and pivots move them to real arcs. */
@unmanaged
export class Simplex {
  private readonly tree: BasisTree;
  private readonly edges: SimplexEdges;
  private readonly search: BlockSearch;
  private readonly numberOf: Column<i32>;

  /** Starts from the network's flow and the stage's potentials. `penalty` must be above the cost of any path. */
  constructor(
    private readonly network: Network,
    private readonly firstStage: i32,
    penalty: i64,
  ) {
    const tree = (this.tree = new BasisTree(network.nodeCount + 1));
    const edges = (this.edges = new SimplexEdges(network, firstStage));
    this.search = new BlockSearch(edges);
    this.numberOf = Column.blank<i32>(tree.count);
    growFirstBasis(tree, edges, network.potential(firstStage), excessesOf(network), penalty);
    this.pivotInteriorEdges();
  }

  /** Solves for the first stage, and then for each later tie-break among the optima. Returns false if infeasible. */
  solve(): bool {
    const atStart = f64(max(this.unrouted(), 1));
    for (let stage = this.firstStage; stage < this.network.stageCount; stage++) {
      if (stage > this.firstStage) this.takeCosts(stage);
      settleLoops(this.network, stage);
      while (!this.pivotAWhile()) onFraction(1 - sqrt(f64(this.unrouted()) / atStart));
      if (this.unrouted() > 0) return false;
      this.writeOptimum(stage);
    }
    return true;
  }

  /** An edge outside the tree must be at a bound. One pivot takes it there, or into the tree. */
  private pivotInteriorEdges(): void {
    const tree = this.tree;
    const edges = this.edges;
    let loose = 0;
    for (let place = 0; place < edges.interiorCount; place++) {
      const edge = edges.interior[place];
      if (tree.edge[edges.from[edge]] !== edge) edges.interior[loose++] = edge;
    }
    for (let place = 0; place < loose; place++) {
      const edge = edges.interior[place];
      if (edges.reducedCost(edge, tree.potential) > 0) edges.reverse(edge);
      this.pivot(edge, edges.room(edge, tree.original[edges.from[edge]]));
    }
  }

  /** Returns whether no edge is left to enter. */
  private pivotAWhile(): bool {
    const tree = this.tree;
    const edges = this.edges;
    for (let left = PIVOTS_PER_REPORT; left > 0; left--) {
      const entering = this.search.next(tree.potential);
      if (entering === NO_ENTERING) return true;
      this.pivot(entering, edges.span(entering));
      if (tree.visits < VISITS_TO_RENUMBER * (i64(edges.count) + WORK_PER_NODE * i64(tree.count))) continue;
      tree.renumber(this.numberOf);
      edges.renumber(this.numberOf);
    }
    return false;
  }

  /**
   * Sends all that it can round the edge's cycle: down from the apex, across the edge, and up again. Of the links that
   * then block it, the last leaves the tree, which so stays strongly feasible.
   */
  private pivot(entering: i32, room: i64): void {
    const tree = this.tree;
    const edges = this.edges;
    const parent = tree.parent;
    const size = tree.size;
    const up = tree.up;
    const down = tree.down;
    const from = edges.from[entering];
    const to = edges.to[entering];
    let falling = from;
    let rising = to;
    let leastDown = UNBOUNDED;
    let leastUp = UNBOUNDED;
    let blocksDown = ROOT;
    let blocksUp = ROOT;
    // Of two nodes, the one with the smaller subtree is not above the other.
    while (falling !== rising) {
      if (size[falling] < size[rising]) {
        if (down[falling] < leastDown) leastDown = down[(blocksDown = falling)];
        falling = parent[falling];
      } else {
        if (up[rising] <= leastUp) leastUp = up[(blocksUp = rising)];
        rising = parent[rising];
      }
    }
    const apex = rising;
    const amount = min(room, min(leastDown, leastUp));
    if (amount > 0) {
      tree.sendUp(from, apex, -amount);
      tree.sendUp(to, apex, amount);
    }

    const reduced = edges.reducedCost(entering, tree.potential);
    const forth = room - amount;
    const back = edges.span(entering) - forth;
    if (leastUp === amount) {
      this.leave(blocksUp, parent[blocksUp]);
      tree.rehang(blocksUp, to, from, apex, entering, back, forth, reduced);
    } else if (forth === 0) {
      edges.reverse(entering);
    } else {
      this.leave(blocksDown, blocksDown);
      tree.rehang(blocksDown, from, to, apex, entering, forth, back, -reduced);
    }
  }

  /** The node's link is full one way, and is left as an edge from `start`. An artificial link is gone for good. */
  @inline private leave(node: i32, start: i32): void {
    const edge = this.tree.edge[node];
    if (edge !== ARTIFICIAL && this.edges.from[edge] !== start) this.edges.reverse(edge);
  }

  /** What flows through the root. With nothing, each artificial link points up and is free, so no potential holds a penalty. */
  private unrouted(): i64 {
    const tree = this.tree;
    let both: i64 = 0;
    for (let node = 1; node < tree.count; node++)
      if (tree.parent[node] === ROOT) both += min(tree.up[node], tree.down[node]);
    return both / 2;
  }

  private writeOptimum(stage: i32): void {
    const network = this.network;
    const tree = this.tree;
    const edges = this.edges;
    for (let edge = 0; edge < edges.count; edge++) {
      const arc = edges.arc[edge];
      if (edges.from[edge] === ROOT) continue;
      network.flow[arc] = this.isTail(edges.from[edge], arc) ? network.lower[arc] : network.upper[arc];
    }
    for (let node = 1; node < tree.count; node++) {
      network.potential(stage)[tree.original[node]] = f64(tree.potential[node]);
      if (tree.edge[node] === ARTIFICIAL) continue;
      const arc = edges.arc[tree.edge[node]];
      network.flow[arc] = network.lower[arc] + f64(this.isTail(node, arc) ? tree.down[node] : tree.up[node]);
    }
  }

  /** The optimal flows leave each edge of non-zero reduced cost empty, so it becomes a loop at the root. The tree stays. */
  private takeCosts(stage: i32): void {
    const tree = this.tree;
    const edges = this.edges;
    const cost = this.network.cost(stage);
    for (let edge = 0; edge < edges.count; edge++) {
      const arc = edges.arc[edge];
      if (edges.reducedCost(edge, tree.potential) !== 0) edges.from[edge] = edges.to[edge] = ROOT;
      const own = edges.from[edge] === ROOT ? 0 : i64(cost[arc]);
      edges.cost[edge] = this.isTail(edges.from[edge], arc) ? own : -own;
    }
    for (let node = tree.next[ROOT]; node !== ROOT; node = tree.next[node]) {
      const edge = tree.edge[node];
      const step = edge === ARTIFICIAL ? 0 : edges.from[edge] === node ? -edges.cost[edge] : edges.cost[edge];
      tree.potential[node] = tree.potential[tree.parent[node]] + step;
    }
  }

  @inline private isTail(node: i32, arc: i32): bool {
    return this.tree.original[node] === this.network.tail[arc];
  }
}

/** By the tree's numbers. Refuses a network whose surplus passes the limit. */
function excessesOf(network: Network): Column<i64> {
  const numbered = Column.blank<i64>(network.nodeCount + 1);
  const excess = numbered.from(1);
  for (let node = 0; node < network.nodeCount; node++) excess[node] = i64(network.supply[node]);
  for (let arc = 0; arc < network.arcCount; arc++)
    if (network.flow[arc] !== 0) move(excess, network.tail[arc], network.head[arc], i64(network.flow[arc]));
  for (let node = 0, surplus: i64 = 0; node < network.nodeCount; node++)
    surplus = exactAmount(surplus + max(excess[node], 0));
  return numbered;
}

/** A loop has no edge. Its first cost that is not zero decides its flow. */
function settleLoops(network: Network, stage: i32): void {
  for (let arc = 0; arc < network.arcCount; arc++) {
    let isTied = network.tail[arc] === network.head[arc];
    for (let earlier = 0; earlier < stage && isTied; earlier++) isTied = network.cost(earlier)[arc] === 0;
    if (isTied) network.flow[arc] = network.cheaperBound(stage, arc);
  }
}
