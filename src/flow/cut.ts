import type { Cut, Side } from "./network";
import { INWARD, OUTWARD, type Residual } from "./residual";

/**
 * After a maximum flow, the nodes reachable from a surplus form one cut, and those that can reach a deficit form
 * another.
 */
export function findCuts(graph: Residual): Cut[] {
  return [reachableCut(graph, "deficit"), reachableCut(graph, "surplus")]
    .filter(({ size }) => size > 0)
    .sort((left, right) => left.size - right.size)
    .map(({ inside, side }) => ({ inside, side }));
}

function reachableCut(graph: Residual, side: Side): Cut & { size: number } {
  const { nodeCount, first, target, ways, excess } = graph;
  const inside = new Uint8Array(nodeCount);
  const found = new Int32Array(nodeCount);
  const way = side === "surplus" ? OUTWARD : INWARD;
  let size = 0;
  const add = (node: number): void => {
    inside[node] = 1;
    found[size++] = node;
  };
  for (let node = 0; node < nodeCount; node++) {
    if (side === "surplus" ? excess[node] > 0 : excess[node] < 0) add(node);
  }
  for (let next = 0; next < size; next++) {
    for (let edge = first[found[next]]; edge < first[found[next] + 1]; edge++) {
      if (ways[edge] & way && !inside[target[edge]]) add(target[edge]);
    }
  }
  return { inside, side, size };
}
