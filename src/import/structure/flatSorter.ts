import { isFilled, rawText, type Cell } from "../grid";
import type { RowReader, WhyNotTaken } from "../validate/readers/rowReader";
import type { Row } from "../validate/row";
import type { RowSorter } from "../validate/tableScan";
import { hasMarker, isTotalsLabel, labelOf, namesDocument, namesWholeBooks } from "./labels";
import { FEWEST_UNDER_NAMELESS_TOTAL } from "./sums";

/**
 * Reads a table on the assumption that it is a plain list, with at most a grand total that agrees. At the first sign
 * of more it sets `tally.showsStructure`, and the table is surveyed. It sees every row, so it does little.
 */
export class FlatSorter implements RowSorter {
  private readonly isBooks: boolean;
  private readonly isList: boolean;
  private above: readonly Cell[] = [];
  private firstIndent = -1;
  private afterTotal = false;
  /** The rows so far that have one first party: how many, and the first one's cells. */
  private runLength = 0;
  private runFirst: readonly Cell[] = [];
  /** The sum of all amounts before the run, and before its second row. */
  private beforeRun = 0;
  private beforeSecond = 0;
  private firstAmount: number | null = null;

  constructor(
    private readonly row: Row,
    private readonly reader: RowReader,
  ) {
    const { layout, answers } = row.table;
    this.isBooks = layout.kind === "ledger";
    this.isList = this.isBooks || layout.kind === "debts";
    if (answers.rows || layout.levels.length > 1 || layout.title.isTurnoverSheet)
      row.tally.showsStructure = true;
  }

  sort(): WhyNotTaken {
    const { row } = this;
    if (row.tally.showsStructure) return null;
    if (this.isPlain()) return null;
    if (!this.afterTotal && this.isGrandTotal()) {
      this.afterTotal = true;
      return "totals";
    }
    // A signature needs no survey.
    const isRemark =
      this.afterTotal && !this.hasAmounts() && !row.cells.some((cell) => hasMarker(rawText(cell)));
    row.tally.showsStructure = !isRemark;
    return null;
  }

  private isPlain(): boolean {
    const { cells, style } = this.row;
    if (this.afterTotal) return false;
    if (!this.isBetweenFamiliarParties() && !this.hasPlainNames()) return false;
    if (!this.isList) return true;
    const name = rawText(cells[this.reader.keys[0]]);
    const indent =
      style.level * 1000 +
      style.indent +
      (name.charCodeAt(1) <= 32 || name.charCodeAt(1) === 160 ? Math.max(0, name.search(/\S/)) : 0);
    if (this.firstIndent < 0) this.firstIndent = indent;
    if (this.isBooks && (!this.hasAmounts() || this.mayOpenWithTotal(name))) return false;
    return indent === this.firstIndent && !(this.isBooks && namesDocument(name)) && !this.sumsItsRun(name);
  }

  /** Whether the first row of books bears their name, or is the sum of the rows after it so far. */
  private mayOpenWithTotal(name: string): boolean {
    const { row, reader } = this;
    const own = this.ownAmount();
    if (this.firstAmount === null) {
      this.firstAmount = own;
      return namesWholeBooks(name.trim());
    }
    const all = reader.amounts.reduce((sum, column) => sum + row.sums[column], own);
    return all === 2 * this.firstAmount && all !== 0 && row.tally.accepted >= FEWEST_UNDER_NAMELESS_TOTAL;
  }

  /** Nearly every row of a large register is, and its names have been searched for markers before. */
  private isBetweenFamiliarParties(): boolean {
    const { parties } = this.reader;
    return parties.length === 2 && !this.isBooks && parties[0].isFamiliar && parties[1].isFamiliar;
  }

  private hasPlainNames(): boolean {
    for (const column of this.reader.keys) {
      const name = rawText(this.row.cells[column]);
      if (name.length < 3 ? /^\s*[-–—]?\s*$/.test(name) : hasMarker(name) || name.trim() === "") return false;
    }
    return true;
  }

  /** Whether a party's first or last row is the sum of its others, and unlike them in shape. */
  private sumsItsRun(name: string): boolean {
    const { row, reader, above } = this;
    let before = 0;
    for (const column of reader.amounts) before += row.sums[column];
    this.above = row.cells;
    if (name !== rawText(above[reader.keys[0]])) {
      this.runLength = 1;
      this.runFirst = row.cells;
      this.beforeRun = before;
      return false;
    }
    if (this.runLength++ === 1) this.beforeSecond = before;
    const own = this.ownAmount();
    if (own === before - this.beforeRun && differInShape(row.cells, above)) return true;
    const first = this.beforeSecond - this.beforeRun;
    return first === before + own - this.beforeSecond && differInShape(row.cells, this.runFirst);
  }

  private ownAmount(): number {
    const { row, reader } = this;
    return reader.amounts.reduce((sum, column) => sum + (row.peek(column) ?? 0), 0);
  }

  private hasAmounts(): boolean {
    return this.reader.amounts.some((column) => isFilled(this.row.cells[column]));
  }

  private isGrandTotal(): boolean {
    const { row, reader } = this;
    const names = reader.keys.map((column) => row.text(column)).filter(Boolean);
    const label = names.at(0) ?? row.cells.map(rawText).find(isTotalsLabel) ?? "";
    return (
      names.length <= 1 &&
      row.tally.accepted > 0 &&
      isTotalsLabel(label) &&
      labelOf(label).subject === "" &&
      this.hasAmounts() &&
      reader.amounts.every((column) => (row.peek(column) ?? 0) === row.sums[column])
    );
  }
}

function differInShape(one: readonly Cell[], other: readonly Cell[]): boolean {
  const filled = (cells: readonly Cell[]): number => cells.filter(isFilled).length;
  return filled(one) !== filled(other) || [...one, ...other].some((cell) => hasMarker(rawText(cell)));
}
