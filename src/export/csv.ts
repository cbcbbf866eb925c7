import { fixedPoint, holdsFigures, textReader } from "../tables/cells";
import type { ByRow, Column, NamedTable, Table } from "../tables/table";
import { bytesIn, type OnWritten, type OutputFile } from "../base/chunks";
import { hasTooManyDigits, looksLikeFigure, looksLikeFormula } from "./spreadsheets";
import { isPlainFigure, Utf8Buffer } from "./utf8Buffer";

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
  if (!/^['=+\-@]|[",;\t\r\n]/.test(text)) return text;
  const guarded = guardedText(text);
  // `join` makes one flat string. A template would keep its pieces apart, and a reused cell would be slow to copy.
  return /[",;\t\r\n]/.test(guarded) ? ['"', guarded.replaceAll('"', '""'), '"'].join("") : guarded;
}

/** `="0274"`: the one way to make Excel show digits as they are written. Only digits and marks get here. */
function literalCell(figure: string): string {
  return `"=""${figure}"""`;
}

function cellWriter(column: Column, form: CsvForm): ByRow<string> {
  const writeValue = valueWriter(column, form);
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

function valueWriter(column: Column, form: CsvForm): ByRow<string> {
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
  return (row) => formCell(read(row), form);
}

/** Plain figures, which most cells are, never become strings. */
function cellPutter(
  column: Column,
  rowCount: number,
  form: CsvForm,
  buffer: Utf8Buffer,
): (row: number) => void {
  if ("labels" in column && !column.written && column.labels.length < rowCount) {
    // A name comes up in many rows, and is guarded and quoted only once.
    const putLabel = buffer.putterOf(column.labels.map((label) => formCell(label, form)));
    return (row) => putLabel(column.at(row));
  }
  const write = cellWriter(column, form);
  const figures = column.written ? null : fixedPoint(column);
  if (!figures) return (row) => buffer.text(write(row));
  return (row) => {
    const units = figures.at(row);
    if (isPlainFigure(units)) buffer.figure(units, figures.decimals, form.decimalMark);
    else buffer.text(write(row));
  };
}

/** The headers are the columns' ids. */
export function* csvChunks(
  { rowCount, columns }: Table,
  form: CsvForm = CSV_FORMS.plain,
  onWritten?: OnWritten,
): Generator<Uint8Array<ArrayBuffer>> {
  const { separator, forExcel } = form;
  const [start, lineEnd] = forExcel ? ["\uFEFF", "\r\n"] : ["", "\n"];
  const buffer = new Utf8Buffer();
  const putters = columns.map((column) => cellPutter(column, rowCount, form, buffer));
  const endings = columns.map((_, i) => bytesIn(i + 1 < columns.length ? separator : lineEnd));

  /** Returns the next row. */
  function fillFrom(first: number): number {
    let row = first;
    for (; row < rowCount && !buffer.isFull; row++) {
      for (let i = 0; i < putters.length; i++) {
        putters[i](row);
        buffer.put(endings[i]);
      }
    }
    return row;
  }

  buffer.text(start + columns.map(({ id }) => textCell(id)).join(separator) + lineEnd);
  let row = 0;
  do {
    if (rowCount > 0) onWritten?.(row / rowCount);
    row = fillFrom(row);
    yield buffer.take();
  } while (row < rowCount);
}

export function csvFile(table: NamedTable, form: CsvFormName, onWritten?: OnWritten): OutputFile {
  return { name: `${table.name}.csv`, chunks: csvChunks(table, CSV_FORMS[form], onWritten) };
}
