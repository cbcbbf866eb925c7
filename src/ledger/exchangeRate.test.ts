import { expect, it } from "vitest";
import { converter, formatExchangeRate, fractionOf, inverse, times } from "./exchangeRate";

it("holds a rate and a cross rate exactly", () => {
  expect(fractionOf("61.2500", "100")).toEqual({ numerator: 49n, denominator: 80n });
  const cross = times(fractionOf("0.1"), inverse(fractionOf("0.3")));
  expect(cross).toEqual({ numerator: 1n, denominator: 3n });
  expect(converter(cross, 2, 2)(Number.MAX_SAFE_INTEGER - 1)).toBe(3002399751580330n);
  expect([formatExchangeRate(cross), formatExchangeRate(fractionOf("0.00006112"))]).toEqual([
    "0.333333333333",
    "0.00006112",
  ]);
});

it.each([["0"], ["0.00"], ["-1"], [""], ["5", "0"]])("takes %s for no rate", (...texts) => {
  expect(fractionOf(...texts)).toBeNull();
});

it("rounds a value half up, between units of any size", () => {
  // As a double, 1.005 is just below the half.
  expect([100, 99].map(converter(fractionOf("1.005"), 2, 2))).toEqual([101n, 99n]);
  expect(converter(fractionOf("0.006112"), 0, 2)(1000)).toBe(611n);
  expect(converter(fractionOf("163.5"), 2, 0)(100)).toBe(164n);
});
