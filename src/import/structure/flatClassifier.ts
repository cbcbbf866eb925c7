import { isFilled, rawText, type Cell } from "../grid";
import type { Row, WhyNotTaken } from "../rows/row";
import { hasMarker, isTotalsLabel, labelOf, namesDocument, namesWholeBooks } from "../values/labels";
import { FEWEST_UNDER_NAMELESS_TOTAL } from "./sums";

/**
 * Reads a table on the assumption that it is a plain list, with at most a grand total that agrees. At the first sign
 * of more it sets `showsStructure`, and the table is surveyed. It sees every row, so it does little.
 */
export class FlatClassifier {
  showsStructure: boolean;
  private readonly isBooks: boolean;
  private readonly isRegister: boolean;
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

  constructor(private readonly row: Row) {
    const { layout, answers } = row.table;
    this.isBooks = layout.kind === "ledger";
    this.isRegister = layout.kind === "debts";
    this.showsStructure =
      Object.keys(answers.rows ?? {}).length > 0 || layout.levels.length > 1 || layout.title.isTurnoverSheet;
  }

  /** Why the current row is no data, if it is none. */
  classify(): WhyNotTaken {
    if (this.showsStructure || this.isPlain()) return null;
    if (!this.afterTotal && this.isGrandTotal()) {
      this.afterTotal = true;
      return "totals";
    }
    // A signature needs no survey.
    const isRemark =
      this.afterTotal && !this.hasAmounts() && !this.row.cells.some((cell) => hasMarker(rawText(cell)));
    this.showsStructure = !isRemark;
    return null;
  }

  /** A row with both its parties is no grand total, so its words can wait until it proves to have a new name. */
  weighNames(): void {
    const { cells, table } = this.row;
    this.showsStructure ||= table.keys.some((column) => hasMarker(rawText(cells[column])));
  }

  private isPlain(): boolean {
    const { cells, style, table } = this.row;
    if (this.afterTotal || !this.hasPlainNames()) return false;
    if (!this.isBooks && !this.isRegister) return true;
    const name = rawText(cells[table.keys[0]]);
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
    const { cells, table } = this.row;
    for (const column of table.keys) {
      const name = rawText(cells[column]).trim();
      if (name === "" || (name.length === 1 && "-–—".includes(name))) return false;
      if (!this.isRegister && hasMarker(name)) return false;
    }
    return true;
  }

  /** Whether a party's first or last row is the sum of its others, and unlike them in shape. */
  private sumsItsRun(name: string): boolean {
    const { row, above } = this;
    if (name !== rawText(above[row.table.keys[0]])) {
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
    for (const column of this.row.table.amounts) sum += this.row.figures.sums[column];
    return sum;
  }

  private ownAmount(): number {
    const { row } = this;
    let sum = 0;
    for (const column of row.table.amounts) sum += row.figures.peek(column) ?? 0;
    return sum;
  }

  private hasAmounts(): boolean {
    return this.row.table.amounts.some((column) => isFilled(this.row.cells[column]));
  }

  private isGrandTotal(): boolean {
    const { row } = this;
    const { sums, passedOver } = row.figures;
    // A total may leave out the rows that are paid or hidden, as the round does.
    const agrees = (leftOut: 0 | 1): boolean =>
      row.table.amounts.every((at) => (row.figures.peek(at) ?? 0) === sums[at] - leftOut * passedOver[at]);
    const names = row.table.keys.map((column) => row.text(column)).filter(Boolean);
    const label = names.at(0) ?? row.cells.map(rawText).find(isTotalsLabel) ?? "";
    return (
      names.length <= 1 &&
      row.tally.accepted > 0 &&
      isTotalsLabel(label) &&
      labelOf(label).subject === "" &&
      this.hasAmounts() &&
      (agrees(0) || agrees(1))
    );
  }
}

/** One space may be mere padding after a separator. */
function indentOf(name: string): number {
  if (name.length < 2) return 0;
  return name.charCodeAt(1) <= 32 || name.charCodeAt(1) === 160 ? Math.max(0, name.search(/\S/)) : 0;
}

function differInShape(one: readonly Cell[], other: readonly Cell[]): boolean {
  const filled = (cells: readonly Cell[]): number => cells.filter(isFilled).length;
  return filled(one) !== filled(other) || [...one, ...other].some((cell) => hasMarker(rawText(cell)));
}
