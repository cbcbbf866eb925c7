import { expect, it } from "vitest";
import { rowNumbers } from "../../ledger/grouping";
import { sortRows } from "./sortRows";

it.each([
  [["b", "", "a"], false, [2, 0, 1]],
  [["b", "", "a"], true, [0, 2, 1]],
  [["b", "c", "a"], false, [2, 0, 1]],
])("sorts the texts %j with blanks last (descending: %s)", (values, descending, expected) => {
  expect([...sortRows(rowNumbers(3), { type: "text", values }, descending, 3)]).toEqual(expected);
});

it("reads no cell of a table that has no rows", () => {
  const values = { at: () => expect.unreachable() };
  expect(sortRows(rowNumbers(0), { type: "text", values }, false, 0)).toHaveLength(0);
});
