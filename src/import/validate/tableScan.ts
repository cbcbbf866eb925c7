import { readingWithDoubts } from "../doubts/rowDoubts";
import {
  cellText,
  excerpt,
  filledWidth,
  isFilled,
  PLAIN_STYLE,
  rawText,
  type Cell,
  type OnRow,
  type RowKey,
} from "../grid";
import { LIMITS } from "../limits";
import { headerSignature } from "../map/headers";
import { usualLength } from "../map/layout";
import { recognise } from "../map/recognise";
import { ReadError } from "../problems";
import type { Tree } from "../structure/findTree";
import type { PageHeads } from "../structure/pageHeads";
import { Surveyor } from "../structure/survey";
import { TreeClassifier } from "../structure/treeClassifier";
import { isFigure } from "../values/numberParser";
import { otherCurrencyReader } from "./asideReaders";
import { READERS } from "./readers/readers";
import { isBetweenFamiliarParties, present, type RowReader, type WhyNotTaken } from "./readers/rowReader";
import type { Row } from "./row";
import { holdsDebts } from "./table";

const COMMENT = /^(# |```|[-=_]{3,}$)/;

/** Tells the rows of data from the totals, headings and subtotals among them. */
export interface RowClassifier {
  /** Why the current row is no data, if it is none. */
  sort(): WhyNotTaken;
}

/** Sorts the lines of a table: titles, headers, totals and remarks are set aside, and the rest go to its reader. */
export class TableScan {
  private readonly reader: RowReader;
  private readonly readData: () => WhyNotTaken;
  private readonly readOtherCurrency: ((currency: string) => void) | null;
  private readonly sorter: RowClassifier;
  private readonly width: number;
  private readonly isPartyColumn: readonly boolean[];
  private readonly usualCells: number;
  private readonly numberingLine: number | null;
  private readonly pageHeads: PageHeads;
  /** Whether a blank line or totals came after the last row of data. */
  private afterGap = false;

  constructor(
    private readonly row: Row,
    private readonly tree: Tree | null,
  ) {
    const { kind, headers, grid, firstLine } = row.table.layout;
    this.reader = READERS[kind](row);
    this.readData = readingWithDoubts(row, this.reader);
    this.readOtherCurrency = holdsDebts(row.table) ? otherCurrencyReader(row) : null;
    this.sorter = tree
      ? new TreeClassifier(row, this.reader, tree)
      : row.table.rules.sorterOf(row, this.reader);
    this.width = headers.length;
    const partyColumns = this.reader.parties.flatMap(({ key }) => present(...key.columns));
    this.isPartyColumn = headers.map((_, column) => partyColumns.includes(column));
    const body = grid.head.filter(({ cells, line }) => line >= firstLine && filledWidth(cells) > 0);
    const lengths = body.map(({ cells }) => cells.length);
    // Some programs end each row but the header with a separator.
    this.usualCells = lengths.slice(1).includes(lengths[0]) ? lengths[0] : usualLength(lengths);
    this.numberingLine = numberingLine(row, this.reader.keys[0]);
    this.pageHeads = row.table.rules.pageHeadsOf(row.table.layout, this.reader.amounts, this.numberingLine);
  }

  readonly onRow: OnRow = (cells, line, broken, style = PLAIN_STYLE) => {
    const { row } = this;
    const isFamiliar = isBetweenFamiliarParties(this.reader);
    this.checkLimits(cells, line, isFamiliar);
    row.begin(cells, line, style);
    const outcome = this.sortByForm(broken, isFamiliar) ?? this.sorter.sort() ?? this.read();
    if (outcome === "blank" || outcome === "totals" || outcome === "subtotal") this.afterGap = true;
    else if (!outcome && !row.isRejected) this.afterGap = false;
    row.end(outcome);
  };

  /** None in a tree, where a row's own cells may not name its parties. */
  get partyKeys(): RowKey[] {
    return this.tree ? [] : this.reader.parties.map(({ key }) => key);
  }

  /** In place of `onRow`: takes down the rows that a sorter would see, and reads none. */
  survey(): { surveyor: Surveyor; onRow: OnRow } {
    const surveyor = new Surveyor(this.row, this.reader);
    const onRow: OnRow = (cells, line, broken, style = PLAIN_STYLE) => {
      this.checkLimits(cells, line, false);
      this.row.begin(cells, line, style);
      const outcome = this.sortByForm(broken, false);
      if (outcome === "blank") surveyor.noteGap();
      else if (!outcome) surveyor.noteRow();
    };
    return { surveyor, onRow };
  }

  private sortByForm(broken: boolean, isFamiliar: boolean): WhyNotTaken {
    const { row } = this;
    const { cells, line } = row;
    const { firstLine, headerLine, lastHeaderLine, headers } = row.table.layout;
    const key = cells[this.reader.keys[0]];
    if ((line >= headerLine && line <= lastHeaderLine) || line === this.numberingLine) return "header";
    if (!isFamiliar && !isFilled(key) && filledWidth(cells) === 0) return "blank";
    if (line < firstLine) return this.isDataAboveHeader() ? "aboveHeader" : "title";
    if (broken) return "openQuote";
    const ofPage = this.pageHeads(cells, line);
    if (ofPage) return ofPage;
    if (!isFamiliar && key === headers[this.reader.keys[0]] && this.repeatsHeader()) return "header";
    if (cells.length !== this.width && this.isShifted())
      return cells.length > this.width ? "surplusCells" : "missingCells";
    if (cells.length < this.width && COMMENT.test(rawText(cells[0])) && filledWidth(cells) === 1)
      return "remark";
    return null;
  }

  private read(): WhyNotTaken {
    const { row } = this;
    const { cells } = row;
    if (cells.length > this.width && filledWidth(cells) > this.width)
      row.change("sideCellSkipped", filledWidth(cells) - 1);
    const whyNot = this.readData();
    const currency = row.otherCurrency;
    if (currency !== null) this.readOtherCurrency?.(currency);
    return whyNot ?? (row.isRejected ? this.reconsider() : null);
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
  private reconsider(): WhyNotTaken {
    const { row } = this;
    if (this.repeatsHeader()) return "header";
    const texts = row.cells.filter(isFilled).map(cellText);
    // Rows under a header in another order would be read the wrong way round.
    if (
      texts.length > 1 &&
      !texts.some((text) => /\d/.test(text)) &&
      recognise(row.cells.map(cellText), {}, row.table.rules).complete
    )
      throw new ReadError({
        code: "secondTable",
        table: row.table.source.name,
        line: row.line,
        value: excerpt(texts.join(", ")),
      });
    return this.isRemark(texts) ? "remark" : null;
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
    const { headers } = table.layout;
    return (
      filledWidth(cells) === headers.length &&
      !cells.some(isFigure) &&
      headerSignature(cells.slice(0, headers.length).map(cellText)) === headerSignature(headers)
    );
  }

  /** Whether a separator too many or too few has moved cells out of their columns. A workbook's cannot move. */
  private isShifted(): boolean {
    const { cells, table } = this.row;
    const { separator } = table.layout.grid;
    const { keys, amounts } = this.reader;
    if (separator === null) return false;
    if (filledWidth(cells) > this.width) return true;
    if (cells.length === this.usualCells) return false;
    if (cells.length < this.width) {
      // Empty cells may be left off the end, but a number beside a name has slid into a party's place.
      const numbers = keys.filter((column) => isFigure(cells[column])).length;
      return numbers > 0 && numbers < keys.length && amounts.some((column) => isFilled(cells[column]));
    }
    // In `A,B,1,250,` under `debtor,creditor,amount,note`, the surplus cell is empty and the amount is cut in two.
    const isCut = (column: number): boolean =>
      /\d$/.test(rawText(cells[column])) && /^\d/.test(rawText(cells[column + 1]));
    return separator === "," && cells.length > this.usualCells && amounts.some(isCut);
  }

  private checkLimits(cells: readonly Cell[], line: number, isFamiliar: boolean): void {
    const { builder, table } = this.row;
    if (++builder.rows > LIMITS.rows)
      throw new ReadError({ code: "tooManyRows", table: table.source.name, limit: LIMITS.rows });
    for (let column = 0; column < cells.length; column++) {
      if (isFamiliar && this.isPartyColumn[column]) continue;
      const cell = cells[column];
      if (typeof cell === "string" && cell.length > LIMITS.cell)
        throw new ReadError({ code: "cellTooLong", table: table.source.name, line, limit: LIMITS.cell });
    }
  }
}

/** Official forms number their columns in a row under the header. Where parties are numbers, that row is a debt. */
function numberingLine(row: Row, key: number): number | null {
  const { grid, lastHeaderLine, headers } = row.table.layout;
  const below = grid.head.filter(({ cells, line }) => line > lastHeaderLine && filledWidth(cells) > 0);
  if (lastHeaderLine === 0 || below.length < 2) return null;
  const numbers = below[0].cells.filter(isFilled).map(cellText);
  const counts =
    numbers.length === headers.filter(Boolean).length && numbers.every((text, i) => text === String(i + 1));
  return counts && !/^\d{1,8}$/.test(cellText(below[1].cells[key])) ? below[0].line : null;
}
