import { converter } from "../../ledger/exchangeRate";
import {
  currencyDecimals,
  formatTrimmed,
  formatUnits,
  MAX_UNITS,
  RATE_DECIMALS,
  RATE_ONE,
} from "../../ledger/money";
import { QUANTITY_DECIMALS } from "../../ledger/quantities";
import { type Cell, cellText, excerpt } from "../grid";
import type { InputTable } from "../layout/inputTable";
import { type ColumnIndex, present } from "../layout/roles";
import type { ChangedReason, RejectedReason } from "../rowNotes";
import { splitMeasure } from "../values/measures";
import { MAX_DECIMALS, NumberParser } from "../values/numberParser";
import { type Side, splitSide } from "../values/sides";
import { RowCurrency } from "./rowCurrency";
import type { Conventions, Decimals, RowSettings } from "./settings";
import { Tally } from "./tally";

/** Stands for the default of a cell that must be filled. */
export const REQUIRED = NaN;

/** The row whose figures are read. */
interface CurrentRow {
  readonly table: InputTable;
  readonly settings: RowSettings;
  readonly tally: Tally;
  readonly cells: readonly Cell[];
  readonly line: number;
  readonly amountSource: ColumnIndex;
  reject(reason: RejectedReason, column: ColumnIndex): void;
  change(reason: ChangedReason, column: ColumnIndex): void;
}

/**
 * Reads the numbers in a table's rows as exact units. A cell that cannot be read rejects its row and gives a harmless
 * value. What the cells show about the table's conventions goes into its tally.
 */
export class Figures {
  /** The mark, Dr or Cr, of the last figure that was read. */
  side: Side | null = null;
  /** How many of the figures looked at had more decimals than the ledger. */
  inexact = 0;
  /** By column, for the preview. Null for a row that is not in it. */
  shown: Record<number, string> | null = null;
  /** The signed sum of each column of money so far, for checking totals. */
  readonly sums: Float64Array;
  /** The part of those sums that is in rows which were left out. */
  readonly passedOver: Float64Array;
  readonly currency: RowCurrency;
  private readonly figure = new NumberParser();
  private readonly decimals: Decimals;
  private readonly conventions: Conventions;
  /** The columns whose cells may end with a measure. Null in a table that has none. */
  private readonly measured: readonly number[] | null;
  private moneyDecimals = 0;
  /** The kinds of evidence come in long runs; remembering the last saves a look-up for each cell. */
  private lastEvidence: NumberParser["evidence"] = null;

  constructor(private readonly row: CurrentRow) {
    const { table, settings, tally } = row;
    ({ decimals: this.decimals, conventions: this.conventions } = settings);
    this.sums = new Float64Array(table.layout.headers.length);
    this.passedOver = this.sums.slice();
    this.currency = new RowCurrency(table, settings, tally);
    const { columns, isInQuantities } = table.layout;
    const measured = isInQuantities
      ? [...table.amounts, ...present(columns.lot, columns.price)]
      : present(columns.cost_per_unit);
    this.measured = measured.length > 0 ? measured : null;
  }

  beginRow(isPreviewed: boolean): void {
    this.shown = isPreviewed ? {} : null;
    this.moneyDecimals = 0;
    this.currency.reset();
  }

  /** Why the row's currency keeps it from being taken, if it does. */
  endRow(): ReturnType<RowCurrency["settle"]> {
    const { cells, line, tally } = this.row;
    const fault = this.currency.settle(cells, line);
    if (!fault && this.moneyDecimals > tally.money.decimals) tally.money.decimals = this.moneyDecimals;
    return fault;
  }

  /** An amount of either sign, in the ledger's units. */
  signedMoney(column: ColumnIndex, blank: number): number {
    if (column === undefined) return blank;
    const units = this.number(column, this.decimals.money, blank);
    if (this.figure.state !== "number") return units;
    this.moneyDecimals = Math.max(this.moneyDecimals, this.figure.decimals());
    this.currency.see(this.figure.currency, this.row.amountSource ?? column, units);
    this.sums[column] += units;
    const { tally, cells } = this.row;
    tally.hasAmounts = true;
    if (units === 0) return units;
    if (this.side === "Cr") tally.hasCredits = true;
    else tally.hasDebits = true;
    const cell = cells[column];
    if (typeof cell === "object" && cell.shownIn) tally.shownIn = cell.shownIn;
    else tally.shownInFull = true;
    return units;
  }

  money(column: ColumnIndex, blank: number): number {
    return this.notNegative(this.signedMoney(column, blank), column);
  }

  /** In the scale of the table's amounts, which is `shift` powers of ten above that of the cell. */
  price(column: ColumnIndex, blank: number, shift: number): number {
    if (column === undefined) return blank;
    const units = this.notNegative(
      this.number(column, Math.max(0, this.decimals.prices - shift), blank),
      column,
    );
    if (this.figure.state !== "number") return units;
    const { prices } = this.row.tally;
    prices.decimals = Math.max(prices.decimals, Math.min(MAX_DECIMALS, this.figure.decimals() + shift));
    prices.largest = Math.max(prices.largest, units);
    this.currency.see(this.figure.currency, column, units);
    return units;
  }

