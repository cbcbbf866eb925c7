// The tables of exchange rates are read before the others, whose rows they decide on.
import { areEqual, inverse, PARITY } from "../../ledger/exchangeRate";
import type { Answers } from "../answers";
import { cellText } from "../grid";
import type { InputTable } from "../layout/inputTable";
import { baseIn, baseInTitle, isInverted } from "../layout/rateHeaders";
import { type ExchangeRates, type Quote, ratesIn, withTyped } from "../quotes";
import { namedCurrency } from "../values/currencies";
import { readEntries } from "./readEntries";
import type { ReadTable } from "./readTable";

export interface RateTable {
  readonly table: ReadTable;
  /** The currency of the rates whose rows name none. Null if it cannot be told. */
  readonly quotedIn: string | null;
  /** Nothing names it, so it is taken to be the settlement currency. */
  readonly isAssumed: boolean;
  readonly quotes: readonly Quote[];
}

/** All that is known of exchange rates. */
export interface Exchange {
  readonly tables: readonly RateTable[];
  /** With the typed ones. */
  readonly quotes: readonly Quote[];
  /** Empty until there is a settlement currency. */
  readonly rates: ExchangeRates;
}

export async function readQuotes(given: readonly InputTable[], answers: Answers): Promise<Exchange> {
  const settlement = answers.currency ? namedCurrency(answers.currency) : null;
  const { tables: read } = await readEntries(given, answers, () => undefined);
  const tables = read.map((table) => rateTable(table, settlement));
  const quotes = withTyped(
    tables.flatMap((table) => table.quotes),
    answers.exchangeRates ?? [],
  );
  return { tables, quotes, rates: settlement ? ratesIn(settlement, quotes) : new Map() };
}

function rateTable(table: ReadTable, settlement: string | null): RateTable {
  const { entries, layout, answers, source } = table;
  const header = layout.headers[layout.columns.rate ?? 0];
  const stated = answers.quotedIn ? namedCurrency(answers.quotedIn) : statedBase(table, header);
  const isAssumed = stated === null && !entries.quotes.some(({ currency }) => currency === settlement);
  const quotedIn = isAssumed ? settlement : stated;
  const isUpsideDown = isInverted(header) !== (answers.oddRates === "invert");
  const quotes = entries.quotes.map(({ currency, price, line, ...row }): Quote => ({
    currency,
    // The currencies of one table have cross rates, whatever they are quoted in.
    quotedIn: row.quotedIn ?? quotedIn ?? `\0${source.name}`,
    price: isUpsideDown ? inverse(price) : price,
    source: { table: source.name, line },
  }));
  return { table, quotedIn, isAssumed, quotes };
}

/** By the header of its rates, its title, or its only row with a rate of 1. */
function statedBase({ layout, entries }: ReadTable, header: string): string | null {
  const titles = layout.grid.head.filter(({ line }) => line < layout.headerLine);
  const atParity = entries.quotes.filter(({ price }) => areEqual(price, PARITY));
  return (
    baseIn(header) ??
    titles.map(({ cells }) => baseInTitle(cells.map(cellText).join(" "))).find(Boolean) ??
    (atParity.length === 1 ? atParity[0].currency : null)
  );
}
