import { balanceByScaling } from "./costScaling";
import { findCuts } from "./cut";
import { layOutEdges, residualOf } from "./layout";
import { checkNetwork } from "./limits";
import { numberByNeighbourhood, renumber } from "./locality";
import type { Cut, FlowResult, Network } from "./network";
import { PrimalDual, type OnShare } from "./primalDual";
import { writeFlow } from "./residual";
import { chooseStart } from "./start";
import { breakTies } from "./tieBreaks";

/**
 * Solves a minimum-cost flow problem exactly, and returns the proof with the answer (see network.ts).
 *
 * All arithmetic is on whole numbers held in doubles. Rather than pass a bound of limits.ts, where it would
 * stop being exact, the solver throws a LimitError. It takes about 70 bytes for each arc, and does not recurse.
 */
export function solveFlow(network: Network, onShare: OnShare = () => undefined): FlowResult {
  checkNetwork(network);
  const renumbered = numberByNeighbourhood(network);
  if (!renumbered) return solveInStages(network, onShare);

  const result = solveInStages(renumber(network, renumbered), onShare);
  const restore = <Column extends Float64Array | Uint8Array>(byNode: Column): Column =>
    byNode.map((_, node) => byNode[renumbered[node]]) as Column;
  return result.status === "optimal"
    ? { ...result, potentials: result.potentials.map(restore) }
    : { ...result, cuts: result.cuts.map((cut) => ({ ...cut, inside: restore(cut.inside) })) };
}

function solveInStages(network: Network, onShare: OnShare): FlowResult {
  const graph = chooseStart(layOutEdges(network));
  if (!balanceByScaling(graph, onShare)) return { status: "infeasible", cuts: proveInfeasible(network) };
  const flow = new Float64Array(network.arcCount);
  writeFlow(network, graph, flow);

  return { status: "optimal", flow, potentials: breakTies(network, flow, graph.potential) };
}

/** Without costs every edge is tight, and one maximum flow leaves only what can go nowhere. */
function proveInfeasible(network: Network): Cut[] {
  const free = { ...network, cost: new Float64Array(network.arcCount) };
  const graph = residualOf(free, network.lower);
  new PrimalDual(graph).pushAlongTightEdges();
  return findCuts(graph);
}
