import type { Column, Table } from "./table";

export interface CsvForm {
  readonly separator: "," | ";";
  readonly decimalMark: "." | ",";
  /** Excel takes a file for UTF-8 only if it starts with a byte-order mark. */
  readonly byteOrderMark: boolean;
  readonly lineEnd: "\n" | "\r\n";
}

export const PLAIN_CSV: CsvForm = { separator: ",", decimalMark: ".", byteOrderMark: false, lineEnd: "\n" };

const CHUNK_LENGTH = 1 << 18;

/** A spreadsheet would run text that starts like a formula. An apostrophe stops that, and the reader drops it. */
export function guardText(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

function textCell(text: string): string {
  const guarded = guardText(text);
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function cellWriter({ kind, cell }: Column, { decimalMark }: CsvForm): Column["cell"] {
  if (kind === "text") return (row) => textCell(cell(row));
  return decimalMark === "." ? cell : (row) => cell(row).replace(".", decimalMark);
}

export function* csvChunks({ rowCount, columns }: Table, form = PLAIN_CSV): Generator<string> {
  const { separator, lineEnd } = form;
  const writers = columns.map((column) => cellWriter(column, form));
  let chunk = form.byteOrderMark ? "\uFEFF" : "";
  chunk += columns.map(({ header }) => textCell(header)).join(separator) + lineEnd;
  for (let row = 0; row < rowCount; row++) {
    chunk += writers.map((write) => write(row)).join(separator) + lineEnd;
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = "";
    }
  }
  yield chunk;
}
