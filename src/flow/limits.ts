import type { Network } from "./network";

/** Bounds flows, each node's excess, and all surplus together. */
export const MAX_AMOUNT = Number.MAX_SAFE_INTEGER;

/** Bounds costs and potentials, so that a reduced cost, which adds three of them, stays below 2^53. */
export const MAX_COST = 2 ** 51;

/** Thrown when the solver would need a number that a double cannot hold exactly. */
export class LimitError extends RangeError {
  readonly limit: number;

  constructor(readonly quantity: "amounts" | "costs") {
    const limit = quantity === "amounts" ? MAX_AMOUNT : MAX_COST;
    super(`${quantity} pass the limit of ${limit}`);
    this.limit = limit;
  }
}

/** Rounding cannot hide an overflow: a sum of two exact amounts that passes the limit rounds to past it. */
export function exactAmount(amount: number): number {
  if (!(Math.abs(amount) <= MAX_AMOUNT)) throw new LimitError("amounts");
  return amount;
}

export function exactCost(cost: number): number {
  if (!(Math.abs(cost) <= MAX_COST)) throw new LimitError("costs");
  return cost;
}

/** Throws a LimitError for numbers that are too large, and a TypeError for anything that is not a network. */
export function checkNetwork(network: Network): void {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost, tieBreaks = [] } = network;
  const lengthsFit = [tail, head, lower, upper, cost, ...tieBreaks].every(
    ({ length }) => length === arcCount,
  );
  if (!lengthsFit || supply.length !== nodeCount) throw new TypeError("a column has the wrong length");
  for (let node = 0; node < nodeCount; node++) {
    if (!Number.isInteger(exactAmount(supply[node])))
      throw new TypeError(`node ${node} has a fractional supply`);
  }
  const isValid = (arc: number): boolean =>
    Math.min(tail[arc], head[arc]) >= 0 &&
    Math.max(tail[arc], head[arc]) < nodeCount &&
    Number.isInteger(exactAmount(lower[arc])) &&
    Number.isInteger(exactAmount(upper[arc])) &&
    Number.isInteger(exactCost(cost[arc])) &&
    exactAmount(upper[arc] - lower[arc]) >= 0;
  for (let arc = 0; arc < arcCount; arc++) {
    if (!isValid(arc)) throw new TypeError(`arc ${arc} has an unknown end, a fraction, or crossed bounds`);
  }
}
