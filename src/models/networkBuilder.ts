import { exactCost, MAX_AMOUNT } from "../flow/limits";
import { allocateNetwork, type Network } from "../flow/network";
import type { Criterion } from "./proof";
import { SolveError } from "./solveError";

const MAX_ARCS = 50_000_000;

/** The arcs `start` to `end - 1`. */
export interface ArcRange {
  readonly start: number;
  readonly end: number;
}

interface Arcs extends Pick<Network, "tail" | "head" | "upper"> {
  readonly lower: Float64Array | null;
  readonly cost: Float64Array | number;
}

export function greatestCommonDivisor(left: number, right: number): number {
  while (right !== 0) [left, right] = [right, left % right];
  return Math.abs(left);
}

/**
 * Stands for "no limit" on an arc that never needs to carry more than `most`. It must never fill up: a full arc
 * lets the potentials at its ends differ by any amount, and they would then be no prices of the model.
 */
export function unlimitedAbove(most: number): number {
  return Math.min(most + 1, MAX_AMOUNT);
}

/** Grows a network arc by arc. The first nodes are the enterprises, under their own numbers. */
export class NetworkBuilder {
  arcCount = 0;
  private arcs: Network;

  constructor(
    private nodeCount: number,
    expectedArcs: number,
  ) {
    this.arcs = allocateNetwork(0, Math.min(expectedArcs, MAX_ARCS));
  }

  /** Returns the number of the first new node. */
  addNodes(count = 1): number {
    this.nodeCount += count;
    return this.nodeCount - count;
  }

  addArc(tail: number, head: number, upper: number, cost: number, lower = 0): number {
    if (this.arcCount === this.arcs.arcCount) this.grow();
    const arc = this.arcCount++;
    this.arcs.tail[arc] = tail;
    this.arcs.head[arc] = head;
    this.arcs.upper[arc] = upper;
    this.arcs.cost[arc] = exactCost(cost);
    // Memory that is never written is never committed, and most networks have no lower bounds.
    if (lower !== 0) this.arcs.lower[arc] = lower;
    return arc;
  }

  /** Adds many arcs at once. One `cost` may serve for all. */
  addArcs({ tail, head, lower, upper, cost }: Arcs): void {
    const start = this.arcCount;
    while (this.arcs.arcCount < start + tail.length) this.grow();
    // Arcs that fill the network are kept, not copied. Any further arc makes it grow, so they are never written to.
    if (tail.length === this.arcs.arcCount) this.arcs = { ...this.arcs, tail, head, upper };
    else {
      this.arcs.tail.set(tail, start);
      this.arcs.head.set(head, start);
      this.arcs.upper.set(upper, start);
    }
    const { arcs } = this;
    this.arcCount += tail.length;
    if (lower) arcs.lower.set(lower, start);
    if (typeof cost === "number") arcs.cost.fill(exactCost(cost), start, this.arcCount);
    else for (let i = 0; i < cost.length; i++) arcs.cost[start + i] = exactCost(cost[i]);
  }

  /** Runs `add` and returns the arcs that it added. */
  addRange(add: () => void): ArcRange {
    const start = this.arcCount;
    add();
    return { start, end: this.arcCount };
  }

  /** Adds an arc for each row. */
  addEach(rows: Iterable<number>, add: (row: number) => void): ArcRange {
    return this.addRange(() => {
      for (const row of rows) add(row);
    });
  }

  /** For each criterion after the objective, a cost of 1 on the arcs that it counts. All arcs must have been added. */
  tieBreaks(criteria: readonly Criterion[], counted: Partial<Record<Criterion, ArcRange>>): Float64Array[] {
    return criteria.slice(1).map((criterion) => {
      const { start = 0, end = 0 } = counted[criterion] ?? {};
      return new Float64Array(this.arcCount).fill(1, start, end);
    });
  }

  /** Costs are divided by `costUnit`, their greatest common divisor: the smaller they are, the faster the solver. */
  finish(
    supplies: ArrayLike<number>,
    tieBreaks: readonly Float64Array[],
  ): { network: Network; costUnit: number } {
    const { nodeCount, arcCount, arcs } = this;
    const cost = arcs.cost.subarray(0, arcCount);
    let costUnit = 0;
    for (let arc = 0; arc < arcCount && costUnit !== 1; arc++) {
      if (Math.abs(cost[arc]) !== costUnit) costUnit = greatestCommonDivisor(cost[arc], costUnit);
    }
    if (costUnit > 1) for (let arc = 0; arc < arcCount; arc++) cost[arc] /= costUnit;

    const supply = new Float64Array(nodeCount);
    supply.set(supplies);
    const network: Network = {
      nodeCount,
      arcCount,
      supply,
      cost,
      tail: arcs.tail.subarray(0, arcCount),
      head: arcs.head.subarray(0, arcCount),
      lower: arcs.lower.subarray(0, arcCount),
      upper: arcs.upper.subarray(0, arcCount),
      tieBreaks,
    };
    return { network, costUnit: Math.max(costUnit, 1) };
  }

  private grow(): void {
    if (this.arcs.arcCount === MAX_ARCS)
      throw new SolveError({ code: "network-too-large", limit: String(MAX_ARCS) });
    const larger = allocateNetwork(0, Math.min(2 * this.arcs.arcCount + 16, MAX_ARCS));
    for (const column of ["tail", "head", "lower", "upper", "cost"] as const)
      larger[column].set(this.arcs[column]);
    this.arcs = larger;
  }
}
