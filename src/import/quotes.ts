// From what tables and the user say about currencies to one exchange rate for each.
import { z } from "zod";
import {
  areEqual,
  type ExchangeRate,
  type Fraction,
  fractionOf,
  inverse,
  PARITY,
  times,
} from "../ledger/exchangeRate";
import { type AtLine, ReadError } from "./problems";

const positive = z.string().regex(/^(?=.*[1-9])\d{1,200}(\.\d{1,40})?$/);

/** `per` units of `currency` cost `rate` of `quotedIn`. */
export const typedQuoteSchema = z.object({
  currency: z.string(),
  quotedIn: z.string(),
  rate: positive,
  per: positive,
});

export type TypedQuote = z.infer<typeof typedQuoteSchema>;

/** A rate that is known, as if it had been typed. It stays exact. */
export function quoteOf({ currency, numerator, denominator }: ExchangeRate, quotedIn: string): TypedQuote {
  return { currency, quotedIn, rate: String(numerator), per: String(denominator) };
}

/** One unit of `currency` costs `price` of `quotedIn`. */
export interface Quote {
  readonly currency: string;
  readonly quotedIn: string;
  readonly price: Fraction;
  /** Null for one that was typed. */
  readonly source: AtLine | null;
}

export interface FoundRate extends ExchangeRate {
  /** It rests on a quote that was typed. */
  readonly isTyped: boolean;
}

/** By currency. The settlement currency is not among them. */
export type ExchangeRates = ReadonlyMap<string, FoundRate>;

/** A typed quote takes the place of the tables' quotes of its currency. */
export function withTyped(stated: readonly Quote[], typed: readonly TypedQuote[]): Quote[] {
  return [
    ...typed.flatMap(({ rate, per, ...pair }) => {
      const price = fractionOf(rate, per);
      return price ? { ...pair, price, source: null } : [];
    }),
    ...stated.filter(({ currency }) => !typed.some((quote) => quote.currency === currency)),
  ];
}

/** A currency's price in the first of those that quotes have tied it to. */
interface Tie {
  readonly anchor: string;
  readonly price: Fraction;
}

/** The rate of each currency that a chain of quotes leads to. Tables that contradict themselves are refused. */
export function ratesIn(settlement: string, quotes: readonly Quote[]): ExchangeRates {
  const ties = new Map<string, Tie>();
  const tieOf = (currency: string): Tie => ties.get(currency) ?? { anchor: currency, price: PARITY };
  const taken: Quote[] = [];
  for (const quote of quotes) {
    const [own, base] = [tieOf(quote.currency), tieOf(quote.quotedIn)];
    const price = times(quote.price, base.price);
    if (own.anchor === base.anchor) {
      if (!areEqual(own.price, price)) refuseUnlessOverruled(quote, taken);
      continue;
    }
    const factor = times(price, inverse(own.price));
    ties.set(quote.currency, own).set(quote.quotedIn, base);
    for (const [currency, tie] of ties)
      if (tie.anchor === own.anchor)
        ties.set(currency, { anchor: base.anchor, price: times(tie.price, factor) });
    taken.push(quote);
  }
  const { anchor, price } = tieOf(settlement);
  const byTables = reachedFrom(
    settlement,
    taken.filter(({ source }) => source),
  );
  return new Map(
    [...ties].flatMap(([currency, tie]) =>
      tie.anchor === anchor && currency !== settlement
        ? [
            [
              currency,
              { currency, ...times(tie.price, inverse(price)), isTyped: !byTables.has(currency) },
            ] as const,
          ]
        : [],
    ),
  );
}

function refuseUnlessOverruled({ currency, quotedIn, source }: Quote, taken: readonly Quote[]): void {
  const stated = taken.filter((quote) => quote.source);
  if (!source || !reachedFrom(currency, stated).has(quotedIn)) return;
  const other = stated.find((quote) => quote.currency === currency)?.source;
  throw new ReadError(
    other
      ? { code: "twoRates", currency, ...source, otherTable: other.table, otherLine: other.line }
      : { code: "ratesDisagree", currency, ...source },
  );
}

function reachedFrom(first: string, quotes: readonly Quote[]): Set<string> {
  const reached = new Set([first]);
  for (const known of reached)
    for (const { currency, quotedIn } of quotes)
      if (currency === known || quotedIn === known) reached.add(currency).add(quotedIn);
  return reached;
}
