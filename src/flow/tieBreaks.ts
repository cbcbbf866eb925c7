import { balanceByCostScaling } from "./costScaling";
import { residualOf } from "./layout";
import { cheaperBound, type Network } from "./network";
import { writeFlow } from "./residual";

/** Turns an optimal `flow` into the one that the tie-breaks prefer. Returns `potential`, then a set for each. */
export function breakTies(network: Network, flow: Float64Array, potential: Float64Array): Float64Array[] {
  const { nodeCount, tieBreaks = [] } = network;
  if (!tieBreaks.some((tieBreak) => mayImprove(network, flow, potential, tieBreak)))
    return [potential, ...tieBreaks.map(() => new Float64Array(nodeCount))];

  const potentials = [potential];
  let optima = network;
  for (const tieBreak of tieBreaks) {
    optima = amongOptima(optima, potentials[potentials.length - 1], tieBreak);
    potentials.push(breakTie(optima, flow));
  }
  return potentials;
}

/** Often a tie-break cannot: every optimum uses all of a scarce pool. Potentials of zero then prove it. */
function mayImprove(
  network: Network,
  flow: Float64Array,
  potential: Float64Array,
  cost: Float64Array,
): boolean {
  const priced = { ...network, cost };
  for (let arc = 0; arc < cost.length; arc++) {
    if (cost[arc] === 0 || flow[arc] === cheaperBound(priced, arc)) continue;
    if (reducedCostOf(network, potential, arc) === 0) return true;
  }
  return false;
}

/**
 * Moves each arc that has a cost to its cheaper bound, and balances again at the least cost. Returns the potentials.
 */
function breakTie(optima: Network, flow: Float64Array): Float64Array {
  for (let arc = 0; arc < optima.arcCount; arc++)
    if (optima.cost[arc] !== 0) flow[arc] = cheaperBound(optima, arc);
  const graph = residualOf(optima, flow);
  // The flow that was there is one way to balance, so this cannot fail.
  balanceByCostScaling(graph, () => undefined);
  writeFlow(optima, graph, flow);
  return graph.potential;
}

/** The optimal flows are exactly those that leave each arc of non-zero reduced cost at its bound. */
function amongOptima(network: Network, potential: Float64Array, cost: Float64Array): Network {
  const [lower, upper] = [network.lower.slice(), network.upper.slice()];
  for (let arc = 0; arc < network.arcCount; arc++) {
    const reducedCost = reducedCostOf(network, potential, arc);
    if (reducedCost > 0) upper[arc] = lower[arc];
    if (reducedCost < 0) lower[arc] = upper[arc];
  }
  return { ...network, lower, upper, cost };
}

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
