import { tablesOf } from "../../ledger/ledger";
import type { Ledger } from "../../ledger/ledger";
import { currencyDecimals, plainCurrency } from "../../ledger/money";

/** Counts whole amounts of a currency that has no cents in whole units, or a plan could set off half a yen. */
export function inWholeCoins(ledger: Ledger): Ledger {
  if (currencyDecimals(plainCurrency(ledger)) > 0) return ledger;
  const coin = 10 ** ledger.decimals;
  const amounts = tablesOf(ledger).flatMap(({ name, columns }) =>
    columns.flatMap(({ name: column, spec, values }) =>
      spec.type === "money" && values instanceof Float64Array ? { table: name, column, spec, values } : [],
    ),
  );
  const isWhole = amounts.every(({ spec, values }) =>
    values.every((units) => units === spec.special || units % coin === 0),
  );
  if (!isWhole) return ledger;
  return amounts.reduce<Ledger>(
    (scaled, { table, column, spec, values }) => ({
      ...scaled,
      [table]: {
        ...scaled[table],
        [column]: values.map((units) => (units === spec.special ? units : units / coin)),
      },
    }),
    { ...ledger, decimals: 0 },
  );
}
