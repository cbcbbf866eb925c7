import { expect, it } from "vitest";
import { inOtherUnit } from "./poolUnit";

it.each([
  ["3%", 120_000, "1200"],
  ["1200", 120_000, "3%"],
  ["5", 500, "5%"],
  ["5000%", 200_000_000, "5000"],
])("switches the pool %s to its other unit", (pool, units, switched) => {
  expect(inOtherUnit(pool, { pool: units, total: 4_000_000 }, 2)).toBe(switched);
});
