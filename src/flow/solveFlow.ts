// Minimum-cost flow, by the primal-dual method with cost and capacity scaling, and by the network simplex.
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
// flow along the tight edges by push-relabel (pushRelabel.ts). Large costs are scaled (costScaling.ts). A sparse
// circulation is first cut down to the arcs that lie on a cycle (cyclicCore.ts). Each scaling step of a large network
// starts from an estimate (start.ts), and a solve may start from the optimum of a similar network (warmStart.ts).
// The network simplex (simplex.ts) can start from any pseudoflow. It does all the work where costs are large and few
// are negative, and takes over where the phases become many: method.ts chooses. If too much is left for it then, the
// amounts are scaled instead (amountScaling.ts).
//
// Complexity of the primal-dual method. There are O(log C) cost scaling steps, and one more solve at most for each
// tie-break. A phase costs one shortest-path search, O(m log n), and one maximum flow. Each phase lowers the total
// surplus by at least 1, so that total bounds the phases of a step; in practice there are usually under twenty.
// Memory is O(n + m), about 110 bytes for each arc, and nothing recurses.
//
// Overflow. Networks and results are doubles, and the kernel works in 64-bit integers. Flows, excesses and the total surplus must stay within 2^53 - 1. Costs and
// potentials must stay within 2^51, so that a reduced cost, a sum of three, is exact. Past either bound the solver
// throws a LimitError (limits.ts), and never rounds.

import { put, withKernel, type Address, type Kernel, type KernelListener } from "./loadKernel";
import type { Cut, FlowResult, Hint, Network } from "./network";

export interface SolverOptions extends KernelListener {
  /** How many phases a scaling step may take before the simplex takes over, or amounts are scaled. */
  readonly patience?: number;
  readonly hint?: Hint;
}

/** Most networks balance in a third as many phases. */
const USUAL_PATIENCE = 60;

/** Throws a LimitError for numbers that are too large, and a TypeError for anything that is not a network. */
export function checkNetwork(network: Network): void {
  withKernel((kernel) => copyIn(kernel, network));
}

/** Returns an optimal flow with its potentials, or the cuts that prove the network infeasible. Throws as `checkNetwork` does. */
export function solveFlow(network: Network, options: SolverOptions = {}): FlowResult {
  let most = 0;
  return withKernel((kernel) => solveIn(kernel, network, options), {
    ...options,
    // Each scaling step reports its progress from zero, but progress must not go backwards.
    onFraction: (done) => options.onFraction?.((most = Math.max(most, done))),
  });
}

/** Checks the network too. Returns where its copy is, and where its optimum will be. */
function copyIn(kernel: Kernel, network: Network): Record<"copy" | "flow" | "potentials", Address> {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost, tieBreaks = [] } = network;
  const costs = [cost, ...tieBreaks];
  const lengthsFit = [tail, head, lower, upper, ...costs].every(({ length }) => length === arcCount);
  if (!lengthsFit || supply.length !== nodeCount) throw new TypeError("a column has the wrong length");
  const given = [[supply], [tail], [head], [lower], [upper], costs].map((arrays) => put(kernel, ...arrays));
  const flow = kernel.reserve(cost.byteLength);
  const potentials = kernel.reserve(costs.length * supply.byteLength);
  const copy = kernel.networkAt(nodeCount, arcCount, costs.length, ...given, flow, potentials);
  kernel.checkNetwork(copy);
  return { copy, flow, potentials };
}

function solveIn(
  kernel: Kernel,
  network: Network,
  { patience = USUAL_PATIENCE, hint }: SolverOptions,
): FlowResult {
  const { nodeCount, arcCount, supply, cost, tieBreaks = [] } = network;
  const { copy, flow, potentials } = copyIn(kernel, network);
  if (hint?.flow.length === arcCount) {
    new Float64Array(kernel.memory.buffer, flow).set(hint.flow);
    if (hint.potential?.length === nodeCount) {
      new Float64Array(kernel.memory.buffer, potentials).set(hint.potential);
      kernel.acceptOptimum(copy);
    } else kernel.acceptFlow(copy);
  }
  const cuts = { deficit: kernel.reserve(nodeCount), surplus: kernel.reserve(nodeCount) };
  const isFeasible = kernel.solve(copy, patience, cuts.deficit, cuts.surplus);

  const { buffer } = kernel.memory;
  const doubles = (start: Address, count: number): Float64Array =>
    new Float64Array(buffer, start, count).slice();
  if (isFeasible)
    return {
      status: "optimal",
      flow: doubles(flow, arcCount),
      potentials: [cost, ...tieBreaks].map((_, stage) =>
        doubles(potentials + stage * supply.byteLength, nodeCount),
      ),
    };
  const sides = ["deficit", "surplus"] as const;
  return infeasible(
    sides.map((side) => ({ side, inside: new Uint8Array(buffer, cuts[side], nodeCount).slice() })),
  );
}

function infeasible(cuts: readonly Cut[]): FlowResult {
  const sizeOf = ({ inside }: Cut): number => inside.reduce((sum, mark) => sum + mark, 0);
  return {
    status: "infeasible",
    cuts: cuts.filter((cut) => sizeOf(cut) > 0).sort((a, b) => sizeOf(a) - sizeOf(b)),
  };
}
