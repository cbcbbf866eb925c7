// Copies a network into the memory of the kernel, runs it, and copies the answer out.
import { put, withKernel, type Address, type Kernel, type KernelListener } from "./loadKernel";
import type { Cut, FlowResult, Network } from "./network";

export interface SolverOptions extends KernelListener {
  /** How many phases may run before amounts are scaled. */
  readonly patience?: number;
}

/** Most networks balance in a quarter as many phases. */
const USUAL_PATIENCE = 80;

/** The kernel checks no index, so the network must have passed `checkNetwork`. */
export function runKernel(network: Network, options: SolverOptions): FlowResult {
  let most = 0;
  return withKernel((kernel) => solveIn(kernel, network, options.patience ?? USUAL_PATIENCE), {
    ...options,
    // Each scaling step reports its progress from zero, but progress must not go backwards.
    onFraction: (done) => options.onFraction?.((most = Math.max(most, done))),
  });
}

function solveIn(kernel: Kernel, network: Network, patience: number): FlowResult {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost, tieBreaks = [] } = network;
  const costs = [cost, ...tieBreaks];
  const given = [[supply], [tail], [head], [lower], [upper], costs].map((arrays) => put(kernel, ...arrays));
  const flow = kernel.reserve(cost.byteLength);
  const potentials = kernel.reserve(costs.length * supply.byteLength);
  const cuts = { deficit: kernel.reserve(nodeCount), surplus: kernel.reserve(nodeCount) };
  const copy = kernel.networkAt(nodeCount, arcCount, costs.length, ...given, flow, potentials);
  const isFeasible = kernel.solve(copy, patience, cuts.deficit, cuts.surplus);

  const { buffer } = kernel.memory;
  const doubles = (start: Address, count: number): Float64Array =>
    new Float64Array(buffer, start, count).slice();
  if (isFeasible)
    return {
      status: "optimal",
      flow: doubles(flow, arcCount),
      potentials: costs.map((_, stage) => doubles(potentials + stage * supply.byteLength, nodeCount)),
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
