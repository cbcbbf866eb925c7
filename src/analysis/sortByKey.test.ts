import fc from "fast-check";
import { expect, it } from "vitest";
import { sortByKey } from "./sortByKey";

it("orders any doubles as a stable comparison sort does", () => {
  const key = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -3, max: 3 }),
    fc.maxSafeInteger(),
    fc.constant(-0),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 60 }), (keys) => {
      const expected = [...keys.keys()].sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
      expect([...sortByKey(Float64Array.from(keys))]).toEqual(expected);
    }),
    { seed: 1 },
  );
});
