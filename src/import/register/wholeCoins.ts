import { type Ledger, type LedgerTableName, tablesOf } from "../../ledger/ledger";
import { currencyDecimals, MAX_UNITS, plainCurrency, sumUnits, type Unit } from "../../ledger/money";

/** Counts whole amounts of a currency that has no cents in whole units, or a plan could set off half a yen. */
export function inWholeCoins(ledger: Ledger): Ledger {
  return currencyDecimals(plainCurrency(ledger)) > 0 ? ledger : inMinorUnits(ledger);
}

interface MoneyColumn {
  readonly table: LedgerTableName;
  readonly column: string;
  readonly special: number | undefined;
  readonly values: Float64Array;
}

/** How many units of `10^-decimals` the smallest coin has. It is 1 for an unknown coin, and for a finer one. */
export function coinOf(unit: Unit, decimals: number): number {
  const currency = plainCurrency(unit);
  return currency === null ? 1 : 10 ** Math.max(0, decimals - currencyDecimals(currency));
}

/**
 * Counts in the smallest coin of the ledger's currency, if every amount is a whole number of those and fits.
 * VAT is only a share of an amount, so it is rounded.
 */
export function inMinorUnits(ledger: Ledger): Ledger {
  const currency = plainCurrency(ledger);
  const decimals = currencyDecimals(currency);
  if (currency === null || decimals === ledger.decimals) return ledger;
  const factor = 10 ** Math.abs(decimals - ledger.decimals);
  const inCoins = (units: number): number =>
    decimals > ledger.decimals ? units * factor : Math.round(units / factor);
  const amounts = tablesOf(ledger).flatMap(({ name: table, columns }) =>
    columns.flatMap(({ name: column, spec: { type, special }, values }): MoneyColumn[] =>
      type === "money" && values instanceof Float64Array ? [{ table, column, special, values }] : [],
    ),
  );
  const fits = ({ column, special, values }: MoneyColumn): boolean => {
    const finite = values.filter((units) => units !== special);
    return decimals > ledger.decimals
      ? inCoins(sumUnits(finite)) <= MAX_UNITS
      : column === "vat" || finite.every((units) => units % factor === 0);
  };
  if (!amounts.every(fits)) return ledger;
  return amounts.reduce<Ledger>(
    (scaled, { table, column, special, values }) => ({
      ...scaled,
      [table]: {
        ...scaled[table],
        [column]: values.map((units) => (units === special ? units : inCoins(units))),
      },
    }),
    { ...ledger, decimals },
  );
}
