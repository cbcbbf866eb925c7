/**
 * A minimum-cost flow problem. Choose an integer flow on each arc, between its bounds, so that each node sends
 * out `supply` more than it takes in, at the least total cost. Parallel arcs and loops are allowed.
 * Every number is a finite integer of at most 2^53 - 1 in size.
 */
export interface Network {
  readonly nodeCount: number;
  readonly arcCount: number;
  readonly supply: Float64Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
}

/**
 * A flow with the proof that none is cheaper. With `reduced cost = cost + potential[tail] - potential[head]`,
 * every arc of positive reduced cost is at its lower bound and every arc of negative reduced cost at its upper.
 */
export interface OptimalFlow {
  readonly status: "optimal";
  readonly flow: Float64Array;
  readonly potential: Float64Array;
}

/** The proof that no flow exists: the nodes marked in `inside` must send out more than their arcs can carry. */
export interface InfeasibleCut {
  readonly status: "infeasible";
  readonly inside: Uint8Array;
}

export type FlowResult = OptimalFlow | InfeasibleCut;

export function allocateNetwork(nodeCount: number, arcCount: number): Network {
  return {
    nodeCount,
    arcCount,
    supply: new Float64Array(nodeCount),
    tail: new Int32Array(arcCount),
    head: new Int32Array(arcCount),
    lower: new Float64Array(arcCount),
    upper: new Float64Array(arcCount),
    cost: new Float64Array(arcCount),
  };
}
