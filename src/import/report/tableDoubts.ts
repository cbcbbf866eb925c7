import { converter } from "../../ledger/exchangeRate";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits, parseUnits, RATE_ONE, sumUnits } from "../../ledger/money";
import { isInLots } from "../../ledger/quantities";
import { type Doubt, GUESSES, type RowDoubt } from "../doubts";
import { type ReadTable, totalValue } from "../entries/readTable";
import { unitOf } from "../layout/headers";
import type { Notice } from "../messages";
import { columnName } from "../rows/row";

/** The doubts that single tables raise, and that have no answer. */
export function tableDoubts(
  tables: readonly ReadTable[],
  ledger: Ledger,
  notices: readonly Notice[],
): Doubt[] {
  const guesses = notices.filter(({ code }) => GUESSES.some((guess) => guess === code));
  return tables.flatMap((table) => [
    ...rowDoubts(table, ledger, false),
    ...unknownColumnsDoubt(table),
    ...quantitiesDoubt(table),
    ...freightDoubt(table, ledger),
    ...totalsDoubt(table),
    ...guessDoubt(table, guesses),
  ]);
}

/** Those of a table's doubts about rows that have taken their safe answer, or else the others. */
export function rowDoubts(
  table: ReadTable,
  { currency, scale, debtCurrencies = [] }: Ledger,
  areSettled: boolean,
): RowDoubt[] {
  return [...table.tally.doubted].flatMap(([code, { units, isSettled, ...rows }]) => {
    if (isSettled !== areSettled) return [];
    const own = [...units].flatMap(([named, part]) => {
      if (named === null || currency === null || named === currency) return BigInt(part);
      const rate = debtCurrencies.find((each) => each.currency === named);
      return rate ? converter(rate, 0, 0)(part) : [];
    });
    // With no row in the currency that is cleared, the first of the others tells the amount.
    const foreign = own.length > 0 ? undefined : [...units].at(0);
    return {
      code,
      table: table.source.name,
      ...(foreign && { unit: { scale, currency: foreign[0] } }),
      ...rows,
      header: columnName(table, rows.column ?? undefined),
      amount: formatUnits(
        foreign ? BigInt(foreign[1]) : own.reduce((sum, part) => sum + part, 0n),
        table.decimals,
      ),
    };
  });
}

function unknownColumnsDoubt(table: ReadTable): Doubt[] {
  const { source, qualifiers, tally, decimals } = table;
  if (!tally.unknown) return [];
  const { line, value, units } = tally.unknown;
  return [
    {
      code: "unknownColumns",
      table: source.name,
      line,
      count: qualifiers.unknown.length,
      header: qualifiers.unknown.map((column) => columnName(table, column)).join(" / "),
      value,
      amount: formatUnits(BigInt(units), decimals),
    },
  ];
}

function quantitiesDoubt({ source, layout, tally, decimals }: ReadTable): Doubt[] {
  const header = layout.unclearHeader;
  if (header === undefined) return [];
  return [{ code: "quantities", table: source.name, header, amount: formatUnits(tally.total, decimals) }];
}

/** Taken as a share of the value, a tariff for a tonne would stop every delivery. */
function freightDoubt({ source, layout, answers, entries }: ReadTable, ledger: Ledger): Doubt[] {
  const { cost, cost_per_unit } = layout.columns;
  if (!isInLots(ledger) || answers.freight || answers.earlier || cost === undefined) return [];
  if (cost_per_unit !== undefined) return [];
  const header = layout.headers[cost];
  const namesUnit = unitOf(header).currency !== null || /unit/i.test(header);
  const odd = entries.routes.find((route) => route.cost >= (namesUnit ? 1 : RATE_ONE));
  const amount = formatUnits(sumUnits(ledger.supply.value), ledger.decimals);
  return odd ? [{ code: "freight", table: source.name, line: odd.line, header, amount }] : [];
}

/** The widest gap speaks for the table: a wrong row puts out each total above it. */
function totalsDoubt({ source, answers, tally, decimals }: ReadTable): Doubt[] {
  if (answers.totals) return [];
  const unitsOf = (text: string): bigint =>
    (text.startsWith("-") ? -1n : 1n) * (parseUnits(text.replace("-", ""), decimals)?.units ?? 0n);
  const gaps = tally.notices.flatMap((notice) => {
    if (notice.code !== "totalsDiffer") return [];
    const excess = unitsOf(notice.summed) - unitsOf(notice.stated);
    // The user knows of the rows that were skipped as unreadable, and those explain a sum that falls short.
    return excess < 0 && tally.rejected > 0 ? [] : [{ ...notice, gap: excess < 0 ? -excess : excess }];
  });
  if (gaps.length === 0) return [];
  const { line, stated, summed, gap, isSuspected } = gaps.reduce((widest, each) =>
    each.gap > widest.gap ? each : widest,
  );
  return [
    {
      code: "totals",
      table: source.name,
      line,
      stated,
      summed,
      amount: formatUnits(gap, decimals),
      ...(isSuspected && { isSuspected }),
    },
  ];
}

/** If the guess is wrong, so is every amount of the table. */
function guessDoubt(table: ReadTable, guesses: readonly Notice[]): Doubt[] {
  const { source, answers, decimals } = table;
  if (answers.guess) return [];
  for (const notice of guesses) {
    const guess = GUESSES.find((code) => code === notice.code);
    if (!guess || !("header" in notice) || notice.table !== source.name) continue;
    const amount = formatUnits(BigInt(totalValue(table)), decimals);
    return [{ code: "guess", table: source.name, notice: guess, header: notice.header, amount }];
  }
  return [];
}
