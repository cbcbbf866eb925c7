import fc from "fast-check";
import { expect, it } from "vitest";
import { sortArcs, sortTexts } from "./sorting";

it("puts the shorter first, then goes by character codes, and keeps equal texts in their order", () => {
  expect([...sortTexts(["e10", "e9", "", "я", "e9", "z"])]).toEqual([2, 5, 3, 1, 4, 0]);
  const texts = fc.constantFrom("01", "0123456789", "aя№\uffff\0").chain((letters) =>
    fc.array(fc.string({ unit: fc.constantFrom(...letters), maxLength: 11 }), {
      maxLength: 400,
      size: "max",
    }),
  );
  const property = fc.property(texts, (given) => {
    const compared = [...given.keys()].sort(
      (a, b) =>
        given[a].length - given[b].length || Number(given[a] > given[b]) - Number(given[a] < given[b]),
    );
    expect([...sortTexts(given)]).toEqual(compared);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it("bundles parallel arcs under new numbers, and keeps their order", () => {
  const numberOf = Int32Array.of(3, 0, 4, 1, 2);
  const arcs = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 300, size: "max" });
  const property = fc.property(arcs, (given) => {
    const [tails, heads] = [0, 1].map((end) => Int32Array.from(given, (arc) => arc[end]));
    const { order, first, tail, head } = sortArcs({ tail: tails, head: heads }, numberOf);
    const named = given.map(([from, to]) => `${numberOf[from]}>${numberOf[to]}`);
    const expected = [...new Set(named)]
      .sort()
      .map((name) => [name, [...named.keys()].filter((arc) => named[arc] === name)]);
    expect(
      [...tail].map((from, b) => [`${from}>${head[b]}`, [...order.subarray(first[b], first[b + 1])]]),
    ).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
