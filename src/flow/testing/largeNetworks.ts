import fc from "fast-check";
import type { ArcRow } from "./networkOf";

/** Seeded debts between any two of `size` nodes, each with a weight up to `heaviest`. */
export function mixedDebts(size: number, count: number, heaviest: number, seed: number): ArcRow[] {
  const upTo = (max: number) => fc.noBias(fc.integer({ min: 0, max }));
  const debts = fc.tuple(upTo(size - 1), upTo(size - 1), upTo(9999), upTo(heaviest - 1));
  return fc
    .sample(debts, { numRuns: count, seed })
    .map(([from, to, amount, weight]) => [from, to, 0, 1 + amount, -1 - weight]);
}
