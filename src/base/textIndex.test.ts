import fc from "fast-check";
import { expect, it } from "vitest";
import { ABSENT, hashOf, TextIndex } from "./textIndex";

it("answers as a map does", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aБ\0"), maxLength: 6 }), {
    maxLength: 300,
    size: "max",
  });
  const property = fc.property(texts, texts, (entered, asked) => {
    const index = new TextIndex();
    entered.forEach((text, value) => index.set(text, value));
    const expected = asked.map((text) => entered.lastIndexOf(text));
    expect(asked.map((text) => index.get(text))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it("keeps apart two texts with one hash", () => {
  const [one, other] = ["E114326", "E166649"];
  expect(hashOf(one)).toBe(hashOf(other));
  const index = new TextIndex();
  index.set(one, 0);
  expect([index.get(one), index.get(other)]).toEqual([0, ABSENT]);
  index.set(other, 1);
  expect([index.get(one), index.get(other)]).toEqual([0, 1]);
});
