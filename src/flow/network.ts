/**
 * A minimum-cost flow problem. Choose an integer flow on each arc, between its bounds, so that each node sends
 * out `supply` more than it takes in, at the least total cost. Parallel arcs and loops are allowed.
 * Every number is an integer within the bounds of limits.ts. solveFlow.ts defines the terms.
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
  /** Further sets of costs. Each chooses among the flows that are optimal for all the sets before it. */
  readonly tieBreaks?: readonly Float64Array[];
}

/**
 * A feasible flow with optimal potentials. With `reduced cost = cost + potential[tail] - potential[head]`,
 * every arc of positive reduced cost is at its lower bound and every arc of negative reduced cost at its upper.
 */
export interface OptimalFlow {
  readonly flow: Float64Array;
  /** One set for the cost, then one for each tie-break, which decides only where all before it give zero. */
  readonly potentials: readonly Float64Array[];
}

/**
 * The optimum of a similar network, under this one's numbers, or just a feasible flow. It can change which optimum is
 * found, and how soon.
 */
export interface Hint {
  readonly flow: Float64Array;
  readonly potential?: Float64Array;
}

export type Side = "surplus" | "deficit";

/**
 * The proof of infeasibility. The nodes marked in `inside` have a surplus that their arcs cannot carry
 * out, or a deficit that their arcs cannot fill.
 */
export interface Cut {
  readonly inside: Uint8Array;
  readonly side: Side;
}

export type FlowResult =
  | ({ readonly status: "optimal" } & OptimalFlow)
  /** Each cut is a proof by itself. The one with fewer nodes comes first. */
  | { readonly status: "infeasible"; readonly cuts: readonly Cut[] };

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
