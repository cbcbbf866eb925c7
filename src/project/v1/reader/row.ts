import { MAX_UNITS, RATE_DECIMALS, RATE_ONE } from "../../../ledger/money";
import type { TableAnswers } from "./answers";
import {
  cellText,
  decimalsOf,
  detached,
  isExact,
  LIMITS,
  namedCurrency,
  rawText,
  readFigure,
  signAgrees,
  unitsOf,
  type Cell,
  type DecimalMark,
  type Figure,
} from "./cells";
import type { Draft } from "./draft";
import { unitOf } from "./headers";
import type { Layout } from "./layout";
import { partyOf } from "./parties";

export interface Table extends Layout {
  /** Its place among all that the files hold. */
  readonly index: number;
  readonly answers: TableAnswers;
}

/** What must be known to read a table's first row, though only its last row may tell. */
export interface Habits {
  readonly mark: DecimalMark;
  readonly mixesCurrencies: boolean;
}

/** What became of a table's rows, and what their cells showed about the way that it is written. */
export class Tally {
  accepted = 0;
  setAside = 0;
  rejected = 0;
  /** In units. */
  total = 0;
  /** How many of the accepted figures were rounded. */
  rounded = 0;
  /** Whether it has more than titles, headers and blank lines. */
  hasRows = false;
  hasNegatives = false;
  /** Whether some amounts name no currency. */
  unmarked = false;
  readonly currencies = new Set<string>();
  /** In the order in which cells showed them. */
  readonly marks = new Set<DecimalMark | "either">();
}

/** Undefined for a field that the table lacks. */
export type Column = number | undefined;

/** Stands for the default of a cell that must be filled. */
export const REQUIRED = NaN;

/** More than this is a column of something else. */
const MAX_CURRENCIES = 200;

/**
 * The row being read. A cell that cannot be read marks the row and gives a harmless value, so a reader takes all its
 * values and then asks once whether the row `stands`.
 */
export class Row {
  cells: readonly Cell[] = [];
  origin = { table: 0, line: 0 };
  isRejected = false;
  /** Null unless the row is sound, but in a currency that the round does not clear. */
  otherCurrency: string | null = null;
  rounded = 0;
  readonly tally = new Tally();
  /** The signed sum of each column of money so far, for telling totals. */
  readonly sums: Float64Array;

  private decimals = 0;
  /** The currency of each amount in the row, by its cell or else its header. */
  private signs: (string | null)[] = [];
  private readonly headerSigns: (string | null)[];
  private readonly chosenCurrency: string | null;

  constructor(
    readonly table: Table,
    readonly draft: Draft,
    readonly habits: Habits,
  ) {
    this.sums = new Float64Array(table.headers.length);
    // The headers of a matrix are names.
    this.headerSigns = table.headers.map((header) =>
      table.kind === "matrix" ? null : unitOf(header).currency,
    );
    this.chosenCurrency = draft.answers.currency ? namedCurrency(draft.answers.currency) : null;
  }

  begin(cells: readonly Cell[], line: number): void {
    this.cells = cells;
    this.origin = { table: this.table.index, line };
    this.isRejected = false;
    this.otherCurrency = null;
    this.rounded = this.decimals = 0;
    this.signs = [];
  }

  rejectIf(isFaulty: boolean): void {
    this.isRejected ||= isFaulty;
  }

  text(column: Column): string {
    return column === undefined ? "" : cellText(this.cells[column]);
  }

  requiredText(column: Column): string {
    this.rejectIf(this.text(column) === "");
    return this.text(column);
  }

  /** Gives the function that enters the party, and returns its number. Call that only once the row stands. */
  party(nameColumn: Column, idColumn?: Column): () => number {
    const { parties } = this.draft;
    const name = nameColumn === undefined ? "" : rawText(this.cells[nameColumn]);
    const spelling = idColumn === undefined ? name : `${rawText(this.cells[idColumn])}\0${name}`;
    const known = parties.bySpelling.get(spelling);
    if (known !== undefined) return () => known;
    const party = partyOf(this.text(nameColumn), this.text(idColumn));
    this.rejectIf(!parties.isSound(party));
    return () => {
      const enterprise = parties.enter(party);
      if (enterprise >= LIMITS.enterprises) throw new Error("Too many enterprises");
      parties.bySpelling.set(detached(spelling), enterprise);
      return enterprise;
    };
  }

