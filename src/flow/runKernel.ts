// Copies a network into the memory of the WebAssembly kernel, runs it, and copies the answer out.
import { KERNEL_BASE64 } from "./compiledKernel";
import { LimitError } from "./limits";
import type { Cut, FlowResult, Network } from "./network";

export interface SolverOptions {
  /** Called with the estimated share of the work that is done, from 0 to 1. */
  readonly onFraction?: (done: number) => void;
  /** Called with the arcs that are left to solve for, and the surplus to route over them. */
  readonly onStart?: (arcCount: number, surplus: number) => void;
  /** How many phases may run before amounts are scaled. */
  readonly patience?: number;
}

/** Most networks balance in a quarter as many phases. */
const USUAL_PATIENCE = 80;

type Address = number;

/** See kernel/index.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  reserve(bytes: number): Address;
  networkAt(nodeCount: number, arcCount: number, stageCount: number, ...columns: Address[]): Address;
  solve(network: Address, patience: number, withDeficit: Address, withSurplus: Address): number;
}

let compiled: WebAssembly.Module | undefined;
/** Fresh memory is slow to touch, so the next solve has this one's, unless the collector has needed it. */
let lastKernel: WeakRef<Kernel> | undefined;
let listener: SolverOptions = {};

function createKernel(): Kernel {
  const refuse = (error: () => Error) => (): never => {
    throw error();
  };
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)));
  const host = {
    refuseAmounts: refuse(() => new LimitError("amounts")),
    refuseCosts: refuse(() => new LimitError("costs")),
    refuseMemory: refuse(() => new RangeError("Out of memory")),
    onStart: (arcCount: number, surplus: number) => listener.onStart?.(arcCount, surplus),
    onFraction: (done: number) => listener.onFraction?.(done),
  };
  const kernel = new WebAssembly.Instance(compiled, { host }).exports as unknown as Kernel;
  lastKernel = new WeakRef(kernel);
  return kernel;
}

/** The kernel checks no index, so the network must have passed `checkNetwork`. */
export function runKernel(network: Network, options: SolverOptions): FlowResult {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost, tieBreaks = [] } = network;
  const costs = [cost, ...tieBreaks];
  const kernel = lastKernel?.deref() ?? createKernel();
  kernel.reset();

  /** Arrays of one kind, end to end. */
  function put(...arrays: (Float64Array | Int32Array)[]): Address {
    const size = arrays[0].byteLength;
    const start = kernel.reserve(arrays.length * size);
    arrays.forEach(({ buffer, byteOffset }, i) =>
      new Uint8Array(kernel.memory.buffer, start + i * size).set(new Uint8Array(buffer, byteOffset, size)),
    );
    return start;
  }
  const given = [put(supply), put(tail), put(head), put(lower), put(upper), put(...costs)];
  const flow = kernel.reserve(cost.byteLength);
  const potentials = kernel.reserve(costs.length * supply.byteLength);
  const cuts = { deficit: kernel.reserve(nodeCount), surplus: kernel.reserve(nodeCount) };
  const copy = kernel.networkAt(nodeCount, arcCount, costs.length, ...given, flow, potentials);

  let most = 0;
  // Each scaling step reports its progress from zero, but progress must not go backwards.
  listener = { ...options, onFraction: (done) => options.onFraction?.((most = Math.max(most, done))) };
  let isFeasible: number;
  try {
    isFeasible = kernel.solve(copy, options.patience ?? USUAL_PATIENCE, cuts.deficit, cuts.surplus);
  } finally {
    listener = {};
  }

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
