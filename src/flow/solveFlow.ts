import { balanceByScaling } from "./costScaling";
import { findCuts } from "./cut";
import { checkNetwork } from "./limits";
import type { Cut, FlowResult, Network } from "./network";
import { PrimalDual, type OnShare } from "./primalDual";
import { buildResidual, writeFlow } from "./residual";

/**
 * Solves a minimum-cost flow problem exactly, and returns the proof with the answer (see network.ts).
 *
 * All arithmetic is on whole numbers held in doubles. Rather than pass a bound of limits.ts, where it would
 * stop being exact, the solver throws a LimitError. It takes about 70 bytes for each arc, and does not recurse.
 */
export function solveFlow(network: Network, onShare: OnShare = () => undefined): FlowResult {
  checkNetwork(network);
  const flow = network.lower.slice();
  const potentials: Float64Array[] = [];
  let stage = network;
  for (const tieBreak of [...(network.tieBreaks ?? []), null]) {
    const potential = minimise(stage, flow, stage === network ? onShare : () => undefined);
    if (!potential) return { status: "infeasible", cuts: proveInfeasible(stage) };
    potentials.push(potential);
    if (tieBreak) stage = amongOptima(stage, potential, tieBreak);
  }
  return { status: "optimal", flow, potentials };
}

/** Turns `flow` into an optimal one and returns its potentials, or null when no flow balances. */
function minimise(network: Network, flow: Float64Array, onShare: OnShare): Float64Array | null {
  startAtCheaperBounds(network, flow);
  const graph = buildResidual(network, flow);
  if (!balanceByScaling(graph, onShare)) return null;
  writeFlow(network, graph, flow);
  return graph.potential;
}

/** For debts this start is "all paid", and what the solver then routes is what cannot be. */
function startAtCheaperBounds({ arcCount, cost, lower, upper }: Network, flow: Float64Array): void {
  for (let arc = 0; arc < arcCount; arc++) {
    if (cost[arc] !== 0) flow[arc] = cost[arc] < 0 ? upper[arc] : lower[arc];
  }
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

/** Without costs every edge is tight, and one maximum flow leaves only what can go nowhere. */
function proveInfeasible(network: Network): Cut[] {
  const graph = buildResidual({ ...network, cost: new Float64Array(network.arcCount) }, network.lower);
  new PrimalDual(graph).pushAlongTightEdges();
  return findCuts(graph);
}
