import { expect, it } from "vitest";
import { createFormat } from "./format";
import { shortOfWhole } from "./numbers";

it.each([
  [0.5, "50.0%", "50.00"],
  [0.99949, "99.9%", "99.95"],
  [1 - 2 ** -53, "99.9%", "99.99"],
  [1, "100.0%", "100.00"],
])("shows a share of %d as the whole only if it is", (share, onScreen, withTwoDecimals) => {
  expect(createFormat("en", 2).percent(share)).toBe(onScreen);
  expect((100 * shortOfWhole(share, 2)).toFixed(2)).toBe(withTwoDecimals);
});
