// A list as people paste it: one item to a line, or whole rows of a spreadsheet.

export interface PastedLine {
  /** As it is named to the user. */
  readonly text: string;
  /** Trimmed, without the blank ones. */
  readonly cells: readonly string[];
  /** It is one of several rows of a spreadsheet, so its cells are about one thing. */
  readonly isRow: boolean;
}

/** What a pasted list names. Nothing is in it twice. */
export interface Recognised {
  /** In the order of the list. */
  readonly found: readonly number[];
  /** As written: what fits nothing. */
  readonly unknown: readonly string[];
  /** As written: what fits several. */
  readonly ambiguous: readonly string[];
}

/** Excel quotes a cell that holds a quotation mark or a line break. Any other mark is part of a name. */
const QUOTED_CELL = /(?<=^|\t)"([^"\t]*(?:""[^"\t]*)*)"(?=\t|$)/gm;

const HEADER_WORD =
  /^(enterprises?|compan(y|ies)|firms?|name|tax|id|inn|tin|no|number|debts?|documents?|invoices?|наименование|название|предприяти[еяй]|организаци[яий]|контрагента?|участника?|полное|инн|кпп|код|номер|документа?|сч[её]та?|долга?)$/i;

/** Without blank lines and repeated ones. */
function pastedLines(pasted: string): PastedLine[] {
  const unquoted = pasted.replace(QUOTED_CELL, (_, cell: string) =>
    cell.replaceAll('""', '"').replace(/[\r\n]+/g, " "),
  );
  const lines = [...new Set(unquoted.split(/[\r\n]+/).map((line) => line.trim()))].filter(Boolean);
  return lines.map((text) => ({
    text,
    cells: cellsOf(text, text.includes("\t") ? "\t" : ";"),
    isRow: lines.length > 1 && text.includes("\t"),
  }));
}

export function cellsOf(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((cell) => cell.trim())
    .filter(Boolean);
}

/** Beside other cells, it is more likely the number of a row, or an amount, than an id. */
export function isShortNumber(cell: string): boolean {
  return /^\d{1,5}$/.test(cell);
}

/** Gathers what `read` makes of each line. A first line that fits nothing and reads like a header is passed over. */
export function recognise(pasted: string, read: (line: PastedLine) => Partial<Recognised>): Recognised {
  const lines = pastedLines(pasted);
  const results = lines.map(read).filter(({ found }, i) => i > 0 || found || !isHeader(lines[0]));
  return {
    found: [...new Set(results.flatMap(({ found = [] }) => found))],
    unknown: [...new Set(results.flatMap(({ unknown = [] }) => unknown))],
    ambiguous: results.flatMap(({ ambiguous = [] }) => ambiguous),
  };
}

function isHeader({ text, cells }: PastedLine): boolean {
  const isCaption = (cell: string): boolean =>
    cell === "№" || (cell.match(/\p{L}+/gu)?.every((word) => HEADER_WORD.test(word)) ?? false);
  return !/\d/.test(text) && cells.some(isCaption);
}

/** For each label that is not blank, the rows that have it. */
export function indexBy(count: number, labelsOf: (row: number) => readonly string[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (let row = 0; row < count; row++)
    for (const label of labelsOf(row)) {
      const rows = index.get(label);
      if (!rows && label) index.set(label, [row]);
      else if (rows && rows.at(-1) !== row) rows.push(row);
    }
  return index;
}
