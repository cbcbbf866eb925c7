import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import { debtRef } from "../../analysis/whatIf/edit";
import { accepted } from "../../import/testing/read";
import { bytesOf, HOSTILE_NAMES, ring, unzipped } from "../testing/contents";
import { finished } from "../testing/finished";
import { xlsxChunks } from "./xlsx";

/** The rows of each sheet, with numeric cells as numbers. Any part that is not well formed throws. */
function sheetsIn(chunks) {
  const parts = unzipped(chunks);
  for (const xml of Object.values(parts)) new SaxesParser().write(xml).close();
  const names = [...parts["xl/workbook.xml"].matchAll(/<sheet name="(.*?)"/g)].map(([, name]) => name);
  const cellsOf = (row: string) =>
    [...row.matchAll(/<c\/>|<v>(.*?)<\/v>|<t>(.*?)<\/t>/gs)].map(([, value, text]) =>
      value ? Number(value) : text,
    );
  const rowsOf = (xml: string) => [...xml.matchAll(/<row.*?<\/row>/gs)].map(([row]) => cellsOf(row));
  return Object.fromEntries(names.map((name, i) => [name, rowsOf(parts[`xl/worksheets/sheet${i + 1}.xml`])]));
}

const oneColumn = (column, rowCount = 1) => [{ name: "T", rowCount, columns: [column] }];

it("has a summary and a sheet for each table, in the reader's language", async () => {
  const debts = "debtor,creditor,amount,debtor_id,price\nA,B,10.50,0274,x\nB,A,4,,";
  const round = await finished(debts, {
    language: "ru",
    settings: { pool: "1" },
    particulars: { round: "7" },
  });
  const sheets = sheetsIn(round.chunks({ kind: "workbook" }));
  expect(Object.keys(sheets)).toEqual(["Итоги", "Зачёты", "Кредиты", "Позиции", "Циклы"]);
  expect(sheets["Итоги"]).toContainEqual(["Зачёт №", undefined, "7"]);
  expect(sheets["Итоги"]).toContainEqual(["Погашено долгов", 8, undefined]);
  expect(sheets["Зачёты"].slice(0, 2)).toEqual([
    ["№", "Должник", "Кредитор", "Сумма", "Зачтено", "Остаток", "ИНН должника", "ИНН кредитора", "price"],
    ["1", "A", "B", 10.5, 4, 6.5, "0274", undefined, "x"],
  ]);
  expect(sheets["Циклы"][1]).toContain("долг");
});

it("names Scontra as its application, by which the reader recognises it", async () => {
  const parts = unzipped((await finished(ring(["A", "B"]))).chunks({ kind: "workbook" }));
  expect(parts["xl/workbook.xml"]).toContain('<fileVersion appName="Scontra"/><bookViews>');
});

it("continues on further sheets above the row limit", () => {
  const tables = oneColumn({ header: "n", type: "number", at: (row) => row }, 5);
  expect(sheetsIn(xlsxChunks(tables, { language: "en", sheetRows: 2 }))).toEqual({
    T: [["n"], [0], [1]],
    "T (2)": [["n"], [2], [3]],
    "T (3)": [["n"], [4]],
  });
});

it("writes as text a figure that a spreadsheet would round", () => {
  const figures = [900719925474099, 9007199254740991];
  const tables = oneColumn({ header: "n", type: "amount", decimals: 2, at: (row) => figures[row] }, 2);
  expect(sheetsIn(xlsxChunks(tables, { language: "en" })).T).toEqual([
    ["n"],
    [9007199254740.99],
    ["90,071,992,547,409.91"],
  ]);
});

it("escapes what XML cannot hold", () => {
  const tables = oneColumn({ header: "t", type: "text", values: ["a\u0001b\uFFFF_x0041_😀"] });
  expect(sheetsIn(xlsxChunks(tables, { language: "en" })).T[1]).toEqual(["a_x0001_b_xFFFF__x005F_x0041_😀"]);
});

it("holds hostile names as text that reads back the same", async () => {
  const { outputs } = await finished(ring(HOSTILE_NAMES));
  const book = bytesOf(xlsxChunks(outputs.tables.slice(0, 1), { language: "en" }));
  expect(unzipped([book])["xl/worksheets/sheet1.xml"]).not.toMatch(/<f>|<img/);
  expect((await accepted({ "book.xlsx": book })).ledger.enterprises.key).toEqual(HOSTILE_NAMES);
});

it("keeps the whole debt in the summary when some is left out, and says how much", async () => {
  const editsOf = (ledger) => [{ kind: "leave-out-debt", debt: debtRef(ledger, 2) }];
  const round = await finished("debtor,creditor,amount\nA,B,10\nB,A,4\nB,C,30", { editsOf });
  const figures = Object.fromEntries(sheetsIn(round.chunks({ kind: "workbook" })).Summary);
  expect(figures).toMatchObject({
    "Debt before": 44,
    Remaining: 36,
    "Of what remains, left out of the plan": 30,
  });
});