  /** In thousandths of a measure. No scale of money and no exchange rate applies to it. */
  quantity(column: ColumnIndex, blank: number): number {
    if (column === undefined) return blank;
    const { row, figure } = this;
    const quantity = this.notNegative(this.number(column, QUANTITY_DECIMALS, blank), column);
    if (figure.state !== "number") return quantity;
    if (figure.currency && !splitMeasure(row.cells[column])) row.reject("moneyAndQuantities", column);
    if (figure.decimals() > QUANTITY_DECIMALS) row.reject("tooFine", column);
    if (quantity > MAX_UNITS) row.reject("tooLarge", column);
    if (this.shown && quantity <= MAX_UNITS) this.shown[column] = formatTrimmed(quantity, QUANTITY_DECIMALS);
    // A row of totals is checked as for money.
    this.sums[column] += this.peek(column) ?? 0;
    row.tally.hasAmounts = true;
    return quantity;
  }

  /** A weight or a cost, in ten-thousandths. */
  rate(column: ColumnIndex, blank = RATE_ONE): number {
    if (column === undefined) return blank;
    const rate = this.notNegative(this.number(column, RATE_DECIMALS, blank), column);
    if (rate > MAX_UNITS) this.row.reject("tooLarge", column);
    return rate;
  }

  /** A figure with every digit, and the currency that it is written with. Empty if it is none, or negative. */
  exact(column: ColumnIndex): { text: string; currency: string | null } {
    const figure = column === undefined || this.isUncalculated(column) ? null : this.read(column);
    if (figure?.state !== "number" || figure.negative || figure.whole > MAX_UNITS)
      return { text: "", currency: null };
    if (this.shown && column !== undefined) this.shown[column] = figure.digits().replace(/\.?0*$/, "");
    return { text: figure.digits(), currency: figure.currency };
  }

  /** An amount of a side table in the settlement currency, once its row stands. */
  settledMoney(units: number): number {
    const { rate, chosen } = this.currency;
    if (!rate || units === Infinity) return units;
    const { money } = this.decimals;
    const decimals = currencyDecimals(chosen) === 0 ? 0 : money;
    return Number(converter(rate, money, decimals)(units)) * 10 ** (money - decimals);
  }

  /** The same for a price, which then needs all the decimals that it can have. */
  settledPrice(units: number): number {
    const { rate } = this.currency;
    if (!rate || units < 0) return units;
    const { prices } = this.row.tally;
    const value = Number(converter(rate, 0, 0)(units));
    prices.decimals = MAX_DECIMALS;
    prices.largest = Math.max(prices.largest, value);
    return value;
  }

  /** An amount that is looked at and not taken. Null when the cell holds none. */
  peek(column: number): number | null {
    const figure = this.read(column);
    if (figure.state !== "number" || this.isUncalculated(column)) return null;
    if (!figure.isExact(this.decimals.money)) this.inexact++;
    return (figure.negative ? -1 : 1) * figure.units(this.decimals.money);
  }

  /** Counts the amounts of a row that is not read in the sums that the file's own totals are checked by. */
  passOver(): void {
    for (const column of this.row.table.amounts) {
      const units = this.peek(column) ?? 0;
      this.sums[column] += units;
      this.passedOver[column] += units;
    }
  }

  private read(column: number): NumberParser {
    const { cells, line, tally } = this.row;
    const cell = this.measured?.includes(column)
      ? (splitMeasure(cells[column])?.figure ?? cells[column])
      : cells[column];
    const figure = this.figure.read(cell, this.conventions.mark);
    this.side = null;
    if (typeof cell === "object" || figure.state === "unreadable") this.readSide(column);
    const { evidence } = figure;
    if (evidence === null || evidence === this.lastEvidence) return figure;
    this.lastEvidence = evidence;
    if (tally.evidence.has(evidence)) return figure;
    tally.evidence.set(evidence, { line, value: excerpt(cellText(cell)) });
    if (evidence === "either") tally.signOfEither = figure.currency;
    return figure;
  }

  /** A mark against the column's own side is a minus. */
  private readSide(column: number): void {
    const { kind, columns } = this.row.table.layout;
    const sided = splitSide(this.row.cells[column]);
    if (!sided) return;
    const figure = this.figure.read(sided.figure, this.conventions.mark);
    const isCredit = kind === "ledger" ? column === columns.payable : this.conventions.allCredit;
    // A format's Cr may stand for the minus of a stored negative number.
    figure.negative = (sided.side === "Cr") !== isCredit;
    this.side = sided.side;
  }

  private number(column: number, decimals: number, blank: number): number {
    const { row } = this;
    const figure = this.read(column);
    if (this.isUncalculated(column)) row.reject("uncalculated", column);
    if (figure.state !== "number") return this.standIn(column, blank);
    if (figure.whole > MAX_UNITS) row.reject("tooLarge", column);
    if (!figure.isExact(decimals)) row.change("rounded", column);
    const units = figure.negative ? 0 - figure.units(decimals) : figure.units(decimals);
    if (this.shown && Math.abs(units) <= MAX_UNITS)
      this.shown[row.table.amounts.includes(column) ? (row.amountSource ?? column) : column] = formatUnits(
        units,
        decimals,
      );
    return units;
  }

  /** Accountants write a dash for nothing. For a limit, that could be no debt or no limit. */
  private standIn(column: number, blank: number): number {
    const { state } = this.figure;
    if (state === "unreadable" || (state === "dash" && blank === Infinity))
      this.row.reject("badNumber", column);
    else if (state === "blank" && Number.isNaN(blank)) this.row.reject("missingValue", column);
    return Number.isNaN(blank) ? 0 : blank;
  }

  private notNegative(value: number, column: ColumnIndex): number {
    if (value < 0 && column !== undefined && this.figure.state === "number")
      this.row.reject("negativeValue", column);
    return value;
  }

  private isUncalculated(column: number): boolean {
    const cell = this.row.cells[column];
    return typeof cell === "object" && cell.uncalculated === true;
  }
}
