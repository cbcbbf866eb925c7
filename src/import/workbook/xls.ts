import type { CellObject } from "@e965/xlsx";
import { ENCODINGS, type Encoding } from "../answers";
import { readBytes, type SourceFile } from "../../base/bytes";
import type { Cell } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { detectEncoding } from "../text/encoding";
import { FoldedRows } from "./foldedRows";
import { epochOf, numberCell } from "./formats";
import { HeldBook, RowDraft, type HeldSheet } from "./heldBook";
import { rowStyle, type Sheet } from "./sheet";
import { cellStyles, PLAIN_LOOK, type CellStyle } from "./styles";
import { XlsRecords, type SheetRecords } from "./xlsRecords";
import { asDamage } from "./xml";

type Values = readonly (readonly (CellObject | undefined)[] | undefined)[];

const ERRORS: Partial<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

/** The sheets of an Excel 5 to 2003 workbook. The encoding is null where its text is Unicode. */
export async function xlsSheets(
  file: SourceFile,
  chosen: Encoding | undefined,
): Promise<{ sheets: Sheet[]; encoding: Encoding | null }> {
  if (file.blob.size > LIMITS.unpackedBytes)
    throw new ReadError({ code: "workbookTooLarge", table: file.name, limit: LIMITS.unpackedBytes });
  const { parseRecords, workbookStream } = await import("./sheetJs");
  try {
    const stream = workbookStream(await readBytes(file, 0, file.blob.size));
    const records = stream && new XlsRecords(stream);
    if (!stream || !records?.isReadable)
      throw new ReadError({ code: "foreignFormat", table: file.name, format: "workbook" });
    const encoding = records.isUnicode ? null : await codePageOf(records, chosen);
    const { SheetNames, Sheets, SSF } = parseRecords(stream, encoding ?? "windows-1252");
    if (new Set(SheetNames).size !== records.sheets.length) throw new RangeError("Two sheets have one name");
    const stored = records.styles.map((style) => ({
      ...style,
      code: records.customFormats.has(style.formatId) ? SSF[style.formatId] : undefined,
    }));
    const styles = await cellStyles(stored);

    const book = new HeldBook(file.name);
    SheetNames.forEach((name, i) => {
      const { "!data": values = [], "!type": type } = Sheets[name] as { "!data"?: Values; "!type"?: string };
      const sheet = book.addSheet(name, records.listed[i].hidden);
      // A chart's sheet holds copies of the figures that it draws.
      if (type !== "chart")
        fillSheet(book, sheet, values, records.sheets[i], styles, epochOf(records.is1904));
    });
    return { sheets: book.sheets, encoding };
  } catch (error) {
    throw asDamage(error, file);
  }
}

/** 1C 7.7 names no code page, and other writers name 1252 whatever they hold. */
async function codePageOf(
  { codePage, textSample }: XlsRecords,
  chosen: Encoding | undefined,
): Promise<Encoding> {
  if (chosen && !chosen.startsWith("utf")) return chosen;
  const named = ENCODINGS.find((name) => name === `windows-${codePage}` || name === `ibm${codePage}`);
  if (named && named !== "windows-1252") return named;
  const detected = await detectEncoding(Uint8Array.from(textSample));
  return detected && !detected.startsWith("utf") ? detected : "windows-1252";
}

function fillSheet(
  book: HeldBook,
  sheet: HeldSheet,
  values: Values,
  records: SheetRecords,
  styles: readonly (CellStyle | undefined)[],
  epoch: number,
): void {
  const drafts = new Map<number, RowDraft>();
  const folded = new FoldedRows(({ line, style }) =>
    sheet.add(drafts.get(line) ?? new RowDraft(book, line), style),
  );
  folded.summaryBelow = records.summaryBelow;
  for (let row = 0; row < values.length; row++) {
    const draft = new RowDraft(book, row + 1);
    values[row]?.forEach((value, column) => {
      const style = styles[records.styleIndexes[row]?.[column] ?? 0];
      if (value) draft.place(column, cellOf(value, style, epoch), style ?? PLAIN_LOOK);
    });
    // Of a gap, one empty row stands for all.
    if (!values[row] && !values[row - 1] && !records.rows.has(row)) continue;
    const { level = 0, hidden = false } = records.rows.get(row) ?? {};
    drafts.set(draft.line, draft);
    folded.push({ cells: draft.cells, line: draft.line, style: rowStyle(level, hidden, draft.look) });
  }
  folded.flush();
  for (const [first, count] of records.hiddenColumns) sheet.hideColumns(first, count);
  for (const merge of records.merges) sheet.mergeList.push(merge);
}

function cellOf({ t: type, v: value = "" }: CellObject, style: CellStyle | undefined, epoch: number): Cell {
  if (type === "n") return numberCell(String(value), epoch, style?.format);
  if (type === "b") return value ? "TRUE" : "FALSE";
  return type === "e" ? (ERRORS[Number(value)] ?? "#N/A") : String(value);
}
