import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { PLAIN_STYLE } from "../grid";
import { cellsOf } from "../testing/cells";
import { encode } from "../testing/encode";
import { excel5 } from "../testing/excel5";
import { accepted, objection } from "../testing/read";
import { workbookOf } from "../testing/workbookOf";

const ROWS = [
  ["Должник", "Кредитор", "Сумма"],
  ["ООО «Заря»", "Шахта Северная", 1200.5],
];
const DEBTS = ["ООО «Заря»>Шахта Северная 1200.5"];

const html = (rows: string) => `<html><body><table>${rows}</table></body></html>`;
const xml = (rows: string, styles = "") =>
  `\n<?xml version="1.0"?><Workbook xmlns:ss="urn:x"><Styles>${styles}</Styles><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`;
const data = (value: string | number) =>
  `<Data ss:Type="${typeof value === "number" ? "Number" : "String"}">${value}</Data>`;
const ods = (rows: string) =>
  zipSync({
    "content.xml": strToU8(
      `<office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet>`,
    ),
  });
const odsRow = (rows: number, columns: number, content = "<text:p>x</text:p>") =>
  `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}">${content}</table:table-cell></table:table-row>`;

it.each([0, 1251, 1252])("reads Excel 5 in Windows-1251 that names the code page %d", async (codePage) => {
  const { debts, report } = await accepted(excel5(ROWS, { codePage }));
  expect([debts, report.tables[0].sheet]).toEqual([DEBTS, "Лист1"]);
});

it.each(["utf-8", "utf-16le", "utf-16be", "windows-1251"] as const)(
  "reads HTML and XML in %s",
  async (encoding) => {
    const page = html(ROWS.map((row) => `<tr>${row.map((cell) => `<td>${cell}`).join("")}`).join(""));
    const book = xml(
      ROWS.map((row) => `<Row>${row.map((cell) => `<Cell>${data(cell)}</Cell>`).join("")}</Row>`).join(""),
    );
    for (const text of [page, book]) expect((await accepted(encode(text, encoding))).debts).toEqual(DEBTS);
  },
);

it.each([
  ["figures as text", "<tr><td>0012<td>1&nbsp;200,50<td>1/2<td>=1+1", [["0012", "1 200,50", "1/2", "=1+1"]]],
  ["escaped markup", "<TR><TD>&lt;b&gt;A&amp;B <i>&laquo;C&raquo;</i><script>x</script>", [["<b>A&B «C»"]]],
  ["spaces", "<tr><td>\n &nbsp;&nbsp;A\n B<br>C </td><td>&nbsp;</td>", [["  A B\nC"]]],
  [
    "a sort key and a footnote",
    '<tr><td><span style="display:none">09</span>5<td>5<sup>1</sup>',
    [["5", "5^1"]],
  ],
  ["spans", "<tr><td>1<tr><td rowspan=2 colspan=2>A<td>1<tr><td>2", [["1"], ["A", "", "1"], ["A", "", "2"]]],
  ["a table that frames a cell", "<tr><td>A<td><table><tr><td>5</table><td>6", [["A", "5", "6"]]],
  ["a table that frames the page", "<tr><td><table><tr><td>A<td>5</table>", [["A", "5"]]],
  ["a title over countless columns", "<tr><td colspan=999999999 rowspan=999999999>T", [["T"]]],
])("reads HTML with %s", async (_, rows, expected) => {
  expect((await cellsOf(html(rows))).cells.filter((row) => row.length > 0)).toEqual(expected);
});

it("reads the titles and styles of HTML", async () => {
  const rows = '<tr><th>A<td class=x>B<tr style="display: none"><td style="padding-left:16px">C';
  const { grid, cells } = await cellsOf(
    `<style>.x{display:none}</style><h1>Title</h1><table>${rows}</table>`,
  );
  expect([cells[0], grid.hiddenColumns]).toEqual([["Title"], new Set([1])]);
  expect(grid.head.slice(1, 3).map(({ style }) => style)).toEqual([
    undefined,
    { ...PLAIN_STYLE, indent: 2, hidden: true },
  ]);
});

it("reads the places, styles and merges of Excel's XML", async () => {
  const styles =
    '<Style ss:ID="a"><Font ss:Bold="1"/><Alignment ss:Indent="1"/></Style><Style ss:ID="b"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="c"><NumberFormat ss:Format="Standard"/></Style>';
  const rows = `<Column ss:Index="2" ss:Hidden="1"/>
    <Row ss:Index="3"><Cell ss:StyleID="a" ss:MergeDown="1" ss:MergeAcross="1"><ss:Data ss:Type="String"><B>A</B>b</ss:Data><Comment>${data("note")}</Comment></Cell><Cell ss:StyleID="b">${data(0.2)}</Cell></Row>
    <Row ss:Hidden="1"><Cell ss:Index="3" ss:StyleID="c">${data(5)}</Cell><Cell ss:Formula="=R1C1"/><Cell><Data ss:Type="DateTime">2024-03-01T00:00:00.000</Data></Cell></Row>`;
  const { grid } = await cellsOf(xml(rows, styles));
  expect(grid.hiddenColumns).toEqual(new Set([1]));
  expect(grid.head).toMatchObject([
    { line: 3, cells: ["Ab", "", { text: "0.2", shown: "20.00%" }], style: { indent: 1 } },
    {
      line: 4,
      cells: ["Ab", "", { text: "5" }, { uncalculated: true }, "2024-03-01"],
      style: { hidden: true },
    },
  ]);
});

