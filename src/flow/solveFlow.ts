// Minimum-cost flow, by the primal-dual method with cost scaling and capacity scaling.
//
// Definitions. A network (network.ts) has n nodes and m arcs. Each node v has a supply, negative for a demand. Each
// arc has a tail, a head, lower and upper bounds, and a cost for each unit of flow. C is the largest absolute cost.
// - A pseudoflow gives each arc an integer flow within its bounds.
// - excess(v) = supply(v) + inflow(v) - outflow(v). A positive excess is a surplus, and a negative one a deficit.
// - A pseudoflow is a feasible flow if every excess is zero. The problem is to find one of least total cost.
// - The residual graph (residual.ts) has two edges for each arc: a forward one, with the arc's cost and a residual
//   capacity of upper - flow, and a reverse one, with the opposite cost and a residual capacity of flow - lower.
// - Given a potential for each node, an edge from v to w has reduced cost = cost + potential(v) - potential(w).
//   An edge of zero reduced cost is tight, or admissible.
//
// Optimality condition. A feasible flow is optimal if and only if there are potentials under which no edge with
// residual capacity has a negative reduced cost (complementary slackness). No feasible flow exists if and only if
// some set of nodes has more net supply, or more net demand, than the arcs across its cut can carry. The solver
// returns the potentials or the cut, and verify.ts checks either one independently.
//
// Algorithm. The solver keeps a pseudoflow that meets the optimality condition, and removes its excesses in phases
// (primalDual.ts). A phase updates the potentials by Dijkstra's algorithm (repricer.ts), and then sends a maximum
// flow along the tight edges by push-relabel (pushRelabel.ts). Large costs are scaled (costScaling.ts), and so are
// the amounts if the phases become many (amountScaling.ts). A sparse circulation is first cut down to the arcs that
// lie on a cycle (cyclicCore.ts).
//
// Complexity. There are O(log C) cost scaling steps, and one more solve at most for each tie-break. A phase costs
// one shortest-path search, O(m log n), and one maximum flow. Each phase lowers the total surplus by at least 1, so
// that total bounds the phases of a step; in practice there are usually under twenty. Memory is O(n + m), about 70
// bytes for each arc, and nothing recurses.
//
// Overflow. Integers are held in doubles. Flows, excesses and the total surplus must stay within 2^53 - 1. Costs and
// potentials must stay within 2^51, so that a reduced cost, a sum of three, is exact. Past either bound the solver
// throws a LimitError (limits.ts), and never rounds.

import { balanceByCostScaling } from "./costScaling";
import { findCuts } from "./cut";
import { cyclicCore } from "./cyclicCore";
import { layOutEdges, residualOf } from "./layout";
import { checkNetwork } from "./limits";
import { numberByNeighbourhood, renumber } from "./locality";
import type { Cut, FlowResult, Network } from "./network";
import { PrimalDual, type OnSolverProgress } from "./primalDual";
import { writeFlow } from "./residual";
import { chooseStart } from "./start";
import { breakTies } from "./tieBreaks";

/** Returns an optimal flow with its potentials, or the cuts that prove the network infeasible. */
export function solveFlow(network: Network, onFraction: OnSolverProgress = () => undefined): FlowResult {
  checkNetwork(network);
  const core = cyclicCore(network);
  const result = solveRenumbered(core?.network ?? network, onFraction);
  return core && result.status === "optimal" ? { ...result, ...core.extend(result) } : result;
}

function solveRenumbered(network: Network, onFraction: OnSolverProgress): FlowResult {
  const renumbered = numberByNeighbourhood(network);
  if (!renumbered) return solveInStages(network, onFraction);

  const result = solveInStages(renumber(network, renumbered), onFraction);
  const restore = <Values extends Float64Array | Uint8Array>(byNode: Values): Values =>
    byNode.map((_, node) => byNode[renumbered[node]]) as Values;
  return result.status === "optimal"
    ? { ...result, potentials: result.potentials.map(restore) }
    : { ...result, cuts: result.cuts.map((cut) => ({ ...cut, inside: restore(cut.inside) })) };
}

function solveInStages(network: Network, onFraction: OnSolverProgress): FlowResult {
  const graph = chooseStart(layOutEdges(network));
  if (!balanceByCostScaling(graph, onFraction))
    return { status: "infeasible", cuts: proveInfeasible(network) };
  const flow = new Float64Array(network.arcCount);
  writeFlow(network, graph, flow);

  return { status: "optimal", flow, potentials: breakTies(network, flow, graph.potential) };
}

/** Without costs every edge is tight, and one maximum flow leaves only the excess that cannot be routed. */
function proveInfeasible(network: Network): Cut[] {
  const free = { ...network, cost: new Float64Array(network.arcCount) };
  const graph = residualOf(free, network.lower);
  new PrimalDual(graph).pushAlongTightEdges();
  return findCuts(graph);
}
