import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PLAIN_STYLE, rawText } from "../grid";
import { cellsOf } from "../testing/cells";
import { styledWorkbook } from "../testing/styledWorkbook";
import { workbookOf, type SheetCell } from "../testing/workbookOf";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const number = (text: string, more = {}) => ({ text, currency: null, ...more });

describe.each([
  ["xlsx", styledWorkbook()],
  ["xls", fixture("styled.xls")],
  ["ods", fixture("styled.ods")],
])("in a workbook of type %s,", (_, bytes) => {
  it("text stays text, and a merged party is repeated but a merged amount is not", async () => {
    expect((await cellsOf(bytes)).cells.slice(1, 3)).toEqual([
      ["Заря", "<b>Луч</b>", number("10.5")],
      ["Заря", "  0012"],
    ]);
  });

  it("formats keep their meaning", async () => {
    expect((await cellsOf(bytes)).cells[4]).toEqual([
      number("0.205", { shown: "20.5%" }),
      expect.stringMatching(/^0?9:00$/),
      number("00000123", { shown: "00-000123" }),
      number("5", { currency: "CAD" }),
      number("1500000", { shownIn: "thousands" }),
      number("1200.5", { side: "Cr" }),
      number("0274000000"),
      "2024-03-01",
    ]);
  });

  it("rows have their styles, and what is hidden is marked", async () => {
    const { sources, grid, rows } = await cellsOf(bytes);
    const styles = [null, null, null, { level: 1, indent: 2 }, null, { hidden: true }];
    for (const given of [rows, grid.head])
      expect(given.slice(0, 6).map(({ style }) => style)).toEqual(
        styles.map((style) => (style ? { ...PLAIN_STYLE, ...style } : undefined)),
      );
    expect(grid.hiddenColumns).toEqual(new Set([3]));
    expect(sources.map(({ sheet, hidden }) => `${sheet} ${hidden}`)).toEqual(["Долги false", "Old true"]);
  });
});

it.each([
  ["0%", 0.2, number("0.2", { shown: "20%" })],
  ['"INV-"0000', 7, number("7", { shown: "INV-0007" })],
  ['0.0" kg"', 7, number("7", { shown: "7.0 kg" })],
  ["[h]:mm", 1.5, "36:00"],
  ["h:mm", 45352.5, "2024-03-01 12:00:00"],
  ["#,##0.00;[Red]-#,##0.00", -1200.5, number("-1200.5")],
  ["# ##0.00", 1200.5, number("1200.5")],
  ["General", 5, number("5")],
  ['#,##0.0,,"M"', 2e6, number("2000000", { shownIn: "millions" })],
  ['#,##0.00\\ "р."', 5, number("5", { currency: "RUB" })],
  ["[$$-409]0", 5, number("5", { currency: "USD" })],
  ["[$$-en-AU]0", 5, number("5", { currency: "AUD" })],
  ["[$USD-1009]0", 5, number("5", { currency: "USD" })],
  ["[$¥-804]0", 5, number("5", { currency: "CNY" })],
  ["[$kr.-406]0", 5, number("5", { currency: "DKK" })],
  ['"₹"0.00" Dr"', 5, number("5", { currency: "INR", side: "Dr" })],
  ['0.00" Dr"', -5, number("-5", { side: "Dr" })],
  ['0.00" Dr";0.00" Cr"', 5, number("5", { side: "Dr" })],
  ['0.00" Dr";0.00" Cr"', -5, number("5", { side: "Cr" })],
  ['0.00;0.00" Cr"', -5, number("5", { side: "Cr" })],
  ['[>=100000]##\\,##\\,##0" Cr";##,##0" Cr"', 5, number("5", { side: "Cr" })],
])("reads the format %s of %d", async (format, value, cell) => {
  expect((await cellsOf(workbookOf({ S: [[{ value, format }]] }))).cells).toEqual([[cell]]);
});

