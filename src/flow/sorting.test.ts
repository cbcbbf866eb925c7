import fc from "fast-check";
import { expect, it } from "vitest";
import { sortArcs, sortTexts } from "./sorting";

it("puts the shorter first, then goes by code points, and keeps equal texts in their order", () => {
  expect([...sortTexts(["e10", "e9", "", "я", "e9", "z"])]).toEqual([2, 5, 3, 1, 4, 0]);
  expect([...sortTexts(["aa", "😀", "\uffff", "\ufffd", "\ud83d", "\ue000"])]).toEqual([5, 3, 4, 2, 1, 0]);
});

it("orders texts of one length as their UTF-8 bytes", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aя\0\uffff😀😁"), minLength: 4, maxLength: 4 });
  const property = fc.property(fc.array(text, { maxLength: 400, size: "max" }), (given) => {
    const bytes = given.map((each) => Buffer.from(each));
    expect([...sortTexts(given)]).toEqual([...given.keys()].sort((a, b) => bytes[a].compare(bytes[b])));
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
