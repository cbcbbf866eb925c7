import { fractionOf } from "../../ledger/exchangeRate";
import { excerpt } from "../grid";
import { unitsIn } from "../layout/rateHeaders";
import type { Row } from "../rows/row";
import { currencyPairIn, namedCurrency } from "../values/currencies";
import type { Entries } from "./entries";
import type { RowReader } from "./rowReader";

/** As in "100 JPY" and "JPY (100)". */
const COUNTED = /^10*(?: 000)?\s+(?=\D)|\s*\((?:за |per )?10*\)$/;

/** A table of exchange rates: each row is the price of one currency. */
export function quotesReader(row: Row, { quotes }: Entries): RowReader {
  const { columns, headers } = row.table.layout;
  const usualUnits = unitsIn(headers[columns.rate ?? 0]);
  return () => {
    const cell = excerpt(row.requiredText(columns.currency));
    const counted = COUNTED.exec(cell);
    const text = counted ? cell.replace(COUNTED, "") : cell;
    const [currency, second] = currencyPairIn(text) ?? [namedCurrency(text)];
    const rate = row.figures.exact(columns.rate);
    const per =
      row.text(columns.per) === ""
        ? (counted?.[0].replace(/\D/g, "") ?? usualUnits)
        : row.figures.exact(columns.per).text;
    const price = fractionOf(rate.text, per);
    if (!price) row.reject("badRate");
    if (!price || !row.stands()) return null;
    const base = row.text(columns.quoted_in);
    const quotedIn = base ? namedCurrency(excerpt(base)) : (second ?? rate.currency);
    quotes.push({ currency, quotedIn, price, line: row.line });
    return null;
  };
}
