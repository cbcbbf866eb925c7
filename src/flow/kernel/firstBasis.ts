import { ARTIFICIAL, BasisTree, ROOT, UNBOUNDED } from "./basisTree";
import { Column, mark, release } from "./memory";
import { NodeHeap } from "./nodeHeap";
import { SimplexEdges } from "./simplexEdges";

const NONE = -1;

/**
 * Each excess flows through the root, and a deficit pays `penalty` for that. Every balanced node starts on its shortest
 * path to a deficit, which spares a pivot or more for each. `excess` is by the tree's numbers.
 */
export function growFirstBasis(
  tree: BasisTree,
  edges: SimplexEdges,
  excess: Column<i64>,
  penalty: i64,
): void {
  const marked = mark();
  const lastInto = Column.filled<i32>(tree.count, NONE);
  const earlierInto = Column.blank<i32>(edges.count);
  for (let edge = 0; edge < edges.count; edge++) {
    if (excess[edges.from[edge]] !== 0) continue;
    earlierInto[edge] = lastInto[edges.to[edge]];
    lastInto[edges.to[edge]] = edge;
  }
  // A potential is the penalty less the distance to a deficit, and stays zero for a node that reaches none.
  const potential = tree.potential;
  const heap = new NodeHeap(tree.count);
  for (let node = 1; node < tree.count; node++) {
    if (excess[node] >= 0) continue;
    potential[node] = penalty;
    heap.offer(node, 0);
  }
  while (heap.size > 0) {
    const node = heap.pop();
    const link = tree.edge[node];
    if (link === ARTIFICIAL) tree.attach(node, ROOT, link, -excess[node], UNBOUNDED);
    else tree.attach(node, edges.to[link], link, edges.span(link), 0);
    for (let edge = lastInto[node]; edge !== NONE; edge = earlierInto[edge]) {
      if (edges.reducedCost(edge, potential) >= 0) continue;
      const from = edges.from[edge];
      potential[from] = potential[node] - edges.cost[edge];
      tree.edge[from] = edge;
      heap.offer(from, penalty - potential[from]);
    }
  }
  for (let node = 1; node < tree.count; node++)
    if (potential[node] === 0) tree.attach(node, ROOT, ARTIFICIAL, UNBOUNDED, excess[node]);
  tree.countSizes();
  release(marked);
}
