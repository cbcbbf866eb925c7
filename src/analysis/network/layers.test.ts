import { expect, it } from "vitest";
import { inLayers } from "./layers";

const columns = (count: number, ties: string): (number | undefined)[] => {
  const xs = inLayers(
    count,
    ties.split(" ").map((tie) => Array.from(tie, Number)),
  ).map((point) => point?.x);
  const known = [...new Set(xs.filter((x) => x !== undefined))].sort((a, b) => a - b);
  return xs.map((x) => (x === undefined ? x : known.indexOf(x)));
};

it("puts those who only owe first, and those who are only owed last", () => {
  expect(columns(7, "01 12 23 42 05")).toEqual([0, 1, 2, 3, 0, 3, undefined]);
});

it("leaves one arrow of a circle leading back", () => {
  expect(columns(5, "01 12 23 31 34")).toEqual([0, 1, 2, 3, 4]);
});
