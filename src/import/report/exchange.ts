// What must be asked and told about exchange rates.
import { formatExchangeRate, inverse } from "../../ledger/exchangeRate";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits, sumUnits } from "../../ledger/money";
import type { Answers, TableAnswers } from "../answers";
import type { Doubt } from "../doubts";
import type { Exchange, RateTable } from "../entries/readQuotes";
import type { ReadTable } from "../entries/readTable";
import { holdsDebts } from "../layout/inputTable";
import type { Question } from "../messages";
import { type Quote, ratesIn } from "../quotes";
import type { ExchangeReport, ReadingReport } from "../reading";
import { UNNAMED_CURRENCY } from "../values/currencies";
import { isOddPrice } from "../values/usualPrices";

type Units = Pick<ReadingReport, "unit" | "currencies">;

/** The currency that all the rates are quoted in, if there is just one and they say so. */
export function soleBase({ quotes }: Exchange): string | undefined {
  const bases = new Set(quotes.map(({ quotedIn }) => quotedIn));
  return bases.size === 1 ? [...bases].find((base) => !base.startsWith("\0")) : undefined;
}

export function exchangeReport(
  exchange: Exchange,
  tables: readonly ReadTable[],
  { unit: { currency }, currencies }: Units,
): ExchangeReport {
  const said = (table: ReadTable, answers: TableAnswers): [string, TableAnswers] => [
    table.source.name,
    answers,
  ];
  const assumed = currency
    ? [
        ...exchange.tables.flatMap(({ table, isAssumed }) =>
          isAssumed ? [said(table, { quotedIn: currency })] : [],
        ),
        ...tables.filter(takesRoundCurrency).map((table) => said(table, { homeCurrency: currency })),
      ]
    : [];
  return {
    rates: currencies.flatMap((code) => exchange.rates.get(code) ?? []),
    assumed: Object.fromEntries(assumed),
  };
}

function takesRoundCurrency({ tally, homeCurrency, answers }: ReadTable): boolean {
  return tally.unmarked || (!!homeCurrency && !answers.homeCurrency && tally.firstBlankCurrency !== null);
}

export function exchangeQuestions(
  exchange: Exchange,
  tables: readonly ReadTable[],
  { unit: { currency: settlement }, currencies }: Units,
): Question[] {
  if (!settlement) return [];
  const named = currencies.filter((code) => code !== UNNAMED_CURRENCY);
  const all = [...new Set([...named, settlement])];
  // Amounts that name no currency are seldom in one that needs a rate.
  const isForeign = isQuoted(exchange, settlement);
  const isConverted = (code: string): boolean => exchange.rates.has(code);
  const hasConvertedGoods = tables.some(
    ({ layout, tally }) => layout.kind === "goods" && [...tally.currencies].some(isConverted),
  );
  const mayBeInOther = (table: ReadTable): boolean => {
    if (holdsDebts(table)) return isForeign;
    // Freight may well be in the currency of the prices.
    if (table.layout.kind === "routes" && hasConvertedGoods) return true;
    return isForeign && (named.length === 0 || all.length > 1);
  };
  return [
    ...tables
      .filter((table) => table.tally.unmarked && !table.conventions.mixesCurrencies && mayBeInOther(table))
      .map(({ source, layout }): Question => ({
        code: "homeCurrency",
        table: source.name,
        line: layout.lastHeaderLine + 1,
        currencies: named,
      })),
    ...exchange.tables.flatMap((table) =>
      all.length > 1 ? baseQuestion(table, exchange, all, settlement) : [],
    ),
  ];
}

/** Whether a currency's price is given in another. */
export function isQuoted({ quotes }: Exchange, code: string): boolean {
  return quotes.some(({ currency, quotedIn }) => currency === code && quotedIn !== code);
}

