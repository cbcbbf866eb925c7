import { workbookOf } from "./workbookOf";

const FORMATS = [
  "0.0%",
  "h:mm",
  "00\\-000000",
  "[$$-1009]#,##0.00",
  "#,##0,",
  "0.00&quot; Cr&quot;",
  "0000000000",
  "dd\\.mm\\.yyyy",
];
const VALUES = [0.205, 0.375, 123, 5, 1500000, 1200.5, 274000000, 45352];
const [BOLD, INDENTED] = [FORMATS.length + 1, FORMATS.length + 2];
const SHEETS = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

const text = (at: string, value: string, style = 0) =>
  `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${value}</t></is></c>`;
const number = (at: string, value: number, style = 0) => `<c r="${at}" s="${style}"><v>${value}</v></c>`;
const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
const partType = (part: string, type: string) =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

/** One of everything that a cell or a row can show. LibreOffice made the files in workbook/fixtures from it. */
export function styledWorkbook(): Buffer {
  const rows = [
    `<row r="1">${text("A1", "Должник", BOLD)}${text("B1", "Кредитор")}${text("C1", "Сумма")}${text("D1", "Тайна")}</row>`,
    `<row r="2">${text("A2", "Заря")}${text("B2", "&lt;b>Луч&lt;/b>")}${number("C2", 10.5)}</row>`,
    `<row r="3">${text("B3", "  0012")}</row>`,
    `<row r="4" outlineLevel="1" hidden="1">${text("A4", "folded", INDENTED)}</row>`,
    `<row r="5" collapsed="1">${VALUES.map((value, i) => number(`${"ABCDEFGH"[i]}5`, value, i + 1)).join("")}</row>`,
    `<row r="6" hidden="1">${text("A6", "hidden")}</row>`,
  ];
  const styles = [
    '<xf numFmtId="0" fontId="0"/>',
    ...FORMATS.map((_, i) => `<xf numFmtId="${200 + i}" fontId="0" applyNumberFormat="1"/>`),
    '<xf numFmtId="0" fontId="1" applyFont="1"/>',
    '<xf numFmtId="0" fontId="0" applyAlignment="1"><alignment horizontal="left" indent="2"/></xf>',
  ];
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${partType("workbook", "sheet.main")}${partType("sheet0", "worksheet")}${partType("sheet1", "worksheet")}${partType("styles", "styles")}</Types>`,
    "_rels/.rels": `<Relationships xmlns="${PACKAGE}/relationships">${link("a", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="${PACKAGE}/relationships">${link("a", "worksheet", "sheet0.xml")}${link("b", "worksheet", "sheet1.xml")}${link("c", "styles", "styles.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns="${SHEETS}" xmlns:r="${LINKS}"><sheets><sheet name="Долги" sheetId="1" r:id="a"/><sheet name="Old" sheetId="2" state="hidden" r:id="b"/></sheets></workbook>`,
    "xl/sheet0.xml": `<worksheet xmlns="${SHEETS}"><cols><col min="1" max="3" width="20"/><col min="4" max="4" width="20" hidden="1"/></cols><sheetData>${rows.join("")}</sheetData><mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="C2:C3"/></mergeCells></worksheet>`,
    "xl/sheet1.xml": `<worksheet xmlns="${SHEETS}"><sheetData><row r="1">${text("A1", "old")}</row></sheetData></worksheet>`,
    "xl/styles.xml": `<styleSheet xmlns="${SHEETS}"><numFmts>${FORMATS.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${code}"/>`).join("")}</numFmts><fonts><font><sz val="10"/><name val="Arial"/></font><font><b/><sz val="10"/><name val="Arial"/></font></fonts><cellStyleXfs><xf numFmtId="0" fontId="0"/></cellStyleXfs><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
  };
  return workbookOf({}, { parts });
}
