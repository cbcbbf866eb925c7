import { formatUnits, MAX_UNITS, RATE_DECIMALS, RATE_ONE } from "../../ledger/money";
import { cellText, excerpt, filledWidth, PLAIN_STYLE, rawText, type Cell, type RowStyle } from "../grid";
import {
  fateOf,
  type ChangedReason,
  type RejectedReason,
  type RowReason,
  type SetAsideReason,
} from "../rowNotes";
import { NumberParser } from "../values/numberParser";
import type { Side } from "../values/sides";
import type { LedgerBuilder } from "./ledgerBuilder";
import { RowCurrency } from "./rowCurrency";
import type { Habits, InputTable } from "./table";
import { Tally } from "./tally";

/** Undefined for a field that the table lacks. */
export type ColumnIndex = number | undefined;

/** Stands for the default of a cell that must be filled. */
export const REQUIRED = NaN;

export const PREVIEW_ROWS = 40;
/** Any row of a report may need correcting, so its preview is longer. */
export const REPORT_PREVIEW_ROWS = 500;

const NO_CAPTIONS: readonly string[] = [];

interface Finding<Reason> {
  readonly reason: Reason;
  readonly column: ColumnIndex;
}

/**
 * The row being read. Its cells are asked for by type; one that cannot be read marks the row and gives a harmless
 * value, so a reader takes all its values and then asks once whether the row `stands`.
 */
export class Row {
  cells: readonly Cell[] = [];
  line = 0;
  /** How many headings and subtotals it stands under. */
  level = 0;
  /** The party that it takes from one of them. `cells` then hold that name. */
  party: string | null = null;
  /** What stands between that party and its figures, from the outermost: contracts and documents. */
  captions: readonly string[] = NO_CAPTIONS;
  /** The mark, Dr or Cr, of the last figure that was read. */
  side: Side | null = null;
  /** How many of the figures looked at had more decimals than the ledger. */
  inexact = 0;
  style = PLAIN_STYLE;
  /** Its debts run the other way than its columns say. */
  isTurnedRound = false;
  readonly tableIndex: number;
  readonly tally = new Tally();
  /** The signed sum of each column of money so far, for checking totals. */
  readonly sums: Float64Array;
  /** The enterprises that the table has named so far, by the number of their `RowKey`. */
  readonly enterpriseOfKey: (number | undefined)[] = [];

  private written: readonly Cell[] = [];
  private verdict: Finding<SetAsideReason | RejectedReason> | null = null;
  private changes: Finding<ChangedReason>[] | null = null;
  private numbers: Record<number, string> | null = null;
  private moneyDecimals = 0;
  private readonly figure = new NumberParser();
  private readonly currency: RowCurrency;
  /** The kinds of evidence come in long runs; remembering the last saves a look-up for each cell. */
  private lastEvidence: NumberParser["evidence"] = null;

  constructor(
    readonly table: InputTable,
    readonly builder: LedgerBuilder,
    readonly habits: Habits,
    private readonly previewRows = PREVIEW_ROWS,
  ) {
    this.tableIndex = table.index;
    this.sums = new Float64Array(table.layout.headers.length);
    this.currency = new RowCurrency(table, builder.answers.currency, habits, this.tally);
  }

  begin(cells: readonly Cell[], line: number, style: RowStyle): void {
    this.style = style;
    this.isTurnedRound = false;
    this.cells = this.written = cells;
    this.level = 0;
    this.party = null;
    this.captions = NO_CAPTIONS;
    this.line = line;
    this.verdict = this.changes = null;
    this.numbers = this.tally.preview.length < this.previewRows ? {} : null;
    this.moneyDecimals = 0;
    this.currency.reset();
  }

  text(column: ColumnIndex): string {
    return column === undefined ? "" : cellText(this.cells[column]);
  }

  /** A cell as the user saw it, such as `20%`. */
  shownText(column: number): string {
    const cell = this.cells[column];
    return (typeof cell === "object" ? cell.shown : undefined) ?? cellText(cell);
  }

