import { expect, it } from "vitest";
import { cellsOf } from "../../import/testing/cells";
import { styledWorkbook } from "../../import/testing/styledWorkbook";
import { V1_CELL_RULES } from "./cellRules";

it("sees no merge, style, hidden column or newer meaning of a format", async () => {
  const { grid, rows, cells } = await cellsOf(styledWorkbook(), V1_CELL_RULES);
  const number = (text: string, currency: string | null = null) => ({ text, currency });
  expect([grid.hiddenColumns, rows.filter(({ style }) => style)]).toEqual([undefined, []]);
  expect(cells[2]).toEqual(["", "  0012"]);
  expect(cells[4]).toEqual([
    number("0.205"),
    "1899-12-30 09:00:00",
    number("123"),
    number("5", "USD"),
    number("1500000"),
    number("1200.5"),
    number("0274000000"),
    "2024-03-01",
  ]);
});

it.each([
  [
    "a mark before a quote",
    'a,b\n\uFEFF"A",B',
    [
      ["a", "b"],
      ['\uFEFF"A"', "B"],
    ],
  ],
  ["a quote over lines", 'A,B,"x\ny, z, w"', [['A,B,"x'], ["y", " z", ' w"']]],
  ["spaces", "a b c\nA B 1", [["a b c"], ["A B 1"]]],
])("cuts text with %s as it did", async (_, text, expected) => {
  const { cells, sources } = await cellsOf(text, V1_CELL_RULES);
  expect([cells, sources[0].grids.length]).toEqual([expected, 4]);
});
