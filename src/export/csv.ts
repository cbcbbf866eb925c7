import { holdsFigures, textReader } from "../tables/cells";
import type { ByRow, Column, NamedTable, Table } from "../tables/table";
import { gathered, type OnWritten, type OutputFile } from "./chunks";
import { hasTooManyDigits, looksLikeFigure, looksLikeFormula } from "./spreadsheets";

export interface CsvForm {
  readonly separator: "," | ";";
  readonly decimalMark: "." | ",";
  /** Adds the byte-order mark by which Excel knows UTF-8, and escapes the cells that it would alter. */
  readonly forExcel: boolean;
}

/** For programs, and for Excel on a computer of each language. */
export const CSV_FORMS = {
  plain: { separator: ",", decimalMark: ".", forExcel: false },
  en: { separator: ",", decimalMark: ".", forExcel: true },
  ru: { separator: ";", decimalMark: ",", forExcel: true },
} as const satisfies Record<string, CsvForm>;

export type CsvFormName = keyof typeof CSV_FORMS;

/** A spreadsheet would run text that starts like a formula. An apostrophe stops that, and the reader drops it. */
export function guardedText(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

function textCell(text: string): string {
  const guarded = guardedText(text);
  // `join` makes one flat string. A template would keep its pieces apart, and a reused cell would be slow to copy.
  return /[",;\t\r\n]/.test(guarded) ? ['"', guarded.replaceAll('"', '""'), '"'].join("") : guarded;
}

/** `="0274"`: the one way to make Excel show digits as they are written. Only digits and marks get here. */
function literalCell(figure: string): string {
  return `"=""${figure}"""`;
}

function cellWriter(column: Column, rowCount: number, form: CsvForm): ByRow<string> {
  const writeValue = valueWriter(column, rowCount, form);
  const { written } = column;
  if (!written) return writeValue;
  // A spreadsheet needs dates and numbers that it can sort and add up, however the input wrote them.
  const isValue: ByRow<boolean> = (row) => form.forExcel && "at" in column && !Number.isNaN(column.at(row));
  return (row) => {
    const text = isValue(row) ? "" : written(row);
    return text ? formCell(text, form) : writeValue(row);
  };
}

function formCell(text: string, { forExcel }: CsvForm): string {
  return forExcel && looksLikeFigure(text) ? literalCell(text) : textCell(text);
}

function valueWriter(column: Column, rowCount: number, form: CsvForm): ByRow<string> {
  const { decimalMark, forExcel } = form;
  const read = textReader(column);
  // Every spreadsheet takes this form for a date.
  if (column.type === "date") return (row) => textCell(read(row));
  if (holdsFigures(column)) {
    if (decimalMark === "." && !forExcel) return read;
    return (row) => {
      const exact = read(row);
      const local = decimalMark === "." ? exact : exact.replace(".", decimalMark);
      return forExcel && hasTooManyDigits(exact) ? literalCell(local) : local;
    };
  }
  const write = (text: string): string => formCell(text, form);
  if (column.type === "text" || column.labels.length >= rowCount) return (row) => write(read(row));
  // A name comes up in many rows, and is guarded and quoted only once.
  const written = column.labels.map(write);
  const { at } = column;
  return (row) => written[at(row)] ?? "";
}

function* lines({ rowCount, columns }: Table, form: CsvForm, onWritten?: OnWritten): Generator<string> {
  const { separator, forExcel } = form;
  const [start, lineEnd] = forExcel ? ["\uFEFF", "\r\n"] : ["", "\n"];
  const writers = columns.map((column) => cellWriter(column, rowCount, form));
  yield start + columns.map(({ id }) => textCell(id)).join(separator) + lineEnd;
  for (let row = 0; row < rowCount; row++) {
    onWritten?.(row / rowCount);
    let line = writers[0](row);
    for (let i = 1; i < writers.length; i++) line += separator + writers[i](row);
    yield line + lineEnd;
  }
}

/** The headers are the columns' ids. */
export function csvChunks(
  table: Table,
  form: CsvForm = CSV_FORMS.plain,
  onWritten?: OnWritten,
): Generator<string> {
  return gathered(lines(table, form, onWritten));
}

export function csvFile(table: NamedTable, form: CsvFormName, onWritten?: OnWritten): OutputFile {
  return { name: `${table.name}.csv`, chunks: csvChunks(table, CSV_FORMS[form], onWritten) };
}