it("repeats what an .ods repeats, but for its empty rows, and leaves out comments", async () => {
  const noted = "<office:annotation><text:p>note</text:p></office:annotation><text:p>y</text:p>";
  const { rows } = await cellsOf(ods(odsRow(2, 2) + odsRow(1e9, 1e9, "") + odsRow(1, 1, noted)));
  expect(rows.map(({ line, cells }) => `${line} ${cells}`)).toEqual(["1 x,x", "2 x,x", "3 ", "1000000003 y"]);
});

it.each([
  ["repeated rows", ods(odsRow(1e9, 1)), "tooManyRows"],
  ["repeated columns", ods(odsRow(1, 1e9)), "tooManyColumns"],
  ["a repeated block", ods(odsRow(1e6, 16_000)), "workbookTooLarge"],
  ["repeated spaces", ods(odsRow(1, 1, '<text:p><text:s text:c="999999999"/></text:p>')), "cellTooLong"],
  ["a cell past a huge span", html("<tr><td colspan=999999999>A<td>B"), "tooManyColumns"],
  ["many wide spans", html("<tr><td colspan=16000><td>B".repeat(2000)), "workbookTooLarge"],
  ["a far column", xml(`<Row><Cell ss:Index="999999999">${data(1)}</Cell></Row>`), "tooManyColumns"],
  ["HTML that is cut short", "<html><table><tr><td>A<td>B<td>12", "damagedWorkbook"],
  ["XML that is cut short", xml("<Row/>").slice(0, -12), "damagedWorkbook"],
  ["an .xls whose records are cut short", excel5(ROWS, { cut: 22 }), "damagedWorkbook"],
  ["an .xls that is cut short", excel5(ROWS).subarray(0, 700), "damagedWorkbook"],
  ["other XML", '<?xml version="1.0"?><debts/>', "foreignFormat"],
  ["a text document", zipSync({ "[Content_Types].xml": strToU8("<a/>") }), "foreignFormat"],
])("refuses %s", async (_, file, code) => {
  expect(await objection(file)).toMatchObject({ code, table: "debts.csv" });
});

const PARTS = Object.entries(unzipSync(workbookOf({ S: ROWS })));
const rewritten = (change: (path: string, text: string) => [string, string | Uint8Array], more = {}) => {
  const parts = [
    ...PARTS.map(([path, bytes]) => change(path, Buffer.from(bytes).toString())),
    ...Object.entries<string>(more),
  ];
  return zipSync(
    Object.fromEntries(parts.map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part])),
  );
};
const replacing = (from: string, to: string) => rewritten((path, text) => [path, text.replace(from, to)]);

it.each([
  ["UTF-16 parts", rewritten((path, text) => [path, encode(`\uFEFF${text}`, "utf-16be")])],
  ["a target that climbs", replacing('Target="sheet0', 'Target="../xl/./sheet0')],
  ["a sheet with no part", replacing("</sheets>", '<sheet name="Module1" r:id=""/></sheets>')],
  [
    "its parts in another folder",
    rewritten((path, text) => [path.replace("xl/", "book/"), text], {
      "book/": "",
      "_rels/.rels": '<Relationship Type="x/officeDocument" Target="/book/workbook.xml"/>',
    }),
  ],
])("reads an .xlsx with %s", async (_, book) => {
  expect((await accepted(book)).debts).toEqual(DEBTS);
});

it("reads an .xlsx whose directory is found through zip64", async () => {
  const book = workbookOf({ S: ROWS });
  const [body, end] = [book.subarray(0, -22), Buffer.from(book.subarray(-22))];
  const wide = Buffer.alloc(76);
  wide.writeUInt32LE(0x06064b50, 0);
  wide.writeUInt32LE(end.readUInt32LE(16), 48);
  wide.writeUInt32LE(0x07064b50, 56);
  wide.writeUInt32LE(body.length, 64);
  expect((await accepted(Buffer.concat([body, wide, end.fill(0xff, 8, 20)]))).debts).toEqual(DEBTS);
});

it("refuses an .xlsx that has lost one of its worksheets", async () => {
  const parts = unzipSync(workbookOf({ S: ROWS, T: ROWS }), {
    filter: ({ name }) => name !== "xl/sheet1.xml",
  });
  expect(await objection(zipSync(parts))).toMatchObject({ code: "damagedWorkbook" });
});
