import { expect, it } from "vitest";
import { unitOf } from "./headers";

it.each([
  ["Amount (A/P)", null],
  ["Amount (A/P), USD", "USD"],
  ["Сумма, р.", "RUB"],
])("finds in %j the currency %s", (header, currency) => {
  expect(unitOf(header).currency).toBe(currency);
});
