import fc from "fast-check";
import { expect, it } from "vitest";
import { highest } from "./highest";

it("agrees with sorting all the positive scores", () => {
  const property = fc.property(fc.array(fc.integer({ min: -3, max: 9 })), fc.nat(6), (scores, most) => {
    const sorted = [...scores.keys()].filter((row) => scores[row] > 0).sort((a, b) => scores[b] - scores[a]);
    expect(highest(Float64Array.from(scores), most)).toEqual(sorted.slice(0, most));
  });
  fc.assert(property, { seed: 1 });
});
