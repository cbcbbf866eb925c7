import { expect, it } from "vitest";
import { rowNumbers } from "./grouping";
import { GrowingColumn } from "./growingColumn";

it.each([0, 1, 2 ** 17, 2 ** 18 + 1])("returns %i numbers, singly and joined", (count) => {
  const numbers = rowNumbers(count);
  const column = new GrowingColumn(Int32Array);
  for (const number of numbers) column.push(number);
  expect(numbers.findIndex((row) => column.at(row) !== row)).toBe(-1);
  const joined = column.take();
  expect([joined.length, joined.findIndex((number, row) => number !== row), column.length]).toEqual([
    count,
    -1,
    0,
  ]);
});
