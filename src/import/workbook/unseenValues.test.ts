import { utils, write } from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { rawText } from "../grid";
import { cellsOf } from "../testing/cells";
import { workbookOf } from "../testing/workbookOf";

const linesOf = async (book) => (await cellsOf(book)).cells.map((cells) => cells.map(rawText).join("|"));

/** A workbook as another library writes it, which keeps whatever lies under a merged cell. */
function written(bookType, rows, { merges = [], date1904 = false } = {}) {
  const sheet = { ...utils.aoa_to_sheet(rows), "!merges": merges.map(utils.decode_range) };
  const book = { SheetNames: ["S"], Sheets: { S: sheet }, Workbook: { WBProps: { date1904 } } };
  return write(book, { bookType, type: "buffer" });
}

const ods = (rows: string[], settings = "") =>
  `<?xml version="1.0"?><office:document><office:spreadsheet>${settings}<table:table>${rows.map((row) => `<table:table-row>${row}</table:table-row>`).join("")}</table:table></office:spreadsheet></office:document>`;
const odsCell = (text: string, attributes = "", name = "table-cell") =>
  `<table:${name} ${attributes}><text:p>${text}</text:p></table:${name}>`;
const covered = (text: string, attributes = "") => odsCell(text, attributes, "covered-table-cell");

const xml = (rows: string[], settings = "") =>
  `<Workbook>${settings}<Styles><Style ID="date"><NumberFormat Format="Short Date"/></Style></Styles><Worksheet><Table>${rows.map((row) => `<Row>${row}</Row>`).join("")}</Table></Worksheet></Workbook>`;
const xmlCell = (text: string, attributes = "", type = "String") =>
  `<Cell ${attributes}><Data Type="${type}">${text}</Data></Cell>`;

describe("a value under a merged cell", () => {
  const ROWS = [
    ["Mill", "Farm", 40, 41],
    ["Quarry", "Dairy", 42, 43],
    ["Mine", "Rail", 44, 45],
  ];
  const SHOWN = ["Mill|Farm|40", "Mill|Dairy", "Mine||44|45"];

  it.each(["xlsx", "biff8"])("does not count in %s", async (type) => {
    expect(await linesOf(written(type, ROWS, { merges: ["A3:B3", "A1:A2", "C1:D2"] }))).toEqual(SHOWN);
  });

  it("does not count in OpenDocument", async () => {
    const down = 'table:number-rows-spanned="2"';
    const rows = [
      odsCell("Mill", down) + odsCell("Farm") + odsCell("40", down) + covered("41"),
      covered("Quarry") + odsCell("Dairy") + covered("42", 'table:number-columns-repeated="2"'),
      odsCell("Mine") + covered("Rail") + odsCell("44") + odsCell("45"),
    ];
    expect(await linesOf(ods(rows))).toEqual(SHOWN);
  });

  it("does not count in Excel's XML", async () => {
    const rows = [
      xmlCell("Mill", 'MergeDown="1"') + xmlCell("Farm") + xmlCell("40", 'MergeDown="1" MergeAcross="1"'),
      ROWS[1].map((cell) => xmlCell(String(cell))).join(""),
      xmlCell("Mine", 'MergeAcross="1"') + xmlCell("Rail", 'Index="2"') + xmlCell("44") + xmlCell("45"),
    ];
    expect(await linesOf(xml(rows))).toEqual(SHOWN);
  });

  it("does not count where the merged cell is empty, and its first row is not stored", async () => {
    const sheet = '<a><row r="2"><c><v>7</v></c><c><v>8</v></c></row><mergeCell ref="A1:A2"/></a>';
    expect(await linesOf(workbookOf({ S: [] }, { parts: { "xl/sheet0.xml": sheet } }))).toEqual(["|8"]);
  });

  it("is not looked for in a web page, where a span may claim rows past its table", async () => {
    const page = "<html><table><tr><td rowspan=9>1<td>2</table><table><tr><td>3<td>4</table>";
    expect(await linesOf(page)).toEqual(["1|2", "", "3|4", ""]);
  });
});

describe.each([
  [false, "1899-12-30", "1899-12-31", 46208],
  [true, "1904-01-01", "1904-01-01", 44746],
])("a date of 0, where the system of 1904 is %s,", (date1904, zero, excelZero, serial) => {
  const SHOWN = ["|2026-07-05"];

  it.each(["xlsx", "biff8"])("is blank in %s", async (type) => {
    const row = [0, serial].map((v) => ({ t: "n", v, z: "dd.mm.yyyy" }));
    expect(await linesOf(written(type, [row], { date1904 }))).toEqual(SHOWN);
  });

  it("is blank in an .xlsx that stores dates in ISO form", async () => {
    const index = `<workbook><workbookPr date1904="${date1904}"/><sheet name="S" r:id="sheet0"/></workbook>`;
    const row = [`${zero}T00:00:00`, "2026-07-05"].map((date) => ({ xml: ` t="d"><v>${date}</v>` }));
    expect(await linesOf(workbookOf({ S: [row] }, { parts: { "xl/workbook.xml": index } }))).toEqual(SHOWN);
  });

  it("is blank in OpenDocument", async () => {
    const dates = [zero, "2026-07-05"].map((date) =>
      odsCell("x", `office:value-type="date" office:date-value="${date}"`),
    );
    const settings = date1904 ? `<table:null-date table:date-value="${zero}"/>` : "";
    expect(await linesOf(ods([dates.join("")], settings))).toEqual(SHOWN);
  });

  it("is blank in Excel's XML", async () => {
    const rows = [
      [excelZero, "2026-07-05"].map((date) => xmlCell(`${date}T00:00:00.000`, "", "DateTime")).join(""),
      [0, serial].map((value) => xmlCell(String(value), 'StyleID="date"', "Number")).join(""),
    ];
    const settings = date1904 ? "<ExcelWorkbook><Date1904/></ExcelWorkbook>" : "";
    expect(await linesOf(xml(rows, settings))).toEqual([...SHOWN, ...SHOWN]);
  });
});

it.each(["xlsx", "biff8", "ods", "fods", "xlml"])("a comment is no part of its cell in %s", async (type) => {
  const comment = (text: string) => [{ a: "Clerk", t: text }];
  const row = [
    { t: "s", v: "Mill", c: comment("ask them") },
    { t: "n", v: 300, c: comment("2") },
  ];
  expect(await linesOf(written(type, [row]))).toEqual(["Mill|300"]);
});
