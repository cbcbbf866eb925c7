import type { ExchangeRate } from "../../ledger/exchangeRate";
import { cellText, excerpt, type Cell } from "../grid";
import { remembering, unitOf } from "../layout/headers";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import type { ExchangeRates } from "../quotes";
import { namedCurrency, signAgrees, UNNAMED_CURRENCY } from "../values/currencies";
import type { Conventions, RowSettings } from "./settings";
import type { Tally } from "./tally";

/** More than this is a column of something else. */
const MAX_CURRENCIES = 200;

const currencyIn = remembering((text) => namedCurrency(excerpt(text)));

/** Works out a row's currency from its currency column, or else the signs in its cells, or else their headers. */
export class RowCurrency {
  /** That of the last row which named one. */
  found: string | null = null;
  /** For a row of a side table that is in another currency than the round, and is converted. */
  rate: ExchangeRate | undefined;
  readonly chosen: string | null;
  private sign: string | null = null;
  private hasMoney = false;
  private clash = false;
  private readonly ofHeader: (string | null)[];
  private readonly column: number | undefined;
  private readonly sideRates: ExchangeRates | undefined;
  private readonly conventions: Conventions;
  /** What a row that names no currency is in. Null where a blank is not looked into. */
  private readonly home: string | null;
  private readonly isHomeNamed: boolean;
  private readonly isSideTable: boolean;
  private isZero = true;

  constructor(
    table: InputTable,
    { currency, homeCurrency, conventions, exchangeRates }: RowSettings,
    private readonly tally: Tally,
  ) {
    const { layout, answers } = table;
    this.conventions = conventions;
    this.column = layout.columns.currency;
    this.chosen = currency ? namedCurrency(currency) : null;
    const home = namedCurrency(answers.homeCurrency ?? homeCurrency ?? UNNAMED_CURRENCY);
    this.home = answers.homeCurrency || (holdsDebts(table) && this.column !== undefined) ? home : null;
    this.isSideTable = !holdsDebts(table);
    this.sideRates = this.isSideTable ? exchangeRates : undefined;
    this.isHomeNamed = answers.homeCurrency !== undefined;
    // The headers of a matrix are names.
    this.ofHeader = layout.headers.map((header) =>
      layout.kind === "matrix" ? null : unitOf(header).currency,
    );
  }

  reset(): void {
    this.sign = null;
    this.rate = undefined;
    this.hasMoney = this.clash = false;
    this.isZero = true;
  }

  see(inCell: string | null, column: number, units: number): void {
    if (units !== 0) this.isZero = false;
    const sign = inCell ?? this.ofHeader[column];
    this.hasMoney = true;
    if (sign === null) return;
    if (this.sign !== null && sign !== this.sign) this.clash = true;
    this.sign = sign;
  }

  /** Why the row cannot be taken, if it cannot. */
  settle(cells: readonly Cell[], line: number): "unclearCurrency" | "otherCurrency" | null {
    if (!this.hasMoney) return null;
    const { sign, chosen, tally } = this;
    const currency =
      this.column === undefined ? (sign ?? this.home) : this.inColumn(cellText(cells[this.column]), line);
    if (currency === null) {
      // Nothing is the same in every currency: a buyer with no price, or a free route.
      if (this.isZero && this.isSideTable) return null;
      tally.unmarked = true;
      return this.conventions.mixesCurrencies ? "unclearCurrency" : null;
    }
    if (this.clash || (sign !== null && !signAgrees(sign, currency))) return "unclearCurrency";
    if (tally.currencies.size < MAX_CURRENCIES) tally.currencies.add(currency);
    this.found = currency;
    this.rate = this.sideRates?.get(currency);
    return chosen === null || currency === chosen || this.rate ? null : "otherCurrency";
  }

  private inColumn(text: string, line: number): string | null {
    const { home, tally } = this;
    if (text !== "" && text !== UNNAMED_CURRENCY && !/^[-–—]$/.test(text)) {
      tally.namesCurrency = true;
      return currencyIn(text);
    }
    if (this.sign !== null || home === null) return this.sign;
    if (!this.isZero) tally.firstBlankCurrency ??= line;
    if (text === UNNAMED_CURRENCY) tally.namesCurrency = true;
    return this.conventions.hasHomeCurrency || this.isHomeNamed ? home : null;
  }
}
