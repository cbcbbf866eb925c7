// The tables of exchange rates are read before the others, whose rows they decide on.
import { areEqual, inverse, PARITY } from "../../ledger/exchangeRate";
import type { Answers } from "../answers";
import { cellText } from "../grid";
import type { InputTable } from "../layout/inputTable";
import {
  baseIn,
  baseInTitle,
  invertedInTitle,
  isInverted,
  isPriceOfUnit,
  namedBase,
  speaksOfBase,
} from "../layout/rateHeaders";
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
  /** It is read as prices, but tables of its kind often give what one unit of the base buys. */
  readonly mayBeInverse: boolean;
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
  const { entries, answers, source } = table;
  const { base, isInverse } = quotationOf(table);
  const stated = answers.quotedIn ? namedCurrency(answers.quotedIn) : base;
  const isAssumed = stated === null && !entries.quotes.some(({ currency }) => currency === settlement);
  const quotedIn = isAssumed ? settlement : stated;
  const isUpsideDown = (isInverse === true) !== (answers.oddRates === "invert");
  const quotes = entries.quotes.map(({ currency, price, line, ...row }): Quote => ({
    currency,
    // The currencies of one table have cross rates, whatever they are quoted in.
    quotedIn: row.quotedIn ?? quotedIn ?? `\0${source.name}`,
    price: isUpsideDown ? inverse(price) : price,
    source: { table: source.name, line },
  }));
  return { table, quotedIn, isAssumed, mayBeInverse: isInverse === null, quotes };
}

/** What a table's own words say of its rates. */
interface Quotation {
  readonly base: string | null;
  /** Its figures are what one unit of the base buys. Null if it may be either way. */
  readonly isInverse: boolean | null;
}

/** By the header of its rates, its title, a column of the base, or its only row with a rate of 1. */
function quotationOf({ layout, entries }: ReadTable): Quotation {
  const { grid, headers, columns } = layout;
  const header = headers[columns.rate ?? 0];
  const titles = grid.head
    .filter(({ line }) => line < layout.headerLine)
    .map(({ cells }) => cells.map(cellText).join(" "));
  const atParity = entries.quotes.filter(({ price }) => areEqual(price, PARITY));
  const named = baseIn(header) ?? titles.map(baseInTitle).find(Boolean);
  // "1 USD = 0.92 EUR" above a table that has a rate of USD is only an example.
  const isBase = (code: string | null): boolean =>
    code !== null &&
    code === (named ?? code) &&
    entries.quotes.every((quote) => quote.currency !== code || atParity.includes(quote));
  const bought = isPriceOfUnit(header) ? undefined : titles.map(invertedInTitle).find(isBase);

  const firstRow = grid.head.find(({ line }) => line === entries.quotes.at(0)?.line)?.cells ?? [];
  const captions = headers.flatMap((text, column) =>
    column === columns.currency ? [] : `${text} ${column === columns.rate ? "" : cellText(firstRow[column])}`,
  );
  const ofBase = [...captions, ...titles].filter(speaksOfBase);
  const isOpen = (ofBase.length > 0 || grid.isTurned === true) && !isPriceOfUnit(header);
  return {
    base:
      named ??
      bought ??
      ofBase.map(namedBase).find(isBase) ??
      (atParity.length === 1 ? atParity[0].currency : null),
    isInverse: isInverted(header) || bought ? true : isOpen ? null : false,
  };
}
