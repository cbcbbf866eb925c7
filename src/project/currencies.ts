// What the user says about currencies is among the answers about the files.
import { type Answers, mergeAnswers, NO_ANSWERS } from "../import/answers";
import { type FoundRate, quoteOf, type TypedQuote } from "../import/quotes";
import type { ReadingReport } from "../import/reading";
import { UNNAMED_CURRENCY } from "../import/values/currencies";
import { formatExchangeRate } from "../ledger/exchangeRate";

export interface OtherCurrency {
  readonly currency: string;
  /** Null for one that stays outside. */
  readonly rate: FoundRate | null;
}

/** The currencies that the files name, but for the settlement currency. */
export function otherCurrenciesIn({ currencies, unit, exchange }: ReadingReport): OtherCurrency[] {
  return currencies
    .filter((currency) => currency !== unit.currency && currency !== UNNAMED_CURRENCY)
    .map((currency) => ({
      currency,
      rate: exchange.rates.find((rate) => rate.currency === currency) ?? null,
    }));
}

/** Whatever was taken to be in the settlement currency of `report` stays in that one. */
export function withSettlement(
  answers: Answers,
  { unit, exchange }: ReadingReport,
  currency: string,
): Answers {
  const corrections = answers.corrections?.map((correction) => ({
    ...correction,
    unit: { ...correction.unit, currency: correction.unit.currency ?? unit.currency },
  }));
  return mergeAnswers(answers, {
    ...NO_ANSWERS,
    tables: exchange.assumed,
    currency,
    ...(corrections && { corrections }),
    // These answers name an invoice's currency by whether it is the round's.
    ...(answers.twoCurrencies !== "separate" && { twoCurrencies: undefined }),
  });
}

/**
 * `typed` has decimal text for each rate that the user has changed, or a blank for one taken back. Rates that were typed
 * earlier are stated again in the settlement currency, exactly, so that none moves with another.
 */
export function withTypedRates(
  answers: Answers,
  report: ReadingReport,
  typed: Partial<Record<string, string>>,
): Answers {
  const quotedIn = report.unit.currency ?? "";
  const exchangeRates = otherCurrenciesIn(report).flatMap(({ currency, rate }): TypedQuote[] => {
    const text = typed[currency];
    if (text !== undefined && text !== (rate && formatExchangeRate(rate)))
      return text ? [{ currency, quotedIn, rate: text, per: "1" }] : [];
    return rate?.isTyped ? [quoteOf(rate, quotedIn)] : [];
  });
  return { ...answers, currency: quotedIn, exchangeRates };
}
