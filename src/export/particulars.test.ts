import { expect, it } from "vitest";
import { isDate } from "./particulars";

it.each([
  ["2026-06-30", true],
  ["2026-06-31", false],
  ["0226-06-30", false],
  ["", false],
])("takes %j for a date: %s", (text, expected) => {
  expect(isDate(text)).toBe(expected);
});
