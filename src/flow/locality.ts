import { put, reserveIntegers, takeIntegers, withKernel } from "./loadKernel";
import type { Network } from "./network";

/** New numbers for the nodes, close for neighbours, or null for a well-mixed network. See kernel/locality.ts. */
export function numberByNeighbourhood(
  arcs: Pick<Network, "nodeCount" | "arcCount" | "tail" | "head">,
): Int32Array | null {
  const { nodeCount, arcCount, tail, head } = arcs;
  return withKernel((kernel) => {
    const numbers = reserveIntegers(kernel, nodeCount);
    const isLocal = kernel.numberByNeighbourhood(
      nodeCount,
      arcCount,
      put(kernel, tail),
      put(kernel, head),
      numbers,
    );
    return isLocal ? takeIntegers(kernel, numbers, nodeCount) : null;
  });
}
