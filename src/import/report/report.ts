import type { Answers } from "../answers";
import type { RoundEntries } from "../entries/readEntries";
import type { Exchange } from "../entries/readQuotes";
import type { ReadTable } from "../entries/readTable";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import type { Notice, Question } from "../messages";
import { ReadError } from "../problems";
import { bareReport, type ReadingReport } from "../reading";
import { namedCurrency } from "../values/currencies";
import { commonScale } from "./commonScale";
import { exchangeQuestions, exchangeReport } from "./exchange";
import { tableNotices } from "./tableNotices";
import { tableQuestions } from "./tableQuestions";
import { tableReport } from "./tableReport";

/** What the amounts are counted in, and every currency that the files name. */
export type Units = Pick<ReadingReport, "unit" | "currencies">;

export function roundUnits(
  tables: readonly ReadTable[],
  answers: Answers,
  exchange: Exchange,
  notices: Notice[],
): Units {
  const scale = commonScale(tables, notices);
  const currencies = [...new Set(tables.flatMap(({ tally }) => [...tally.currencies]))].sort();
  return { unit: { scale, currency: currencyToClear(currencies, answers, exchange) }, currencies };
}

/** Tells how `all` the tables were read, and what must be asked before there can be a ledger. */
export function reportOn(
  all: readonly InputTable[],
  { tables, decimals: { money: decimals } }: RoundEntries,
  units: Units,
  exchange: Exchange,
  answers: Answers,
  notices: Notice[],
): { report: ReadingReport; questions: Question[] } {
  const {
    unit: { currency },
    currencies,
  } = units;
  const isCurrencyOpen = currency === null && currencies.length > 1;
  const questions = all.flatMap(({ question }) => question ?? []);
  const byIndex = new Map(
    [...tables, ...exchange.tables.map(({ table }) => table)].map((table) => [table.index, table]),
  );
  const reports = all.map((table) => {
    const read = byIndex.get(table.index);
    const report = tableReport(table, read, isCurrencyOpen ? null : decimals);
    if (table.leftOut) notices.push({ code: table.leftOut, table: report.name });
    if (!read) return report;
    notices.push(...tableNotices(read));
    questions.push(...tableQuestions(read, report.notes, answers, exchange.quotes.length > 0));
    if (currency && assumesCurrency(read, currencies))
      notices.push(
        seemsInOther(read, currency)
          ? { code: "currencyGuessed", table: report.name, header: currency }
          : { code: "currencyAssumed", table: report.name, currency },
      );
    return report;
  });
  if (isCurrencyOpen) questions.push({ code: "currency", currencies: [...currencies] });
  if (questions.length === 0) questions.push(...exchangeQuestions(exchange, tables, units));
  for (const { table, isAssumed, quotes } of exchange.tables)
    if (
      currency &&
      isAssumed &&
      table.entries.quotes.some(({ quotedIn }) => !quotedIn) &&
      quotes.some((quote) => currencies.includes(quote.currency))
    )
      notices.push({ code: "quotedInAssumed", table: table.source.name, currency });
  return {
    report: { ...bareReport(reports), ...units, exchange: exchangeReport(exchange, tables, units), notices },
    questions,
  };
}

function currencyToClear(currencies: string[], answers: Answers, { quotes }: Exchange): string | null {
  if (!answers.currency) return currencies.length === 1 ? currencies[0] : null;
  const currency = namedCurrency(answers.currency);
  const expectsRates = quotes.length > 0 || answers.exchangedBefore !== undefined;
  if (currencies.length > 0 && !currencies.includes(currency) && !expectsRates)
    throw new ReadError({ code: "currencyAbsent", currency, currencies });
  return currency;
}

/** Debts that name no currency, beside tables that do, may be in another. So may anything, among several. */
function assumesCurrency(table: ReadTable, currencies: readonly string[]): boolean {
  const { tally, conventions } = table;
  if (!tally.unmarked || conventions.mixesCurrencies) return false;
  return currencies.length > 1 || (holdsDebts(table) && currencies.length > tally.currencies.size);
}

/** Where Cyrillic is written, an amount with no currency is seldom in one of these. */
const WORLD_CURRENCIES = ["USD", "EUR", "GBP", "CHF", "CNY", "JPY"];

function seemsInOther(table: ReadTable, currency: string): boolean {
  const names = table.entries.parties.slice(0, 20).map(({ name }) => name);
  return (
    (holdsDebts(table) || table.layout.kind === "goods") &&
    WORLD_CURRENCIES.includes(currency) &&
    /[а-я]/i.test([...table.layout.headers, ...names].join())
  );
}
