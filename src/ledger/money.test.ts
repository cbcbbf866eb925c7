import { expect, it } from "vitest";
import { formatTrimmed, formatUnits, inProportion, MAX_UNITS, parseUnits } from "./money";

it.each<[number | bigint, number, string]>([
  [0, 2, "0.00"],
  [-0, 2, "0.00"],
  [7, 3, "0.007"],
  [-1250, 2, "-12.50"],
  [42, 0, "42"],
  [MAX_UNITS, 2, "90071992547409.91"],
  [10n ** 25n + 1n, 4, "1000000000000000000000.0001"],
])("writes %s units of %i decimals as %s", (units, decimals, text) => {
  expect(formatUnits(units, decimals)).toBe(text);
});

it("trims zeros down to the decimals that it must keep", () => {
  expect([formatTrimmed(1_250_000, 6, 0), formatTrimmed(1_000_000, 6, 2), formatTrimmed(0, 6)]).toEqual([
    "1.25",
    "1.00",
    "0",
  ]);
});

it("reads plain decimals, rounding down and saying so", () => {
  expect(parseUnits(".5", 2)).toEqual({ units: 50n, exact: true });
  expect(parseUnits("12.3400", 2)).toEqual({ units: 1234n, exact: true });
  expect(parseUnits("12.349", 2)).toEqual({ units: 1234n, exact: false });
});

it.each(["", ".", "-1", "1,5", "1e3", " 1"])("does not accept %j as a plain decimal", (text) => {
  expect(parseUnits(text, 2)).toBeNull();
});

it.each([
  [200_00, 400_11, 1200_00, 66_69],
  [1, 1, 2, 1],
  [1, 1, 3, 0],
  [MAX_UNITS, 1, 2, 2 ** 52],
  [MAX_UNITS - 1, MAX_UNITS - 1, MAX_UNITS, MAX_UNITS - 2],
])("takes of %i the share %i / %i, rounded half up", (units, part, whole, share) => {
  expect(inProportion(units, part, whole)).toBe(share);
});
