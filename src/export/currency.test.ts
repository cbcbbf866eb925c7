import { expect, it } from "vitest";
import { printedCurrency } from "./currency";

it.each([
  ["", null, null, null],
  ["", "EUR", "EUR", null],
  [" руб. ", null, "RUB", "руб."],
  ["points", null, "points", "points"],
  ["₽", "RUB", "RUB", "₽"],
  ["руб.", "EUR", "EUR", null],
  ["руб.", "BYN", "BYN", "руб. (BYN)"],
  ["рублей РФ", "EUR", "EUR", "рублей РФ (EUR)"],
])("takes “%s”, with files in %s, as %s written %s", (typed, inFiles, code, name) => {
  expect(printedCurrency(typed, inFiles)).toEqual({ code, name });
});
