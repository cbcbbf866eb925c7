import { expect, it } from "vitest";
import { rowNumbers } from "./grouping";
import { GrowingColumn } from "./growingColumn";

it.each([0, 1, 2 ** 17, 2 ** 18 + 1])("returns %i numbers, singly and joined", (count) => {
  const numbers = rowNumbers(count);
  const column = new GrowingColumn(Int32Array);
  for (const number of numbers) column.push(number);
  expect(numbers.map((row) => column.at(row))).toEqual(numbers);
  expect([column.take(), column.length]).toEqual([numbers, 0]);
});