  /** An amount of either sign, in the ledger's units. */
  signedMoney(column: Column, blank: number): number {
    if (column === undefined) return blank;
    const figure = this.figure(column);
    if (figure.state !== "number") return this.standIn(figure, blank);
    const units = this.units(figure, this.draft.assumed.money.decimals);
    this.decimals = Math.max(this.decimals, decimalsOf(figure));
    this.signs.push(figure.currency ?? this.headerSigns[column]);
    this.sums[column] += units;
    return units;
  }

  money(column: Column, blank: number): number {
    return this.notNegative(this.signedMoney(column, blank));
  }

  price(column: Column, blank: number): number {
    if (column === undefined) return blank;
    const figure = this.figure(column);
    if (figure.state !== "number") return this.standIn(figure, blank);
    const { prices } = this.draft.assumed;
    const units = this.notNegative(this.units(figure, prices.decimals));
    prices.used = Math.max(prices.used, decimalsOf(figure));
    prices.hold(units);
    this.signs.push(figure.currency ?? this.headerSigns[column]);
    return units;
  }

  /** A weight or a cost, in ten-thousandths. */
  rate(column: Column, blank = RATE_ONE): number {
    if (column === undefined) return blank;
    const figure = this.figure(column);
    if (figure.state !== "number") return this.standIn(figure, blank);
    const rate = this.notNegative(this.units(figure, RATE_DECIMALS));
    this.rejectIf(rate > MAX_UNITS);
    return rate;
  }

  /** An amount that is not taken, though it still shows the decimal mark. Null when the cell holds none. */
  peek(column: number): number | null {
    const figure = this.figure(column);
    return figure.state === "number" ? unitsOf(figure, this.draft.assumed.money.decimals) : null;
  }

  /** Whether the row can be taken: all its cells were read, and its currency is the one being cleared. */
  stands(): boolean {
    if (!this.isRejected && this.signs.length > 0) this.settleCurrency();
    if (this.isRejected || this.otherCurrency !== null) return false;
    const { money } = this.draft.assumed;
    money.used = Math.max(money.used, this.decimals);
    return true;
  }

  /** By the currency column, or else by the signs. */
  private settleCurrency(): void {
    const { tally, chosenCurrency } = this;
    const signs = this.signs.filter((sign) => sign !== null);
    const named = this.text(this.table.columns.currency).replace(/\p{Cc}/gu, " ");
    const currency = named
      ? namedCurrency(named.length > 80 ? `${named.slice(0, 79)}…` : named)
      : signs.at(0);
    if (currency === undefined) {
      tally.unmarked = true;
      this.rejectIf(this.habits.mixesCurrencies);
    } else if (signs.some((sign) => sign !== signs[0] || !signAgrees(sign, currency))) this.isRejected = true;
    else {
      if (tally.currencies.size < MAX_CURRENCIES) tally.currencies.add(currency);
      if (chosenCurrency !== null && currency !== chosenCurrency) this.otherCurrency = currency;
    }
  }

  private figure(column: number): Figure {
    const figure = readFigure(this.cells[column], this.habits.mark);
    if (figure.evidence) this.tally.marks.add(figure.evidence);
    return figure;
  }

  private units(figure: Figure, decimals: number): number {
    this.rejectIf(figure.whole > MAX_UNITS);
    if (!isExact(figure, decimals)) this.rounded++;
    return unitsOf(figure, decimals);
  }

  /** Accountants write a dash for nothing. For a limit, that could be no debt or no limit. */
  private standIn({ state }: Figure, blank: number): number {
    const isRequired = Number.isNaN(blank);
    this.rejectIf(state === "unreadable" || (state === "dash" ? blank === Infinity : isRequired));
    return isRequired ? 0 : blank;
  }

  private notNegative(value: number): number {
    this.rejectIf(value < 0);
    return value;
  }
}
