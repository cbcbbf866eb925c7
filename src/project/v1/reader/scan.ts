// Sorts the lines of a table: titles, headers, totals and remarks are set aside, and the rest go to its reader.
import { cellText, filledWidth, isFigure, isFilled, LIMITS, rawText, type Line } from "./cells";
import { headerSignature, recognise } from "./headers";
import { usualLength } from "./layout";
import { READERS, type RowReader } from "./readers";
import { Row, type Table } from "./row";
import { Totals } from "./totals";

const COMMENT = /^(# |```|[-=_]{3,}$)/;

/** A `heading` is a title or a header. Null is a row of data, which itself knows whether it stands. */
type Sort = "heading" | "blank" | "totals" | "setAside" | "rejected" | null;

export function holdsDebts({ kind }: Table): boolean {
  return kind === "debts" || kind === "matrix" || kind === "ledger";
}

export class TableScan {
  private readonly reader: RowReader;
  private readonly totals: Totals;
  private readonly usualCells: number;
  private readonly numberingLine: number | null;
  private readonly otherCurrencies = new Map<string, { row: Row; reader: RowReader }>();
  /** Whether a blank line or totals came after the last row of data. */
  private afterGap = false;

  constructor(private readonly row: Row) {
    const { kind, grid, firstLine } = row.table;
    this.reader = READERS[kind](row);
    this.totals = new Totals(row, this.reader.keys, this.reader.amounts);
    const body = grid.head.filter(({ cells, line }) => line >= firstLine && filledWidth(cells) > 0);
    const lengths = body.map(({ cells }) => cells.length);
    // Some programs end each row but the header with a separator.
    this.usualCells = lengths.slice(1).includes(lengths[0]) ? lengths[0] : usualLength(lengths);
    this.numberingLine = numberingLine(row, this.reader.keys[0]);
  }

  readonly onLine = ({ cells, line, broken }: Line): void => {
    const { row } = this;
    const { tally } = row;
    if (++row.draft.lines > LIMITS.rows || cells.some((cell) => rawText(cell).length > LIMITS.cell))
      throw new Error("Too many rows, or too long a cell");
    row.begin(cells, line);
    const sort = this.sort(line, broken) ?? (row.isRejected ? this.reconsider() : null);
    if (sort === null || sort === "blank" || sort === "totals") this.afterGap = sort !== null;
    tally.hasRows ||= sort !== "blank" && sort !== "heading";
    if (sort === "rejected") tally.rejected++;
    else if (sort !== null || row.otherCurrency !== null) tally.setAside++;
    else {
      tally.accepted++;
      tally.rounded += row.rounded;
    }
    if (row.otherCurrency !== null && holdsDebts(row.table)) this.readAgainIn(row.otherCurrency);
  };

  private sort(line: number, broken: boolean): Sort {
    const { cells, table } = this.row;
    const { firstLine, headerLine, lastHeaderLine, headers } = table;
    const [key] = this.reader.keys;
    if (line === headerLine || line === lastHeaderLine || line === this.numberingLine) return "heading";
    if (filledWidth(cells) === 0) return "blank";
    if (line < firstLine) return this.isDataAboveHeader() ? "rejected" : "heading";
    if (broken) return "rejected";
    if (cells[key] === headers[key] && this.repeatsHeader()) return "heading";
    if (cells.length !== headers.length && this.isShifted()) return "rejected";
    if (cells.length < headers.length && COMMENT.test(rawText(cells[0])) && filledWidth(cells) === 1)
      return "setAside";
    return this.totals.take() ? "totals" : this.reader.read();
  }

  private readAgainIn(currency: string): void {
    const { table, draft, habits, cells, origin } = this.row;
    const { otherMoney } = draft.assumed;
    if (!otherMoney) return;
    let other = this.otherCurrencies.get(currency);
    if (!other) {
      const row = new Row(table, draft.inCurrency(currency, otherMoney), habits);
      this.otherCurrencies.set(currency, (other = { row, reader: READERS[table.kind](row) }));
    }
    other.row.begin(cells, origin.line);
    other.reader.read();
  }

  /** When a table's first header is lost, the one that a later page repeats is found in its place. */
  private isDataAboveHeader(): boolean {
    const { cells, table } = this.row;
    const { keys, amounts } = this.reader;
    if (table.answers.headerLine !== undefined || keys.length < 2) return false;
    return (
      keys.every((column) => isFilled(cells[column])) && amounts.some((column) => isFigure(cells[column]))
    );
  }

  /** A row that cannot be read may be no row of data at all. */
  private reconsider(): Sort {
    const { row } = this;
    if (this.repeatsHeader()) return "heading";
    const texts = row.cells.filter(isFilled).map(cellText);
    // Rows under a header in another order would be read the wrong way round.
    if (
      texts.length > 1 &&
      !texts.some((text) => /\d/.test(text)) &&
      recognise(row.cells.map(cellText), {}).complete
    )
      throw new Error("A second table");
    return this.isRemark(texts) ? "setAside" : "rejected";
  }

  /** A signature or a date under the table. Nothing that could hold an amount passes for one. */
  private isRemark(texts: string[]): boolean {
    if (
      !this.afterGap ||
      this.row.cells.some(isFigure) ||
      texts.some((text) => /[;|\t,] ?[\d., ]+$/.test(text))
    )
      return false;
    if (texts.length > 1 && this.reader.amounts.some((column) => /\d/.test(this.row.text(column))))
      return false;
    const fillsRow = this.reader.keys.every((column) => isFilled(this.row.cells[column]));
    return texts.length === 1 || !fillsRow || texts.some((text) => text.includes("___"));
  }

  private repeatsHeader(): boolean {
    const { cells, table } = this.row;
    const { headers } = table;
    return (
      filledWidth(cells) === headers.length &&
      !cells.some(isFigure) &&
      headerSignature(cells.slice(0, headers.length).map(cellText)) === headerSignature(headers)
    );
  }

  /** Whether a separator too many or too few has moved cells out of their columns. A workbook's cannot move. */
  private isShifted(): boolean {
    const { cells, table } = this.row;
    const { separator } = table.grid;
    const { keys, amounts } = this.reader;
    if (separator === null) return false;
    if (filledWidth(cells) > table.headers.length) return true;
    if (cells.length === this.usualCells) return false;
    if (cells.length < table.headers.length) {
      // Empty cells may be left off the end, but a number beside a name has slid into a party's place.
      const numbers = keys.filter((column) => isFigure(cells[column])).length;
      return numbers > 0 && numbers < keys.length && amounts.some((column) => isFilled(cells[column]));
    }
    // In `A,B,1,250,` under `debtor,creditor,amount,note`, the surplus cell is empty and the amount is cut in two.
    const isCut = (column: number): boolean =>
      /\d$/.test(rawText(cells[column])) && /^\d/.test(rawText(cells[column + 1]));
    return separator === "," && cells.length > this.usualCells && amounts.some(isCut);
  }
}

/** Official forms number their columns in a row under the header. Where parties are numbers, that row is a debt. */
function numberingLine(row: Row, key: number): number | null {
  const { grid, lastHeaderLine, headers } = row.table;
  const below = grid.head.filter(({ cells, line }) => line > lastHeaderLine && filledWidth(cells) > 0);
  if (lastHeaderLine === 0 || below.length < 2) return null;
  const numbers = below[0].cells.filter(isFilled).map(cellText);
  const counts =
    numbers.length === headers.filter(Boolean).length && numbers.every((text, i) => text === String(i + 1));
  return counts && !/^\d{1,8}$/.test(cellText(below[1].cells[key])) ? below[0].line : null;
}
