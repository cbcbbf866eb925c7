import type { Network } from "./network";

/** Strongly connected components, numbered so that every arc between two of them runs to the lower number. */
export interface Components {
  /** By node. */
  readonly component: Int32Array;
  /** The nodes, component by component. */
  readonly order: Int32Array;
  /** The arcs that leave a node are a list from `firstArc[node]` through `nextArc`, down to `NO_ARC`. */
  readonly firstArc: Int32Array;
  readonly nextArc: Int32Array;
}

export const NO_ARC = -1;
const UNASSIGNED = -1;

/** Tarjan's algorithm, without recursion. O(n + m). */
export function findComponents({ nodeCount, arcCount, tail, head }: Network): Components {
  const firstArc = new Int32Array(nodeCount).fill(NO_ARC);
  const nextArc = new Int32Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    nextArc[arc] = firstArc[tail[arc]];
    firstArc[tail[arc]] = arc;
  }

  const component = new Int32Array(nodeCount).fill(UNASSIGNED);
  const order = new Int32Array(nodeCount);
  /** When the search reached a node, from 1, and the earliest unassigned node that it can reach. */
  const index = new Int32Array(nodeCount);
  const lowLink = new Int32Array(nodeCount);
  const untried = firstArc.slice();
  const path = new Int32Array(nodeCount);
  const stack = new Int32Array(nodeCount);
  let [reached, depth, stacked, assigned, count] = [0, 0, 0, 0, 0];

  function enter(node: number): void {
    index[node] = lowLink[node] = ++reached;
    path[depth++] = stack[stacked++] = node;
  }

  /** Goes down the node's next arc to a new node, or else leaves it. */
  function advance(node: number): void {
    for (let arc = untried[node]; arc !== NO_ARC; arc = nextArc[arc]) {
      const other = head[arc];
      if (index[other] === 0) {
        untried[node] = arc;
        enter(other);
        return;
      }
      if (component[other] === UNASSIGNED && lowLink[other] < lowLink[node]) lowLink[node] = lowLink[other];
    }
    depth--;
    if (lowLink[node] < index[node]) return;
    do component[(order[assigned++] = stack[--stacked])] = count;
    while (stack[stacked] !== node);
    count++;
  }

  for (let root = 0; root < nodeCount; root++) {
    if (index[root] === 0) enter(root);
    while (depth > 0) advance(path[depth - 1]);
  }
  return { component, order, firstArc, nextArc };
}
