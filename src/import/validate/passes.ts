import type { Answers, DecimalMark } from "../answers";
import { findTree, type Tree } from "../structure/findTree";
import { orderShown } from "./dateColumn";
import { LedgerBuilder } from "./ledgerBuilder";
import type { IdsByName } from "./parties";
import { Precision } from "./precision";
import { PREVIEW_ROWS, REPORT_PREVIEW_ROWS, Row } from "./row";
import { type Habits, type InputTable, tablesCarried } from "./table";
import { TableScan } from "./tableScan";
import type { Tally } from "./tally";

/**
 * The decimal mark, the precision and who a bare name is all depend on every row, and rows are not kept. So a pass
 * reads under assumptions and tests them, and is repeated if they fail. A rehearsal on the first rows of each table
 * makes the first assumptions, and nearly all files are read once. A pass also assumes that a table is a plain
 * list: one that shows structure gets a pass of its own, a survey, and is then read by its tree.
 */
interface Assumptions {
  readonly habits: readonly Habits[];
  readonly money: Precision;
  readonly prices: Precision;
  /** Of the currencies that are not cleared. */
  readonly otherMoney?: Precision;
  readonly idsByName?: IdsByName;
}

export interface Pass {
  readonly builder: LedgerBuilder;
  /** By table. */
  readonly tallies: readonly Tally[];
  readonly habits: readonly Habits[];
  /** The count of enterprises that were known after each table. */
  readonly knownAfter: readonly number[];
}

/** The tables that show structure. A tree holds for the decimal mark and the decimals that it was found under. */
type Reports = Map<InputTable, { readonly tree: Tree; readonly under: string } | null>;

type OnFraction = (done: number) => void;

export async function readRows(
  tables: readonly InputTable[],
  answers: Answers,
  onFraction: OnFraction,
): Promise<Pass> {
  const habits = tables.map(({ answers }): Habits => ({
    mark: answers.decimal ?? ".",
    mixesCurrencies: false,
    allCredit: false,
    dateOrders: {},
  }));
  const start = { habits, money: new Precision(), prices: new Precision() };
  const rehearsal = await settle(tables, answers, start, new Map(), null);
  const { money, prices } = rehearsal.builder;
  return settle(
    tables,
    answers,
    {
      habits: rehearsal.habits,
      money: new Precision(money.decimals),
      prices: new Precision(prices.decimals),
    },
    new Map(tables.filter((_, i) => rehearsal.tallies[i].showsStructure).map((table) => [table, null])),
    onFraction,
  );
}

/** Without `onFraction`, only the first rows are read. */
async function settle(
  tables: readonly InputTable[],
  answers: Answers,
  first: Assumptions,
  reports: Reports,
  onFraction: OnFraction | null,
): Promise<Pass> {
  for (let assumed = first, passes = 1; ; passes++) {
    const pass = await readOnce(tables, answers, assumed, reports, onFraction);
    const unsurveyed = onFraction ? tables.filter((_, i) => pass.tallies[i].showsStructure) : [];
    if (unsurveyed.length > 0) {
      for (const table of unsurveyed) reports.set(table, null);
      passes--;
      continue;
    }
    const { parties, money, prices, otherMoney } = pass.builder;
    const habits = tables.map((table, i) => habitsOf(table, pass.tallies[i], assumed.habits[i]));
    // Subtotals that were taken for debts may overflow, and the rehearsal need not be exact.
    if (!onFraction && pass.tallies.some(({ showsStructure }) => showsStructure)) return { ...pass, habits };
    const misread = parties.misread && !assumed.idsByName;
    // Rows that fail under a wrong mark hide their currency, so habits may take two passes to learn.
    const habitsChanged = passes <= 2 && JSON.stringify(habits) !== JSON.stringify(assumed.habits);
    if (habitsChanged) assumed = { habits, money: new Precision(), prices: new Precision() };
    else if (misread)
      assumed = { ...assumed, money: new Precision(), prices: new Precision(), idsByName: parties.idsByName };
    else {
      assumed = {
        ...assumed,
        money: money.revised(),
        prices: prices.revised(),
        otherMoney: otherMoney.revised(),
      };
      const before = [money, prices, otherMoney];
      if (
        [assumed.money, assumed.prices, assumed.otherMoney].every(
          (next, i) => next?.decimals === before[i].decimals,
        )
      )
        return pass;
    }
  }
}

async function readOnce(
  tables: readonly InputTable[],
  answers: Answers,
  assumed: Assumptions,
  reports: Reports,
  onFraction: OnFraction | null,
): Promise<Pass> {
  const builder = new LedgerBuilder(
    answers,
    assumed.money,
    assumed.prices,
    assumed.idsByName,
    assumed.otherMoney,
  );
  if (tablesCarried(tables).length > 0) builder.ended = [];
  if (tables.some((table) => table.answers.earlier === "carried")) builder.stated = new Set();
  const allBytes = tables.reduce((sum, { source }) => sum + source.bytes, 0);
  const tallies: Tally[] = [];
  const knownAfter: number[] = [];
  let bytesRead = 0;
  for (const [i, table] of tables.entries()) {
    const row = new Row(
      table,
      builder,
      assumed.habits[i],
      reports.has(table) ? REPORT_PREVIEW_ROWS : PREVIEW_ROWS,
    );
    const under = JSON.stringify([assumed.habits[i], assumed.money.decimals]);
    if (onFraction && reports.has(table) && reports.get(table)?.under !== under) {
      const tree = await survey(table, answers, assumed.habits[i], assumed.money.decimals, () =>
        onFraction(bytesRead / allBytes),
      );
      reports.set(table, { tree, under });
    }
    const { onRow, partyKeys } = new TableScan(row, reports.get(table)?.tree ?? null);
    const { grid } = table.layout;
    if (onFraction)
      for await (const done of grid.scan(onRow, partyKeys))
        onFraction((bytesRead + done * table.source.bytes) / allBytes);
    else for (const { cells, line, broken, style } of grid.head) onRow(cells, line, broken, style);
    bytesRead += table.source.bytes;
    tallies.push(row.tally);
    knownAfter.push(builder.parties.names.length);
  }
  builder.holdTotals();
  return { builder, tallies, habits: assumed.habits, knownAfter };
}

async function survey(
  table: InputTable,
  answers: Answers,
  habits: Habits,
  decimals: number,
  onFraction: OnFraction,
): Promise<Tree> {
  const scratch = new LedgerBuilder(answers, new Precision(decimals), new Precision());
  const { surveyor, onRow } = new TableScan(new Row(table, scratch, habits), null).survey();
  for await (const done of table.layout.grid.scan(onRow)) onFraction(done);
  return findTree(surveyor.finish());
}

function habitsOf(
  { answers }: InputTable,
  { evidence, dateEvidence, currencies, unmarked, hasCredits, hasDebits }: Tally,
  assumed: Habits,
): Habits {
  const shown = [...evidence.keys()].find((mark): mark is DecimalMark => mark !== "either");
  return {
    mark: answers.decimal ?? shown ?? assumed.mark,
    mixesCurrencies: unmarked && currencies.size > 1,
    allCredit: hasCredits && !hasDebits,
    dateOrders: Object.fromEntries(
      [...dateEvidence].flatMap(([field, seen]) => {
        const order = orderShown(seen);
        return order && !answers.dates ? [[field, order]] : [];
      }),
    ),
  };
}
