import type { Network } from "./network";

function reducedCostOf({ tail, head, cost }: Network, potential: Float64Array, arc: number): number {
  return cost[arc] + potential[tail[arc]] - potential[head[arc]];
}

/** The arcs on which the optimal flows may still differ, after every tie-break. */
export function freeArcs(network: Network, potentials: readonly Float64Array[]): Int32Array {
  const { arcCount, lower, upper, cost, tieBreaks = [] } = network;
  const stages = [cost, ...tieBreaks].map((costs) => ({ ...network, cost: costs }));
  const free = new Int32Array(arcCount);
  let found = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    let rank = 0;
    while (rank < stages.length && reducedCostOf(stages[rank], potentials[rank], arc) === 0) rank++;
    if (rank === stages.length && lower[arc] < upper[arc]) free[found++] = arc;
  }
  return free.slice(0, found);
}
