import { expect, it } from "vitest";
import { widestCells } from "./widestCells";

const ROWS = 100_000;
/** No sample of the rows has it. */
const RARE_ROW = 7;
const texts = (column) => widestCells(column, ROWS).map(({ text }) => text);

it("finds the largest figure, wherever it is", () => {
  const at = (row) => (row === RARE_ROW ? 123_456_789 : row % 2 ? NaN : 1);
  expect(texts({ type: "amount", decimals: 2, summed: false, at })).toContain("1234567.89");
});

it("leaves room for the total of any rows, though all of them add up to nothing", () => {
  const at = (row) => (row % 2 ? -1 : 1);
  expect(texts({ type: "amount", decimals: 0, at })).toEqual(expect.arrayContaining(["-50000", "50000"]));
});

it("finds each badge that is used, and no other", () => {
  const at = (row) => (row === RARE_ROW ? 1 : -1);
  expect(texts({ type: "badge", labels: ["Never used", "Rare"], at })).toEqual(["Rare"]);
});

it("keeps texts that differ, since a shorter one may be wider", () => {
  const values = { at: (row) => (row % 2 ? "Greenmead" : "Blackridge") };
  expect(texts({ type: "text", values })).toEqual(["Blackridge", "Greenmead"]);
});
