import { isFilled, rawText, type Cell } from "../grid";
import { isBetweenFamiliarParties, type RowReader, type WhyNotTaken } from "../validate/readers/rowReader";
import type { Row } from "../validate/row";
import type { RowClassifier } from "../validate/tableScan";
import { ABSENT } from "../validate/textIndex";
import { hasMarker, isTotalsLabel, labelOf, namesDocument, namesWholeBooks } from "./labels";
import { FEWEST_UNDER_NAMELESS_TOTAL } from "./sums";

/**
 * Reads a table on the assumption that it is a plain list, with at most a grand total that agrees. At the first sign
 * of more it sets `tally.showsStructure`, and the table is surveyed. It sees every row, so it does little.
 */
export class FlatClassifier implements RowClassifier {
  private readonly isBooks: boolean;
  private readonly isList: boolean;
  private above: readonly Cell[] = [];
  /** The enterprise that is first in the row above, if both of that row's parties were familiar. */
  private firstAbove = ABSENT;
  private firstIndent = -1;
  private hasIndentedName = false;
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
    const first =
      !this.isBooks && isBetweenFamiliarParties(this.reader) ? this.reader.parties[0].familiar : ABSENT;
    const { firstAbove } = this;
    this.firstAbove = first;
    if (first === ABSENT && !this.hasPlainNames()) return false;
    if (!this.isList) return true;
    if (first !== ABSENT && firstAbove !== ABSENT && first !== firstAbove && !this.hasIndentedName) {
      this.openRun();
      return true;
    }
    const name = rawText(cells[this.reader.keys[0]]);
    const indent = style.level * 1000 + style.indent + indentOf(name);
    if (this.firstIndent < 0) this.firstIndent = indent;
    if (this.isBooks && (!this.hasAmounts() || this.mayOpenWithTotal(name))) return false;
    return indent === this.firstIndent && !(this.isBooks && namesDocument(name)) && !this.sumsItsRun(name);
  }

  /** Whether the first row of books bears their name, or is the sum of the rows after it so far. */
  private mayOpenWithTotal(name: string): boolean {
    const { row } = this;
    const own = this.ownAmount();
    if (this.firstAmount === null) {
      this.firstAmount = own;
      return namesWholeBooks(name.trim());
    }
    const all = this.sumSoFar() + own;
    return all === 2 * this.firstAmount && all !== 0 && row.tally.accepted >= FEWEST_UNDER_NAMELESS_TOTAL;
  }

  private hasPlainNames(): boolean {
    for (const column of this.reader.keys) {
      const name = rawText(this.row.cells[column]);
      if (name.length < 3 ? /^\s*[-–—]?\s*$/.test(name) : hasMarker(name) || name.trim() === "") return false;
      this.hasIndentedName ||= indentOf(name) > 0;
    }
    return true;
  }

  /** Whether a party's first or last row is the sum of its others, and unlike them in shape. */
  private sumsItsRun(name: string): boolean {
    const { row, reader, above } = this;
    if (name !== rawText(above[reader.keys[0]])) {
      this.openRun();
      return false;
    }
    this.above = row.cells;
    const before = this.sumSoFar();
    if (this.runLength++ === 1) this.beforeSecond = before;
    const own = this.ownAmount();
    if (own === before - this.beforeRun && differInShape(row.cells, above)) return true;
    const first = this.beforeSecond - this.beforeRun;
    return first === before + own - this.beforeSecond && differInShape(row.cells, this.runFirst);
  }

  private openRun(): void {
    this.runLength = 1;
    this.above = this.runFirst = this.row.cells;
    this.beforeRun = this.sumSoFar();
  }

  private sumSoFar(): number {
    let sum = 0;
    for (const column of this.reader.amounts) sum += this.row.sums[column];
    return sum;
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

/** One space may be mere padding after a separator. */
function indentOf(name: string): number {
  return name.charCodeAt(1) <= 32 || name.charCodeAt(1) === 160 ? Math.max(0, name.search(/\S/)) : 0;
}

function differInShape(one: readonly Cell[], other: readonly Cell[]): boolean {
  const filled = (cells: readonly Cell[]): number => cells.filter(isFilled).length;
  return filled(one) !== filled(other) || [...one, ...other].some((cell) => hasMarker(rawText(cell)));
}
