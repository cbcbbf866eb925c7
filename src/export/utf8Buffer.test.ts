import fc from "fast-check";
import { expect, it } from "vitest";
import { formatUnits } from "../ledger/money";
import { isPlainFigure, Utf8Buffer } from "./utf8Buffer";

it("writes any texts as the built-in encoder does", () => {
  const letters = fc.oneof(
    fc.constantFrom(..."a;Яё№€\x7f\x80\u07ff\u0800", "😀", "\ud800"),
    fc.string({ unit: "binary" }),
  );
  const property = fc.property(
    fc.array(fc.string({ unit: letters, maxLength: 90, size: "max" })),
    (texts) => {
      const buffer = new Utf8Buffer();
      for (const text of texts) buffer.text(text);
      expect(Buffer.from(buffer.take())).toEqual(Buffer.concat(texts.map((text) => Buffer.from(text))));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 100 });
});

it("writes a plain figure as `formatUnits` does", () => {
  const powers = Array.from({ length: 15 }, (_, power) => 10 ** power);
  const edges = [0, -0, 1e15 - 1, ...powers.flatMap((power) => [power - 1, power, power + 1, -power])];
  const buffer = new Utf8Buffer();
  for (const units of [...edges, ...fc.sample(fc.integer({ min: 1 - 1e15, max: 1e15 - 1 }), { seed: 9 })])
    for (const decimals of [0, 1, 2, 6, 9, 10]) {
      buffer.figure(units, decimals, ",");
      expect(Buffer.from(buffer.take()).toString()).toBe(formatUnits(units, decimals).replace(".", ","));
    }
});

it.each([NaN, Infinity, 0.5, 1e15, -1e15, 1n])("leaves %s to be written as text", (units) => {
  expect(isPlainFigure(units)).toBe(false);
});
