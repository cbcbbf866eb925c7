import { describe, expect, it } from "vitest";
import { comparePrices, isBest, marginOf, type Movement } from "./proof";
import { proofOf } from "./testing/writtenPlans";

describe("the sign of a margin", () => {
  const paying: Movement = { from: "enterprise", to: "enterprise", gain: 1n };

  it.each<[string, bigint, number, bigint, number, number]>([
    ["a gain above the drop in price", 3n, 5, 7n, 2, 1],
    ["a gain equal to it", 3n, 14, 7n, 6, 0],
    ["a gain below it", 3n, 2, 7n, 1, -1],
    ["one unit of gain past 2^53", 2n ** 30n + 1n, 2 ** 30 + 1, 2n ** 30n, 2 ** 30 + 2, 1],
    ["one unit of loss past 2^53", 2n ** 30n + 1n, 2 ** 30 - 1, 2n ** 30n, 2 ** 30, -1],
    ["a cost and a rise one unit apart past 2^53", -(2n ** 30n) - 1n, 2 ** 30 - 1, 2n ** 30n, -(2 ** 30), 1],
    ["a gain that only just passes 2^53", 2n ** 53n + 1n, 1, 2n ** 52n, 2, 1],
    ["a step that no double holds", 2n ** 60n, 1, 2n ** 60n + 1n, 1, -1],
  ])("is exact for %s", (_, gain, rate, step, drop, sign) => {
    const proof = proofOf({ objective: { enterprise: [drop + 9, 9] } }, step);
    expect(Math.sign(marginOf(proof, { ...paying, gain })(0, 1, rate))).toBe(sign);
  });

  it.each<[string, number[], Movement["tieBreak"], boolean, number]>([
    ["the objective comes before any tie-break", [1, -5, -5], "leastBorrowing", true, 1],
    ["the first tie-break comes before the second", [0, -1, 5], undefined, true, -1],
    ["the second tie-break decides last", [0, 0, 1], undefined, true, 1],
    ["a line that no tie-break counts is free", [0, 0, 0], undefined, true, 0],
    ["a line that is counted costs 1", [0, 0, 0], "leastBorrowing", true, -1],
    ["a line costs 1 under its own tie-break only", [0, 1, 0], "leastBorrowing", true, 0],
    ["a line costs nothing under an earlier tie-break", [0, 1, -5], "leastBarter", true, 1],
    ["a line that is not counted is free", [0, 0, 0], "leastBorrowing", false, 0],
    ["a tie-break that is not in force counts nothing", [0, 0, 0], "leastFreeDebt", true, 0],
  ])("follows the criteria in order: %s", (_, rises, tieBreak, counted, sign) => {
    const [objective, leastBorrowing, leastBarter] = rises.map((rise) => ({ enterprise: [3, 3 + rise] }));
    const margin = marginOf(proofOf({ objective, leastBorrowing, leastBarter }), { ...paying, tieBreak });
    expect(Math.sign(margin(0, 1, 0, 0, counted))).toBe(sign);
  });
});

it.each([
  [[1, -5], 1],
  [[-1, 5], -1],
  [[0, 2], 1],
  [[0, 0], 0],
])("orders two prices that differ by %j by the first difference", (differences, sign) => {
  const prices = differences.map((difference) => Float64Array.of(3 + difference, 3));
  expect(Math.sign(comparePrices(prices, 0, 1))).toBe(sign);
});

it.each([
  [1, [5]],
  [0, [2, 3, 4, 5]],
  [-1, [2]],
])("at a margin of %d, a line between 2 and 5 is best at %j", (margin, best) => {
  expect([2, 3, 4, 5].filter((amount) => isBest(margin, amount, 2, 5))).toEqual(best);
});
