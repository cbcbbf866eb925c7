import { gathered, type OnShare, type OutputFile } from "./chunks";
import { hasTooManyDigits, looksLikeFigure, looksLikeFormula } from "./spreadsheets";
import type { Column, Table } from "./table";

export interface CsvForm {
  readonly separator: "," | ";";
  readonly decimalMark: "." | ",";
  /** Adds the byte-order mark by which Excel knows UTF-8, and shields the cells that it would alter. */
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
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** `="0274"`: the one way to make Excel show digits as they are written. Only digits and marks get here. */
function literalCell(figure: string): string {
  return `"=""${figure}"""`;
}

function cellWriter({ kind, cell }: Column, { decimalMark, forExcel }: CsvForm): Column["cell"] {
  if (kind !== "number")
    return (row) => {
      const text = cell(row);
      return forExcel && looksLikeFigure(text) ? literalCell(text) : textCell(text);
    };
  return (row) => {
    const exact = cell(row);
    const local = decimalMark === "." ? exact : exact.replace(".", decimalMark);
    return forExcel && hasTooManyDigits(exact) ? literalCell(local) : local;
  };
}

function* lines({ rowCount, columns }: Table, form: CsvForm, onShare?: OnShare): Generator<string> {
  const { separator, forExcel } = form;
  const [start, lineEnd] = forExcel ? ["\uFEFF", "\r\n"] : ["", "\n"];
  const writers = columns.map((column) => cellWriter(column, form));
  yield start + columns.map(({ header }) => textCell(header)).join(separator) + lineEnd;
  for (let row = 0; row < rowCount; row++) {
    onShare?.(row / rowCount);
    yield writers.map((write) => write(row)).join(separator) + lineEnd;
  }
}

export function csvChunks(
  table: Table,
  form: CsvForm = CSV_FORMS.plain,
  onShare?: OnShare,
): Generator<string> {
  return gathered(lines(table, form, onShare));
}

export function csvFile(table: Table, form: CsvFormName, onShare?: OnShare): OutputFile {
  return { name: `${table.name}.csv`, chunks: csvChunks(table, CSV_FORMS[form], onShare) };
}
