import { expect, it } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { LIMITS } from "../limits";
import { accepted, objection } from "../testing/read";
import { workbookOf, type SheetCell } from "../testing/workbookOf";

const HEADER = ["debtor", "creditor", "amount"];
const sheet = (...rows: SheetCell[][]) => workbookOf({ Debts: [HEADER, ...rows] });

it("reads a workbook that another library wrote", async () => {
  const rows = [
    [...HEADER, "due"],
    ["Заря & Co", "B", 1.25, { value: new Date("2024-03-01"), format: "dd.mm.yyyy" }],
  ];
  const { debts, ledger } = await accepted(await writeExcelFile(rows).toBlob());
  expect([debts, ledger.debts.carried[0].values.at(0)]).toEqual([["Заря & Co>B 1.25"], "2024-03-01"]);
});

it.each([true, false])("reads each sheet as a table (inline strings: %s)", async (inline) => {
  const sheets = {
    Cover: [["Round of March"], [2024]],
    Debts: [["Title"], [], HEADER, ["A", "B", 5]],
    Old: [HEADER, ["A", "B", 9]],
    Firms: [
      ["enterprise", "credit_limit"],
      ["A", 2],
    ],
  };
  const { debts, ledger, notices } = await accepted(workbookOf(sheets, { inline, hidden: ["Old"] }));
  expect([debts, ledger.enterprises.creditLimit[0], notices]).toEqual([
    ["A>B 5"],
    200,
    ["noTable", "title", "hiddenSheet"],
  ]);
});

it("asks about a sheet of figures that it does not understand", async () => {
  const book = workbookOf({
    Debts: [HEADER, ["A", "B", 5]],
    More: [
      ["x", "y", "z"],
      ["B", "A", 3],
    ],
  });
  expect(await objection(book)).toMatchObject({ code: "columns", table: "debts.csv [More]" });
});

it("keeps stored numbers apart from the decimal mark of text cells, and drops their noise", async () => {
  const book = sheet(["A", "B", 1.125], ["A", "B", "2,5"], ["A", "B", { xml: "><v>12345678901.119999</v>" }]);
  expect((await accepted(book)).debts).toEqual(["A>B 1.125", "A>B 2.5", "A>B 12345678901.12"]);
});

it("reads tax ids that are stored as numbers", async () => {
  const book = workbookOf({
    Debts: [
      ["debtor_id", "creditor_id", "amount"],
      [{ value: 100000001, format: "0000000000" }, { xml: "><v>7.70708389312E+11</v>" }, 5],
    ],
  });
  expect((await accepted(book)).ledger.enterprises.taxId).toEqual(["0100000001", "770708389312"]);
});

it("sees a currency in a cell's format", async () => {
  const formats = [
    "#,##0.00\\ [$€-407]",
    '"$"#,##0.00_);\\("$"#,##0.00\\)',
    '_-* #,##0.00\\ "₽"_-;\\-* #,##0.00',
    "#,##0.00\\ _₽",
  ];
  const book = sheet(...formats.map((format) => ["A", "B", { value: 5, format }]));
  expect(await objection(book, { skipBadRows: true })).toEqual({
    code: "currency",
    currencies: ["EUR", "RUB", "USD"],
  });
});

it("joins rich text without its phonetic hints, and notes a remark beside the table", async () => {
  const rich = {
    xml: ' t="inlineStr"><is><r><t>Al</t></r><r><t>pha_x0021_</t></r><rPh><t>hint</t></rPh></is>',
  };
  expect(await accepted(sheet([rich, "B", 5, null, "call"]))).toMatchObject({
    debts: ["Alpha!>B 5"],
    notes: ["2 sideCellSkipped"],
  });
});

it.each([
  [{ xml: ' t="e"><v>#REF!</v>' }, "#REF!"],
  [{ xml: "><f>A1*2</f>" }, "=A1*2"],
  [{ value: 45352, format: "d.m.yy" }, "2024-03-01"],
])("rejects %j as an amount", async (cell, value) => {
  expect(await objection(sheet(["A", "B", cell]))).toMatchObject({ first: [{ line: 2, value }] });
});

/** A workbook whose directory says that its sheet unpacks to `bytes`. */
function declaring(bytes: number, xml: string): Buffer {
  const book = workbookOf({ Debts: [] }, { parts: { "xl/sheet0.xml": xml } });
  book.writeUInt32LE(bytes, book.lastIndexOf("xl/sheet0.xml") - 46 + 24);
  return book;
}

it("refuses a workbook that would unpack past the limit, before unpacking it", async () => {
  expect(await objection(declaring(LIMITS.unpackedBytes, "not even XML"))).toMatchObject({
    code: "workbookTooLarge",
    limit: LIMITS.unpackedBytes,
  });
});

it.each([
  ["understates its size", declaring(1000, `<a>${"<b/>".repeat(1e6)}</a>`)],
  ["holds one endless cell", sheet(["x".repeat(3e7), "B", 5])],
  ["is cut short", sheet(["A", "B", 5]).subarray(0, 500)],
  ["points to a string that it lacks", sheet([{ xml: ' t="s"><v>99</v>' }, "B", 5])],
])("refuses a workbook that %s", async (_, book) => {
  expect(await objection(book)).toMatchObject({ code: "damagedWorkbook" });
});
