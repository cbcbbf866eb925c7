import { balanceSurely } from "./amountScaling";
import { residualOf } from "./layout";
import type { Network } from "./network";
import { PrimalDual } from "./primalDual";
import { writeFlow } from "./residual";

/** Turns an optimal `flow` into the one that the tie-breaks prefer. Returns `potential`, then a set for each. */
export function breakTies(network: Network, flow: Float64Array, potential: Float64Array): Float64Array[] {
  const { nodeCount, tieBreaks = [] } = network;
  if (!tieBreaks.some((tieBreak) => mayCarryLess(network, flow, potential, tieBreak)))
    return [potential, ...tieBreaks.map(() => new Float64Array(nodeCount))];

  const potentials = [potential];
  let optima = network;
  for (const tieBreak of tieBreaks) {
    optima = amongOptima(optima, potentials[potentials.length - 1], tieBreak);
    potentials.push(breakTie(optima, flow));
  }
  return potentials;
}

/** Often no marked arc can: every optimum uses all of a scarce pool. Potentials of zero then prove it. */
function mayCarryLess(
  network: Network,
  flow: Float64Array,
  potential: Float64Array,
  marks: Uint8Array,
): boolean {
  for (let arc = marks.indexOf(1); arc >= 0; arc = marks.indexOf(1, arc + 1)) {
    if (flow[arc] > network.lower[arc] && reducedCostOf(network, potential, arc) === 0) return true;
  }
  return false;
}

/** Empties the marked arcs, and routes what they carried at the least cost. Returns the potentials. */
function breakTie(optima: Network, flow: Float64Array): Float64Array {
  const { arcCount, cost, lower } = optima;
  for (let arc = 0; arc < arcCount; arc++) if (cost[arc] !== 0) flow[arc] = lower[arc];
  const graph = residualOf(optima, flow);
  // The flow that was there is one way to balance, so this cannot fail.
  balanceSurely(graph, new PrimalDual(graph), () => undefined);
  writeFlow(optima, graph, flow);
  return graph.potential;
}

/** The optimal flows are exactly those that leave each arc of non-zero reduced cost at its bound. */
function amongOptima(network: Network, potential: Float64Array, tieBreak: Uint8Array): Network {
  const [lower, upper] = [network.lower.slice(), network.upper.slice()];
  for (let arc = 0; arc < network.arcCount; arc++) {
    const reducedCost = reducedCostOf(network, potential, arc);
    if (reducedCost > 0) upper[arc] = lower[arc];
    if (reducedCost < 0) lower[arc] = upper[arc];
  }
  return { ...network, lower, upper, cost: new Float64Array(tieBreak) };
}

function reducedCostOf({ tail, head, cost }: Network, potential: Float64Array, arc: number): number {
  return cost[arc] + potential[tail[arc]] - potential[head[arc]];
}
