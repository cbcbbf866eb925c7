// The WebAssembly kernel, and the way into its memory.
import { WASM_BASE64 } from "./compiledKernel";
import { LimitError } from "./limits";

export interface KernelListener {
  /** Called with the estimated share of the work that is done, from 0 to 1. */
  readonly onFraction?: (done: number) => void;
  /** Called with the arcs that are left to solve for, and the surplus to route over them. */
  readonly onStart?: (arcCount: number, surplus: number) => void;
}

export type Address = number;

/** See kernel/index.ts. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  reserve(bytes: number): Address;
  networkAt(nodeCount: number, arcCount: number, stageCount: number, ...columns: Address[]): Address;
  numberByNeighbourhood(
    nodeCount: number,
    arcCount: number,
    tail: Address,
    head: Address,
    numberOf: Address,
  ): number;
  sortArcs(nodeCount: number, arcCount: number, ...columns: Address[]): number;
  checkNetwork(network: Address): void;
  acceptFlow(network: Address): void;
  acceptOptimum(network: Address): void;
  solve(network: Address, patience: number, withDeficit: Address, withSurplus: Address): number;
}

let compiled: WebAssembly.Module | undefined;
/** Fresh memory is slow to touch, so the next solve has this one's, unless the collector has needed it. */
let lastKernel: WeakRef<Kernel> | undefined;
let listener: KernelListener = {};

function createKernel(): Kernel {
  const refuse =
    (error: (place: number) => Error) =>
    (place: number): never => {
      throw error(place);
    };
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(WASM_BASE64), (byte) => byte.charCodeAt(0)));
  const host = {
    refuseAmounts: refuse(() => new LimitError("amounts")),
    refuseCosts: refuse(() => new LimitError("costs")),
    refuseMemory: refuse(() => new RangeError("Out of memory")),
    refuseSupply: refuse((node) => new TypeError(`node ${node} has a fractional supply`)),
    refuseArc: refuse((arc) => new TypeError(`arc ${arc} has an unknown end, a fraction, or crossed bounds`)),
    onStart: (arcCount: number, surplus: number) => listener.onStart?.(arcCount, surplus),
    onFraction: (done: number) => listener.onFraction?.(done),
  };
  const kernel = new WebAssembly.Instance(compiled, { host }).exports as unknown as Kernel;
  lastKernel = new WeakRef(kernel);
  return kernel;
}

/** Lends the kernel, with its memory empty. Nothing that points into that memory may outlast `use`. */
export function withKernel<T>(use: (kernel: Kernel) => T, listening: KernelListener = {}): T {
  const kernel = lastKernel?.deref() ?? createKernel();
  kernel.reset();
  listener = listening;
  try {
    return use(kernel);
  } finally {
    listener = {};
  }
}

/** Copies in arrays of one kind and length, end to end. */
export function put(kernel: Kernel, ...arrays: ArrayBufferView[]): Address {
  const size = arrays[0].byteLength;
  const start = kernel.reserve(arrays.length * size);
  arrays.forEach(({ buffer, byteOffset }, i) =>
    new Uint8Array(kernel.memory.buffer, start + i * size).set(new Uint8Array(buffer, byteOffset, size)),
  );
  return start;
}

export function reserveIntegers(kernel: Kernel, count: number): Address {
  return kernel.reserve(count * Int32Array.BYTES_PER_ELEMENT);
}

export function takeIntegers(kernel: Kernel, start: Address, count: number): Int32Array {
  return new Int32Array(kernel.memory.buffer, start, count).slice();
}
