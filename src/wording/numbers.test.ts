import fc from "fast-check";
import { expect, it } from "vitest";
import { formatUnits } from "../ledger/money";
import { createFormat } from "./format";
import { localDecimal, plainDecimal, shortOfWhole } from "./numbers";

it.each([
  [0.5, "50.0%", "50.00"],
  [0.99949, "99.9%", "99.95"],
  [1 - 2 ** -53, "99.9%", "99.99"],
  [1, "100.0%", "100.00"],
])("shows a share of %d as the whole only if it is", (share, onScreen, withTwoDecimals) => {
  expect(createFormat("en", 2).percent(share)).toBe(onScreen);
  expect((100 * shortOfWhole(share, 2)).toFixed(2)).toBe(withTwoDecimals);
});

it.each([
  ["1,250", "en", "1250"],
  ["1,250", "ru", "1.250"],
  ["0,125", "en", "0.125"],
  ["1,5", "en", "1.5"],
  ["1 250 000,75", "ru", "1250000.75"],
  ["2.5", "ru", "2.5"],
  [".5", "en", "0.5"],
  ["7.", "en", "7"],
  ["1,2,3", "en", null],
  ["1.250,5", "ru", null],
  ["-4", "en", null],
  ["1e3", "en", null],
  ["", "en", null],
])("reads %j typed in %s as %j", (typed, language, plain) => {
  expect(plainDecimal(typed, language)).toBe(plain);
});

it.each(["en", "ru"])("reads back what a field shows in %s", (language) => {
  for (const exact of ["0", "0.125", "1.250", "1250", "90071992547409.91"])
    expect(plainDecimal(localDecimal(exact, language), language)).toBe(exact);
});

it.each([
  [674_037_360, 3, "674,037.36"],
  [674_037_365, 3, "674,037.365"],
  [683_986_000, 3, "683,986"],
  [-50, 2, "-0.50"],
])("writes %d units of %d decimals in a sentence as %s", (units, decimals, text) => {
  expect(createFormat("en", decimals).amount(units)).toBe(text);
});

it.each([
  [101_500_000, "101.5M"],
  [-12_345_000, "-12.3M"],
  [1_254_000, "1.25M"],
  [1_254_000_000, "1.25B"],
  [101_500, "102K"],
  [0, "0"],
])("rounds %d for a chart as %s", (units, text) => {
  expect(createFormat("en", 0).compact(units)).toBe(text);
});

it.each(["en", "ru"])("writes any figure in %s just as Intl does", (language) => {
  const figures = fc.tuple(fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }), fc.nat(20), fc.nat(6));
  fc.assert(
    fc.property(figures, ([units, dropped, decimals]) => {
      const exact = formatUnits(units / 10n ** BigInt(dropped), decimals);
      const intl = new Intl.NumberFormat(language, { minimumFractionDigits: decimals });
      expect(localDecimal(exact, language)).toBe(intl.format(exact));
    }),
    { seed: 1 },
  );
});
