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