it.each([
  ["1", "<f>A9</f><v>0</v>", number("0", { uncalculated: true })],
  ["1", "<f>A9</f><v>4</v>", number("4")],
  ["1", "<v>0</v>", number("0")],
  ["0", "<f>A9</f><v>0</v>", number("0")],
  ["0", "<f>A9</f>", number("=A9", { uncalculated: true })],
])("with fullCalcOnLoad=%s, reads %s", async (flag, xml, cell) => {
  const index = `<workbook><sheet name="S" r:id="sheet0"/><calcPr fullCalcOnLoad="${flag}"/></workbook>`;
  const book = workbookOf({ S: [[{ xml: `>${xml}` }]] }, { parts: { "xl/workbook.xml": index } });
  expect((await cellsOf(book)).cells).toEqual([[cell]]);
});

const HEADER = ["debtor", "creditor", "amount", "ИНН должника"];

it.each<[string, SheetCell[], SheetCell[], string, string]>([
  ["a party", ["A", "B", 1], [null, "C", 2], "A3:A4", "A|C|2"],
  ["a party over two columns", ["A", null, 1], [null, null, 2], "A3:B4", "A||2"],
  ["a tax id", ["A", "B", 1, 7707083893], ["A", "C", 2], "D3:D4", "A|C|2|7707083893"],
  ["an amount", ["A", "B", 1], ["A", "C"], "C3:C4", "A|C"],
  ["an amount as text", ["A", "B", "1 200,50 руб."], ["A", "C"], "C3:C4", "A|C"],
  ["an amount with its side", ["A", "B", "1200 Cr"], ["A", "C"], "C3:C4", "A|C"],
  ["an amount in brackets with its side", ["A", "B", "(1200) Cr"], ["A", "C"], "C3:C4", "A|C"],
  ["a party beside its subtotal", ["A", "B", 1], [null, "Итого", 1], "A3:A4", "|Итого|1"],
  ["a party beside a firm named Total", ["A", "B", 1], [null, "Total Grain", 1], "A3:A4", "A|Total Grain|1"],
  ["a whole row", ["A", "B", 1], [], "A3:A4", ""],
  ["a party that ends above", ["A", "B", 1], [null, "C", 2], "A3:B3", "|C|2"],
])("under the merged cell of %s, gives the right row", async (_, first, second, merge, expected) => {
  const { cells } = await cellsOf(
    workbookOf({ S: [HEADER, ["X", "Y", 9], first, second] }, { merges: [merge] }),
  );
  expect(cells[3].map(rawText).join("|")).toBe(expected);
});

it("does not say a merged header twice", async () => {
  const rows = [
    ["Контрагент", "Сальдо"],
    [null, "Дебет", "Кредит"],
  ];
  expect((await cellsOf(workbookOf({ S: rows }, { merges: ["A1:A2"] }))).cells[1]).toEqual([
    "",
    "Дебет",
    "Кредит",
  ]);
});

it("finds a merge far down a long sheet", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => [i < 15_000 ? `A${i}` : null, `B${i}`, i]);
  const { cells } = await cellsOf(workbookOf({ S: rows }, { inline: true, merges: ["A15000:A19999"] }));
  expect([15_000, 19_998, 19_999].map((i) => cells[i][0])).toEqual(["A14999", "A14999", ""]);
});

// A digit is a row's level, and `h` marks it as hidden.
it.each([
  ["a folded group", "0 1h 2h 1h 0", []],
  ["a folded group inside an open one", "0 1 2h 2h 1", []],
  ["a filtered row in an open group", "0 1 1h 1 0", [3]],
  ["the first row of an open group", "0 1h 1 0", [2]],
  ["a group that is hidden with its sum", "0 1h 0h 1h 0", [2, 3]],
  ["a last row", "0 0h", [2]],
])("tells which rows are hidden in %s", async (_, outline, hidden) => {
  const marks = outline.split(" ");
  const attributes = marks.map((mark, i) => [i + 1, `outlineLevel="${mark[0]}" hidden="${mark.length - 1}"`]);
  const { rows } = await cellsOf(
    workbookOf({ S: marks.map(() => ["x"]) }, { rows: Object.fromEntries(attributes) }),
  );
  expect(rows.filter(({ style }) => style?.hidden).map(({ line }) => line)).toEqual(hidden);
  expect(rows).toHaveLength(marks.length);
});
