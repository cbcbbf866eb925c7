// Minimum-cost flow, by the primal-dual method with cost scaling and capacity scaling.
//
// Definitions. A network (network.ts) has n nodes and m arcs. Each node v has a supply, negative for a demand. Each
// arc has a tail, a head, lower and upper bounds, and a cost for each unit of flow. C is the largest absolute cost.
// - A pseudoflow gives each arc an integer flow within its bounds.
// - excess(v) = supply(v) + inflow(v) - outflow(v). A positive excess is a surplus, and a negative one a deficit.
// - A pseudoflow is a feasible flow if every excess is zero. The problem is to find one of least total cost.
// - The residual graph (kernel/residual.ts) has two edges for each arc: a forward one, with the arc's cost and a residual
//   capacity of upper - flow, and a reverse one, with the opposite cost and a residual capacity of flow - lower.
// - Given a potential for each node, an edge from v to w has reduced cost = cost + potential(v) - potential(w).
//   An edge of zero reduced cost is tight, or admissible.
//
// Optimality condition. A feasible flow is optimal if and only if there are potentials under which no edge with
// residual capacity has a negative reduced cost (complementary slackness). No feasible flow exists if and only if
// some set of nodes has more net supply, or more net demand, than the arcs across its cut can carry. The solver
// returns the potentials or the cut, and verify.ts checks either one independently.
//
// Algorithm, in kernel/. It keeps a pseudoflow that meets the optimality condition, and removes its excesses in phases
// (primalDual.ts). A phase updates the potentials by Dijkstra's algorithm (repricer.ts), and then sends a maximum
// flow along the tight edges by push-relabel (pushRelabel.ts). Large costs are scaled (costScaling.ts), and so are
// the amounts if the phases become many (amountScaling.ts). A sparse circulation is first cut down to the arcs that
// lie on a cycle (cyclicCore.ts).
//
// Complexity. There are O(log C) cost scaling steps, and one more solve at most for each tie-break. A phase costs
// one shortest-path search, O(m log n), and one maximum flow. Each phase lowers the total surplus by at least 1, so
// that total bounds the phases of a step; in practice there are usually under twenty. Memory is O(n + m), about 110
// bytes for each arc, and nothing recurses.
//
// Overflow. Networks and results are doubles, and the kernel works in 64-bit integers. Flows, excesses and the total surplus must stay within 2^53 - 1. Costs and
// potentials must stay within 2^51, so that a reduced cost, a sum of three, is exact. Past either bound the solver
// throws a LimitError (limits.ts), and never rounds.

import { checkNetwork } from "./limits";
import type { FlowResult, Network } from "./network";
import { runKernel, type SolverOptions } from "./runKernel";

/** Returns an optimal flow with its potentials, or the cuts that prove the network infeasible. */
export function solveFlow(network: Network, options: SolverOptions = {}): FlowResult {
  checkNetwork(network);
  return runKernel(network, options);
}
