import fc from "fast-check";
import { expect, it } from "vitest";
import { highest, sortByKey } from "./sorting";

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

it("agrees with sorting all the positive scores", () => {
  const property = fc.property(fc.array(fc.integer({ min: -3, max: 9 })), fc.nat(6), (scores, most) => {
    const sorted = [...scores.keys()].filter((row) => scores[row] > 0).sort((a, b) => scores[b] - scores[a]);
    expect(highest(Float64Array.from(scores), most)).toEqual(sorted.slice(0, most));
  });
  fc.assert(property, { seed: 1 });
});
