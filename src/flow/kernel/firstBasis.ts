import { ARTIFICIAL, BasisTree, ROOT, UNBOUNDED } from "./basisTree";
import { Column, mark, release } from "./memory";
import { NodeHeap } from "./nodeHeap";
import { SimplexEdges } from "./simplexEdges";

const NONE = -1;
const UNREACHED: i64 = 1 << 62;
const ATTACHED: i64 = -1;

/**
 * A tree for the network's flow. Each excess flows through the root, and a deficit pays `penalty` for that. Every balanced
 * node starts on its shortest path to a deficit, or else to another node at the root, which spares a pivot or more for each.
 * Lengths are reduced costs under the potentials in `guide`. `excess` is by the tree's numbers.
 */
export function growFirstBasis(
  tree: BasisTree,
  edges: SimplexEdges,
  guide: Column<f64>,
  excess: Column<i64>,
  penalty: i64,
): void {
  const marked = mark();
  const growth = new Growth(tree, edges, guide, excess);
  for (let node = 1; node < tree.count; node++)
    if (excess[node] < 0) growth.plant(node, penalty, -excess[node], UNBOUNDED);
  growth.spread();
  for (let node = 1; node < tree.count; node++)
    if (excess[node] > 0) growth.plant(node, 0, UNBOUNDED, excess[node]);
  growth.spread();
  for (let node = 1; node < tree.count; node++) {
    if (growth.distance[node] === ATTACHED) continue;
    growth.plant(node, 0, UNBOUNDED, 0);
    growth.spread();
  }
  tree.countSizes();
  release(marked);
}

/** Dijkstra's algorithm, against the edges. An edge between its bounds leads both ways, and has no length. */
@unmanaged
class Growth {
  readonly distance: Column<i64>;
  private readonly heap: NodeHeap;
  /** Lists of the ways into each node: an edge, or the count of edges and more for its reverse. */
  private readonly lastInto: Column<i32>;
  private readonly earlierInto: Column<i32>;

  constructor(
    private readonly tree: BasisTree,
    private readonly edges: SimplexEdges,
    private readonly guide: Column<f64>,
    excess: Column<i64>,
  ) {
    this.distance = Column.filled<i64>(tree.count, UNREACHED);
    this.heap = new NodeHeap(tree.count);
    this.lastInto = Column.filled<i32>(tree.count, NONE);
    this.earlierInto = Column.blank<i32>(edges.count + edges.interiorCount);
    for (let edge = 0; edge < edges.count; edge++)
      if (excess[edges.from[edge]] === 0) this.list(edge, edges.to[edge]);
    for (let place = 0; place < edges.interiorCount; place++) {
      const edge = edges.interior[place];
      if (excess[edges.to[edge]] === 0) this.list(edges.count + place, edges.from[edge]);
    }
  }

  plant(node: i32, potential: i64, up: i64, down: i64): void {
    this.tree.attach(node, ROOT, ARTIFICIAL, up, down);
    this.tree.potential[node] = potential;
    this.heap.offer(node, (this.distance[node] = 0));
  }

  spread(): void {
    while (this.heap.size > 0) {
      const node = this.heap.pop();
      if (this.tree.edge[node] !== ARTIFICIAL) this.attach(node, this.tree.edge[node]);
      this.lookBack(node);
    }
  }

  private attach(node: i32, edge: i32): void {
    const edges = this.edges;
    if (edges.from[edge] !== node) edges.reverse(edge);
    const room = edges.room(edge, this.tree.original[node]);
    this.tree.attach(node, edges.to[edge], edge, room, edges.span(edge) - room);
    this.tree.potential[node] = this.tree.potential[edges.to[edge]] - edges.cost[edge];
  }

  private lookBack(node: i32): void {
    const edges = this.edges;
    const distance = this.distance;
    const own = distance[node];
    distance[node] = ATTACHED;
    for (let way = this.lastInto[node]; way !== NONE; way = this.earlierInto[way]) {
      const edge = way < edges.count ? way : edges.interior[way - edges.count];
      const other = edges.from[edge] + edges.to[edge] - node;
      if (distance[other] <= own) continue;
      const reduced = edges.cost[edge] + i64(this.guide[other - 1] - this.guide[node - 1]);
      const offer = own + (edges.isInterior(edge) ? 0 : max(reduced, 1));
      if (offer >= distance[other]) continue;
      this.tree.edge[other] = edge;
      this.heap.offer(other, (distance[other] = offer));
    }
  }

  @inline private list(way: i32, node: i32): void {
    this.earlierInto[way] = this.lastInto[node];
    this.lastInto[node] = way;
  }
}