  requiredText(column: ColumnIndex): string {
    const text = this.text(column);
    if (text === "") this.reject("missingValue", column);
    return text;
  }

  /** An amount of either sign, in the ledger's units. */
  signedMoney(column: ColumnIndex, blank: number): number {
    if (column === undefined) return blank;
    const units = this.number(column, this.builder.money.decimals, blank);
    if (this.figure.state !== "number") return units;
    this.moneyDecimals = Math.max(this.moneyDecimals, this.figure.decimals());
    this.currency.see(this.figure.currency, column);
    this.sums[column] += units;
    const { tally } = this;
    tally.hasAmounts = true;
    if (units === 0) return units;
    if (this.side === "Cr") tally.hasCredits = true;
    else tally.hasDebits = true;
    const cell = this.cells[column];
    if (typeof cell === "object" && cell.shownIn) tally.shownIn = cell.shownIn;
    else tally.shownInFull = true;
    return units;
  }

  money(column: ColumnIndex, blank: number): number {
    return this.notNegative(this.signedMoney(column, blank), column);
  }

  price(column: ColumnIndex, blank: number): number {
    if (column === undefined) return blank;
    const { prices } = this.builder;
    const units = this.notNegative(this.number(column, prices.decimals, blank), column);
    if (this.figure.state !== "number") return units;
    prices.used = Math.max(prices.used, this.figure.decimals());
    prices.hold(units);
    this.currency.see(this.figure.currency, column);
    return units;
  }

  /** A weight or a cost, in ten-thousandths. */
  rate(column: ColumnIndex, blank = RATE_ONE): number {
    if (column === undefined) return blank;
    const rate = this.notNegative(this.number(column, RATE_DECIMALS, blank), column);
    if (rate > MAX_UNITS) this.reject("tooLarge", column);
    return rate;
  }

  /** An amount that is looked at and not taken. Null when the cell holds none. */
  peek(column: number): number | null {
    const figure = this.read(column);
    const { decimals } = this.builder.money;
    if (figure.state !== "number" || isUncalculated(this.cells[column])) return null;
    if (!figure.isExact(decimals)) this.inexact++;
    return (figure.negative ? -1 : 1) * figure.units(decimals);
  }

  /** Counts the amounts of a row that is not read in the sums that the file's own totals are checked by. */
  passOver(amounts: readonly number[]): void {
    for (const column of amounts) this.sums[column] += this.peek(column) ?? 0;
  }

  /** Whether the row can be taken: all its cells were read, and its currency is the one being cleared. */
  stands(): boolean {
    if (this.verdict) return false;
    const fault = this.currency.settle(this.cells);
    if (fault) this.verdict = { reason: fault, column: undefined };
    else if (this.moneyDecimals > this.builder.money.used) this.builder.money.used = this.moneyDecimals;
    return !fault;
  }

  reject(reason: RejectedReason, column?: ColumnIndex): void {
    this.verdict ??= { reason, column };
  }

  change(reason: ChangedReason, column?: ColumnIndex): void {
    (this.changes ??= []).push({ reason, column });
  }

  turnRound(column: ColumnIndex): void {
    this.isTurnedRound = true;
    this.change("turnedRound", column);
  }

  get isTaken(): boolean {
    return this.verdict === null;
  }

  /** That of the last row which named one. */
  get lastCurrency(): string | null {
    return this.currency.found;
  }

  /** Null unless the row is sound, but in a currency that the round does not clear. */
  get otherCurrency(): string | null {
    return this.verdict?.reason === "otherCurrency" ? this.currency.found : null;
  }

  get isRejected(): boolean {
    return this.verdict !== null && fateOf(this.verdict.reason) === "rejected";
  }

