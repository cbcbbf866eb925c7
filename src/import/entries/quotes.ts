import { fractionOf } from "../../ledger/exchangeRate";
import { excerpt } from "../grid";
import type { Row } from "../rows/row";
import { currencyPairIn, namedCurrency } from "../values/currencies";
import type { Entries } from "./entries";
import type { RowReader } from "./rowReader";

/** A table of exchange rates: each row is the price of one currency. */
export function quotesReader(row: Row, { quotes }: Entries): RowReader {
  const { columns } = row.table.layout;
  return () => {
    const text = excerpt(row.requiredText(columns.currency));
    const [currency, second] = currencyPairIn(text) ?? [namedCurrency(text)];
    const rate = row.figures.exact(columns.rate);
    const per = row.text(columns.per) === "" ? "1" : row.figures.exact(columns.per).text;
    const price = fractionOf(rate.text, per);
    if (!price) row.reject("badRate");
    if (!price || !row.stands()) return null;
    const base = row.text(columns.quoted_in);
    const quotedIn = base ? namedCurrency(excerpt(base)) : (second ?? rate.currency);
    quotes.push({ currency, quotedIn, price, line: row.line });
    return null;
  };
}
