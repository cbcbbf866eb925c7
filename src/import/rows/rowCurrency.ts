import { cellText, excerpt, type Cell } from "../grid";
import { unitOf } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { namedCurrency, signAgrees } from "../values/currencies";
import type { Conventions } from "./settings";
import type { Tally } from "./tally";

/** More than this is a column of something else. */
const MAX_CURRENCIES = 200;

/** Works out a row's currency from its currency column, or else the signs in its cells, or else their headers. */
export class RowCurrency {
  /** That of the last row which named one. */
  found: string | null = null;
  private sign: string | null = null;
  private hasMoney = false;
  private clash = false;
  private readonly ofHeader: (string | null)[];
  private readonly column: number | undefined;
  private readonly chosen: string | null;

  constructor(
    { layout }: InputTable,
    chosen: string | undefined,
    private readonly conventions: Conventions,
    private readonly tally: Tally,
  ) {
    this.column = layout.columns.currency;
    this.chosen = chosen ? namedCurrency(chosen) : null;
    // The headers of a matrix are names.
    this.ofHeader = layout.headers.map((header) =>
      layout.kind === "matrix" ? null : unitOf(header).currency,
    );
  }

  reset(): void {
    this.sign = null;
    this.hasMoney = this.clash = false;
  }

  see(inCell: string | null, column: number): void {
    const sign = inCell ?? this.ofHeader[column];
    this.hasMoney = true;
    if (sign === null) return;
    if (this.sign !== null && sign !== this.sign) this.clash = true;
    this.sign = sign;
  }

  /** Why the row cannot be taken, if it cannot. */
  settle(cells: readonly Cell[]): "unclearCurrency" | "otherCurrency" | null {
    if (!this.hasMoney) return null;
    const { sign, chosen, tally } = this;
    const named = this.column === undefined ? "" : cellText(cells[this.column]);
    const currency = named ? namedCurrency(excerpt(named)) : sign;
    if (currency === null) {
      tally.unmarked = true;
      return this.conventions.mixesCurrencies ? "unclearCurrency" : null;
    }
    if (this.clash || (sign !== null && !signAgrees(sign, currency))) return "unclearCurrency";
    if (tally.currencies.size < MAX_CURRENCIES) tally.currencies.add(currency);
    this.found = currency;
    return chosen === null || currency === chosen ? null : "otherCurrency";
  }
}
