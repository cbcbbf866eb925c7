import { findCuts } from "./cut";
import { checkNetwork } from "./limits";
import type { Cut, FlowResult, Network } from "./network";
import { PrimalDual } from "./primalDual";
import { buildResidual, writeFlow } from "./residual";

/** Throws a LimitError rather than compute with a number that is not exact. */
export function solveFlow(network: Network, onProgress?: (done: number) => void): FlowResult {
  checkNetwork(network);
  const flow = network.lower.slice();
  let stage = network;
  const potentials: Float64Array[] = [];
  for (const tieBreak of [...(network.tieBreaks ?? []), null]) {
    const potential = minimise(stage, flow);
    if (!potential) return { status: "infeasible", cuts: proveInfeasible(stage) };
    potentials.push(potential);
    if (tieBreak) stage = amongOptima(stage, potential, tieBreak);
  }
  onProgress?.(1);
  return { status: "optimal", flow, potentials };
}

/** Turns `flow` into an optimal one and returns its potentials, or null when no flow balances. */
function minimise(network: Network, flow: Float64Array): Float64Array | null {
  const { arcCount, cost, lower, upper } = network;
  // For debts this start is "all paid", and what the solver then routes is what cannot be.
  for (let arc = 0; arc < arcCount; arc++) {
    if (cost[arc] !== 0) flow[arc] = cost[arc] < 0 ? upper[arc] : lower[arc];
  }
  const graph = buildResidual(network, flow);
  if (new PrimalDual(graph).balance() !== "balanced" || graph.excess.some((excess) => excess !== 0))
    return null;
  writeFlow(network, graph, flow);
  return graph.potential;
}

/** The optimal flows are exactly those that leave each arc of non-zero reduced cost at its bound. */
function amongOptima(network: Network, potential: Float64Array, tieBreak: Uint8Array): Network {
  const { arcCount, tail, head, cost } = network;
  const [lower, upper] = [network.lower.slice(), network.upper.slice()];
  for (let arc = 0; arc < arcCount; arc++) {
    const reducedCost = cost[arc] + potential[tail[arc]] - potential[head[arc]];
    if (reducedCost > 0) upper[arc] = lower[arc];
    if (reducedCost < 0) lower[arc] = upper[arc];
  }
  return { ...network, lower, upper, cost: new Float64Array(tieBreak) };
}

function proveInfeasible(network: Network): Cut[] {
  const graph = buildResidual({ ...network, cost: new Float64Array(network.arcCount) }, network.lower);
  new PrimalDual(graph).pushAlongTightEdges();
  return findCuts(graph);
}