/** It is asked only where the answer can change a rate that the round needs. */
function baseQuestion(
  { table, quotedIn, isAssumed, quotes }: RateTable,
  { rates }: Exchange,
  currencies: readonly string[],
  settlement: string,
): Question[] {
  if (table.answers.quotedIn || table.answers.oddRates || table.entries.quotes.every((row) => row.quotedIn))
    return [];
  const unlisted = currencies.filter((code) => !quotes.some(({ currency }) => currency === code));
  const lacksRate = (code: string): boolean => code !== settlement && !rates.has(code);
  const fits = (base: string): boolean =>
    !quotes.some(({ currency, price }) => isOddPrice(currency, base, price));
  const isOpen = isAssumed
    ? !fits(settlement) && unlisted.some(fits)
    : quotedIn === null
      ? unlisted.some(lacksRate)
      : // A rate of 1 may be mere parity.
        unlisted.includes(settlement) && !unlisted.includes(quotedIn) && lacksRate(quotedIn);
  return isOpen
    ? [
        {
          code: "quotedIn",
          table: table.source.name,
          currencies: [...unlisted.filter(fits), ...unlisted.filter((code) => !fits(code))],
        },
      ]
    : [];
}

export function exchangeDoubts(exchange: Exchange, ledger: Ledger, answers: Answers): Doubt[] {
  return [
    ...exchange.tables.flatMap((table) => oddRatesDoubt(table, exchange, ledger)),
    ...missingRatesDoubt(exchange, ledger, answers),
  ];
}

function oddRatesDoubt(
  { table, quotes, mayBeInverse }: RateTable,
  { rates }: Exchange,
  ledger: Ledger,
): Doubt[] {
  const { currency: settlement, debtCurrencies = [], debts, decimals } = ledger;
  if (table.answers.oddRates || !settlement) return [];
  const oddAmong = (all: readonly Quote[], isOdd = isOddPrice): string[] => {
    const found = ratesIn(settlement, all);
    return debtCurrencies.flatMap(({ currency }) => {
      const rate = found.get(currency);
      return rate && !rates.get(currency)?.isTyped && isOdd(currency, settlement, rate) ? currency : [];
    });
  };
  const inverted = quotes.map((quote) => ({ ...quote, price: inverse(quote.price) }));
  const unusual = oddAmong(quotes);
  // Any rate of the table may show that it cannot be the other way round.
  const isUnclear =
    mayBeInverse &&
    unusual.length === 0 &&
    !inverted.some(({ currency, quotedIn, price }) => isOddPrice(currency, quotedIn, price));
  const odd = isUnclear ? oddAmong(quotes, () => true) : unusual;
  const first = rates.get(odd.at(0) ?? "");
  if (!first) return [];
  const values = debts.amount.filter((_, debt) =>
    odd.includes(debtCurrencies[debts.currency?.[debt] ?? 0].currency),
  );
  return [
    {
      code: "oddRates",
      table: table.source.name,
      line:
        quotes.find(({ currency }) => currency === first.currency)?.source?.line ?? table.layout.headerLine,
      currency: first.currency,
      settlement,
      rate: formatExchangeRate(first),
      mayBeInverted: oddAmong(inverted).length === 0,
      ...(isUnclear && { isUnclear }),
      amount: formatUnits(sumUnits(values), decimals),
    },
  ];
}

/** Old rates are never used again, and debts that had one must not drop out of a series unnoticed. */
function missingRatesDoubt({ rates }: Exchange, { otherCurrencies }: Ledger, answers: Answers): Doubt[] {
  const { exchangedBefore = [], missingRates } = answers;
  const totals = otherCurrencies.flatMap(({ currency, scale, debts, decimals }) =>
    currency && exchangedBefore.includes(currency) && !rates.has(currency)
      ? { unit: { scale, currency }, amount: formatUnits(sumUnits(debts.amount), decimals) }
      : [],
  );
  return totals.length > 0 && !missingRates ? [{ code: "missingRates", ...totals[0], totals }] : [];
}
