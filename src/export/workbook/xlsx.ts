import { holdsFigures, textReader } from "../../tables/cells";
import type { Column, NamedTable } from "../../tables/table";
import { localDecimal } from "../../wording/numbers";
import { bytesIn, gathered, type OnWritten, type OutputFile } from "../../base/chunks";
import { escapeMarkup } from "../markup";
import { Utf8Buffer } from "../utf8Buffer";
import { zipChunks } from "../../base/zip";
import { cellPutter, headerCell, SharedStrings, STYLES } from "./cells";

/*
 * Writes Office Open XML row by row into a zip. The libraries for it build each sheet in memory first, which a
 * million rows do not allow.
 */

/** Excel's 1,048,576 rows, less the header. */
const SHEET_ROWS = 2 ** 20 - 1;

/** A shorter sheet keeps its texts in its cells, where simple scripts find them. */
const ROWS_WORTH_SHARING = 1000;
const SHARED_PATH = "sharedStrings.xml";
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

const [BEFORE_ROW_NUMBER, AFTER_ROW_NUMBER, ROW_CLOSING] = ['<row r="', '">', "</row>"].map(bytesIn);

export interface XlsxOptions {
  /** For the figures that must be written as text. */
  readonly language: string;
  /** The application name in the workbook's properties. A spreadsheet puts its own name there when it saves. */
  readonly maker?: string;
  readonly sheetRows?: number;
  readonly onWritten?: OnWritten;
}

interface Worksheet {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly first: number;
  readonly past: number;
}

/** A sheet for each table, under the table's name, and further sheets for one that is too long. */
export function xlsxChunks(tables: readonly NamedTable[], options: XlsxOptions): Generator<Uint8Array> {
  const { language, maker, sheetRows = SHEET_ROWS, onWritten } = options;
  const sheets = tables.flatMap((table) => sheetsOf(table, sheetRows));
  const allRows = tables.reduce((sum, { rowCount }) => sum + rowCount, 0);
  let written = 0;
  const onRow = (): void => onWritten?.(written++ / allRows);
  const shared = new SharedStrings();
  return zipChunks([
    ...bookFiles(sheets, maker),
    ...sheets.map((sheet, i) => ({
      name: `xl/${sheetPath(i)}`,
      chunks: sheetXml(sheet, language, shared, onRow),
    })),
    // Last, since the sheets fill it as they are written.
    { name: `xl/${SHARED_PATH}`, chunks: gathered(sharedXml(shared)) },
  ]);
}

function sheetsOf({ name, rowCount, columns }: NamedTable, sheetRows: number): Worksheet[] {
  return Array.from({ length: Math.max(Math.ceil(rowCount / sheetRows), 1) }, (_, i) => ({
    name: i === 0 ? name : `${name} (${i + 1})`,
    columns,
    first: i * sheetRows,
    past: Math.min((i + 1) * sheetRows, rowCount),
  }));
}

function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

function bookFiles(sheets: readonly Worksheet[], maker?: string): OutputFile[] {
  const parts = [
    ...sheets.map((_, i) => ({ type: "worksheet", path: sheetPath(i) })),
    { type: "styles", path: "styles.xml" },
    { type: "sharedStrings", path: SHARED_PATH },
  ];
  const relations = (targets: typeof parts): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
      .map(
        ({ type, path }, i) =>
          `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
      )
      .join("")}</Relationships>`;
  const overrides = [{ type: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const listed = sheets.map(
    ({ name }, i) => `<sheet name="${escapeMarkup(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const version = maker ? `<fileVersion appName="${maker}"/>` : "";
  return Object.entries({
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": relations([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}">${version}<bookViews><workbookView/></bookViews><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(parts),
    "xl/styles.xml": `<styleSheet ${MAIN}>${STYLES}</styleSheet>`,
  }).map(([name, xml]) => ({ name, chunks: [PROLOGUE + xml] }));
}

function* sheetXml(
  sheet: Worksheet,
  language: string,
  shared: SharedStrings,
  onRow: () => void,
): Generator<Uint8Array> {
  const { columns, first, past } = sheet;
  const asText = (exact: string): string => localDecimal(exact, language);
  const widths = columns.map(
    (column, i) => `<col min="${i + 1}" max="${i + 1}" width="${widthOf(column, sheet)}" customWidth="1"/>`,
  );
  const headers = columns.map((column) => headerCell(column.header, holdsFigures(column)));
  const buffer = new Utf8Buffer();
  const putters = columns.map((column) =>
    cellPutter(column, asText, past - first >= ROWS_WORTH_SHARING ? shared : null, buffer),
  );
  buffer.text(
    `${PROLOGUE}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>` +
      '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
      `<cols>${widths.join("")}</cols><sheetData><row r="1">${headers.join("")}</row>`,
  );
  for (let row = first; row < past; row++) {
    buffer.put(BEFORE_ROW_NUMBER);
    buffer.figure(row - first + 2);
    buffer.put(AFTER_ROW_NUMBER);
    for (const put of putters) put(row);
    buffer.put(ROW_CLOSING);
    onRow();
    if (buffer.isFull) yield buffer.take();
  }
  buffer.text('</sheetData><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>');
  yield buffer.take();
}

function* sharedXml(shared: SharedStrings): Generator<string> {
  yield `${PROLOGUE}<sst ${MAIN}>`;
  yield* shared.items();
  yield "</sst>";
}

const ROWS_MEASURED = 500;
const WIDEST = 70;

/** In characters, from a sample of the rows. A figure that does not fit would be shown as `####`. */
function widthOf(column: Column, { first, past }: Worksheet): number {
  const read = textReader(column);
  const step = Math.ceil((past - first) / ROWS_MEASURED);
  let longest = 0;
  for (let row = first; row < past; row += step) longest = Math.max(longest, read(row).length);
  // Extra width for group separators, and for a figure longer than any in the sample.
  if (holdsFigures(column)) longest = Math.ceil(longest * 1.3) + (step > 1 ? 5 : 0);
  return Math.min(Math.max(longest, Math.ceil(column.header.length * 1.1)) + 3, WIDEST);
}
