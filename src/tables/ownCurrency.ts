// Columns that give debts in their own currencies, in a round that clears several.
import type { Debts } from "../ledger/debts";
import { formatExchangeRate } from "../ledger/exchangeRate";
import type { Ledger } from "../ledger/ledger";
import { formatUnits, parseUnits } from "../ledger/money";
import { currencyAt } from "../ledger/ownCurrency";
import type { Catalog, HeaderId, OwnHeader, PlacedColumn } from "./declaration";
import type { AmountCells, ByRow, ColumnCells, LabelCells, OwnAmount } from "./table";

/** Debts, or matches. */
type Rows = Pick<Debts, "currency">;

/** The currencies of a ledger's rows. `rowOf` gives the one that a table's row stands for, or -1. */
export class OwnCurrencies {
  /** Null in a round that converts no debts. */
  static of(ledger: Ledger, rows: Rows = ledger.debts, rowOf: ByRow = (row) => row): OwnCurrencies | null {
    return ledger.debtCurrencies ? new OwnCurrencies(ledger, rows, rowOf) : null;
  }

  private constructor(
    private readonly ledger: Ledger,
    private readonly rows: Rows,
    private readonly rowOf: ByRow,
  ) {}

  /** Whether a row is in another currency than the round's. */
  isForeign(row: number): boolean {
    return this.placeAt(row) > 0;
  }

  codes(): LabelCells {
    const labels = (this.ledger.debtCurrencies ?? []).map(({ currency }) => currency);
    return { type: "label", labels, at: (row) => this.placeAt(row) };
  }

  rates(): AmountCells {
    const texts = (this.ledger.debtCurrencies ?? []).map((rate) => formatExchangeRate(rate));
    const decimals = Math.max(...texts.map((text) => text.split(".").at(1)?.length ?? 0));
    const units = texts.map((text) => parseUnits(text, decimals)?.units);
    return { type: "amount", decimals, keep: 0, summed: false, at: (row) => units[this.placeAt(row)] ?? NaN };
  }

  /** `units` are those of each row's own currency, so they have no sum. */
  money(units: ByRow): AmountCells {
    const decimals = Math.max(...(this.ledger.debtCurrencies ?? []).map((each) => each.decimals));
    const decimalsAt: ByRow = (row) => currencyAt(this.ledger, this.rows, this.rowOf(row)).decimals;
    const at = (row: number): number | bigint => {
      const own = this.rowOf(row) < 0 ? NaN : units(row);
      const zeros = decimals - decimalsAt(row);
      return zeros === 0 || Number.isNaN(own) ? own : BigInt(own) * 10n ** BigInt(zeros);
    };
    return { type: "amount", decimals, decimalsAt, summed: false, at };
  }

  /** For the screen and for files. On the screen, a currency that followed a value would seem to be its unit. */
  columns({ exchange: { columns: words } }: Catalog, amount: ByRow, setOff?: ByRow): PlacedColumn[] {
    const placed = (id: string, header: string, cells: ColumnCells): PlacedColumn => ({
      ...cells,
      screen: { id, header },
      file: { id, header },
    });
    const currency = placed("original_currency", words.currency, this.codes());
    const named = (units: ByRow): AmountCells => ({
      ...this.money(units),
      currencyAt: (row) => currencyAt(this.ledger, this.rows, this.rowOf(row)).currency,
    });
    return [
      { ...currency, screen: false },
      placed("original_amount", words.amount, named(amount)),
      ...(setOff ? [placed("original_set_off", words.setOff, named(setOff))] : []),
      { ...currency, file: false },
    ];
  }

  /** The screen's header of a column of values, which names their currency. */
  valueHeader(id: HeaderId<"screen">, { page }: Catalog): OwnHeader {
    return { id, header: `${page.columns[id]}, ${this.ledger.currency ?? ""}` };
  }

  /** For a document to print under a value. */
  beside(units: ByRow): ByRow<OwnAmount | null> {
    return (row) => {
      const { currency, decimals } = currencyAt(this.ledger, this.rows, this.rowOf(row));
      return this.isForeign(row) ? { amount: formatUnits(units(row), decimals), currency } : null;
    };
  }

  private placeAt(row: number): number {
    return this.rowOf(row) < 0 ? -1 : (this.rows.currency?.[this.rowOf(row)] ?? 0);
  }
}
