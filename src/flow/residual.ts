import { exactAmount } from "./limits";
import { cheaperBound, type Network } from "./network";

/** The bits of `Residual.ways`. */
export const OUTWARD = 1;
export const INWARD = 2;

export const NO_EDGE = -1;

/**
 * The residual graph of a pseudoflow (within every bound, but not yet balanced), with its node potentials.
 * Each arc is two edges, each the reverse (`mate`) of the other: one raises its flow and the other lowers it, at the
 * opposite cost. The edges that leave `node` are `first[node]` to `first[node + 1] - 1`.
 */
export interface Residual {
  readonly nodeCount: number;
  /** The largest absolute cost of any edge. */
  readonly widestCost: number;
  /** What a node has yet to send: positive for a surplus, negative for a deficit. */
  readonly excess: Float64Array;
  readonly potential: Float64Array;
  readonly first: Int32Array;

  readonly target: Int32Array;
  readonly mate: Int32Array;
  /** In bytes where they fit: there is less memory to fill, and to read in every phase. */
  readonly cost: Int8Array | Float64Array;
  /** The residual capacity: how much more the edge can carry. */
  readonly capacity: Float64Array;
  /** Whether the edge (`OUTWARD`) and its mate (`INWARD`) have residual capacity: all that a search needs. */
  readonly ways: Uint8Array;

  /** By arc: the edge that raises its flow, or `NO_EDGE` for a loop or an arc whose bounds are equal. */
  readonly raising: Int32Array;
}

export function waysOf(capacity: number, mateCapacity: number): number {
  return OUTWARD * Number(capacity > 0) + INWARD * Number(mateCapacity > 0);
}

export function move(excess: Float64Array, from: number, to: number, amount: number): void {
  excess[from] = exactAmount(excess[from] - amount);
  excess[to] = exactAmount(excess[to] + amount);
}

/** Pushing flow never raises this total, so while it is exact, so is every excess. */
export function totalSurplus({ excess }: Residual): number {
  let surplus = 0;
  for (let node = 0; node < excess.length; node++) surplus += Math.max(excess[node], 0);
  return exactAmount(surplus);
}

export function writeFlow(network: Network, { raising, capacity }: Residual, flow: Float64Array): void {
  const { arcCount, upper } = network;

  function flowOn(arc: number): number {
    return raising[arc] === NO_EDGE ? cheaperBound(network, arc) : upper[arc] - capacity[raising[arc]];
  }

  for (let arc = 0; arc < arcCount; arc++) flow[arc] = flowOn(arc);
}