  /** Enters the row in the tally. An `outcome` overrides what its cells said: a footnote is no bad row. */
  end(outcome: SetAsideReason | RejectedReason | null): void {
    const column = outcome === "negativeSkipped" ? this.table.layout.columns.amount : undefined;
    if (outcome) this.verdict = { reason: outcome, column };
    const { tally, verdict, changes, numbers } = this;
    if (verdict) {
      tally[this.isRejected ? "rejected" : "setAside"]++;
      this.note(verdict);
    } else {
      tally.accepted++;
      if (changes) for (const change of changes) this.note(change);
    }
    if (numbers) {
      const reason = (verdict ?? changes?.[0])?.reason ?? null;
      tally.preview.push({
        line: this.line,
        cells: previewCells(this.written),
        numbers,
        reason,
        level: this.level,
        party: this.party,
      });
    }
  }

  private note({ reason, column }: Finding<RowReason>): void {
    const { headers, grid } = this.table.layout;
    const cell = column === undefined ? "" : rawText(this.cells[column]).trim();
    const text =
      cell ||
      this.written
        .slice(0, Math.min(40, filledWidth(this.written)))
        .map(rawText)
        .join(grid.separator ?? " | ");
    this.tally.note(
      this.line,
      reason,
      column === undefined ? "" : headers.at(column) || String(column + 1),
      text,
    );
  }

  private read(column: number): NumberParser {
    const cell = this.cells[column];
    const figure = this.figure.read(cell, this.habits.mark);
    this.side = null;
    if (typeof cell === "object" || figure.state === "unreadable") this.readSide(column);
    const { evidence } = figure;
    if (evidence === null || evidence === this.lastEvidence) return figure;
    this.lastEvidence = evidence;
    if (!this.tally.evidence.has(evidence))
      this.tally.evidence.set(evidence, { line: this.line, value: excerpt(this.text(column)) });
    return figure;
  }

  /** A mark against the column's own side is a minus. */
  private readSide(column: number): void {
    const { rules, layout } = this.table;
    const sided = rules.splitSide(this.cells[column]);
    if (!sided) return;
    const figure = this.figure.read(sided.figure, this.habits.mark);
    const isCredit = layout.kind === "ledger" ? column === layout.columns.payable : this.habits.allCredit;
    // A format's Cr may stand for the minus of a stored negative number.
    figure.negative = (sided.side === "Cr") !== isCredit;
    this.side = sided.side;
  }

  private number(column: number, decimals: number, blank: number): number {
    const figure = this.read(column);
    if (figure.state !== "number") return this.standIn(column, blank);
    if (isUncalculated(this.cells[column])) this.reject("uncalculated", column);
    if (figure.whole > MAX_UNITS) this.reject("tooLarge", column);
    if (!figure.isExact(decimals)) this.change("rounded", column);
    const units = figure.negative ? 0 - figure.units(decimals) : figure.units(decimals);
    if (this.numbers && Math.abs(units) <= MAX_UNITS) this.numbers[column] = formatUnits(units, decimals);
    return units;
  }

  /** Accountants write a dash for nothing. For a limit, that could be no debt or no limit. */
  private standIn(column: number, blank: number): number {
    const { state } = this.figure;
    if (isUncalculated(this.cells[column])) this.reject("uncalculated", column);
    else if (state === "unreadable" || (state === "dash" && blank === Infinity))
      this.reject("badNumber", column);
    else if (state === "blank" && Number.isNaN(blank)) this.reject("missingValue", column);
    return Number.isNaN(blank) ? 0 : blank;
  }

  private notNegative(value: number, column: ColumnIndex): number {
    if (value < 0 && column !== undefined && this.figure.state === "number")
      this.reject("negativeValue", column);
    return value;
  }
}

function isUncalculated(cell: Cell | undefined): boolean {
  return typeof cell === "object" && cell.uncalculated === true;
}

export function previewCells(cells: readonly Cell[]): string[] {
  return cells.slice(0, 100).map((cell) => excerpt(rawText(cell)));
}
