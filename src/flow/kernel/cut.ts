import { carryFlow, layOut } from "./layout";
import { Column } from "./memory";
import { Network } from "./network";
import { PrimalDual } from "./primalDual";
import { INWARD, OUTWARD, Residual } from "./residual";

/**
 * Proves a network infeasible. Without costs every edge is tight, and one maximum flow leaves only the excess that
 * cannot be routed. The nodes that can then reach a deficit form one cut, and those reachable from a surplus another.
 */
export function findCuts(network: Network, withDeficit: Column<u8>, withSurplus: Column<u8>): void {
  network.cost(0).fill(0, network.arcCount);
  network.flow.copyFrom(network.lower, network.arcCount);
  const graph = layOut(network, 0);
  carryFlow(graph, network);
  // Only for its check of the limit.
  graph.totalSurplus();
  new PrimalDual(graph, 1).pushAlongTightEdges();
  markReachable(graph, INWARD, withDeficit);
  markReachable(graph, OUTWARD, withSurplus);
}

function markReachable(graph: Residual, way: u8, inside: Column<u8>): void {
  const found = Column.blank<i32>(graph.nodeCount);
  let size = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    inside[node] = u8(way === OUTWARD ? graph.excess[node] > 0 : graph.excess[node] < 0);
    if (inside[node]) found[size++] = node;
  }
  for (let next = 0; next < size; next++) {
    for (let edge = graph.first[found[next]]; edge < graph.first[found[next] + 1]; edge++) {
      const other = graph.target[edge];
      if (inside[other] || (graph.ways[edge] & way) === 0) continue;
      inside[other] = 1;
      found[size++] = other;
    }
  }
}
