// Puts what all tables say into one list for each currency, and every way in which they write a party into one more.

import type { Debts } from "../../ledger/debts";
import type { ExchangeRate } from "../../ledger/exchangeRate";
import { GrowingColumn } from "../../ledger/growingColumn";
import { parseUnits, type Unit } from "../../ledger/money";
import type { Correction, StatedDebt } from "../corrections";
import { type InputTable, tablesCarried } from "../layout/inputTable";
import type { JudgedTable } from "../layout/qualifiers/judgeColumns";
import { SET_OFF_HEADER } from "../ownFiles";
import type { Party } from "../party";
import type { ExchangeRates } from "../quotes";
import { BLANK_INVOICE } from "../rows/invoiceCells";
import { Tally } from "../rows/tally";
import { DebtsBuilder } from "./debtsBuilder";
import { type EndedRow, Entries } from "./entries";
import { Entry, type Statement } from "./entry";
import { blockOfDebts, blockOfStatements, type EntryBlock, EntryList } from "./entryList";
import type { RoundEntries } from "./readEntries";
import type { ReadTable } from "./readTable";

/** The debts that an earlier round has settled, at their amounts before it. */
export interface SettledList {
  readonly table: ReadTable;
  /** Each currency by itself. */
  readonly parts: readonly {
    readonly currency: string | undefined;
    readonly entries: Entries;
    readonly decimals: number;
  }[];
}

/** A table's entries in one currency. */
export interface TableEntries extends InputTable {
  readonly entries: Entries;
  readonly tally: Tally;
  /** Where its rows are counted: in the whole table's tally, unless they stay outside the round. */
  readonly rowTally: Tally;
  /** The place of its first party among the written ones. */
  readonly firstParty: number;
}

/** A correction, with the places of its parties among the written ones. */
export interface PlacedCorrection {
  readonly index: number;
  readonly correction: Correction;
  readonly after: readonly number[];
  readonly before: readonly number[] | null;
}

export interface CurrencyEntries {
  readonly unit: Unit;
  /** Null for the settlement currency, and for one that stays outside. */
  readonly rate: ExchangeRate | null;
  readonly decimals: number;
  readonly tables: readonly TableEntries[];
  /** The open rows of the registers. They are the first in `list`. */
  readonly debts: Debts;
  readonly list: EntryList;
  readonly corrections: readonly PlacedCorrection[];
}

export interface JoinedEntries {
  readonly written: readonly Party[];
  /** For each written party: the table that writes it, or `BY_CORRECTION`. */
  readonly writtenIn: Int32Array;
  /** The currency that the round clears comes first. */
  readonly currencies: readonly CurrencyEntries[];
  /** Every source of entries, by its index. */
  readonly sources: ReadonlyMap<number, JudgedTable>;
}

export const BY_CORRECTION = -1;

/** It uses the entries up: their columns become those of the lists. */
export function joinEntries(
  { tables, decimals }: RoundEntries,
  unit: Unit,
  settled: readonly SettledList[],
  corrections: readonly Correction[],
  rates: ExchangeRates,
): JoinedEntries {
  const written: Party[] = [];
  const writtenIn = new GrowingColumn(Int32Array);
  const place = (parties: readonly Party[], table: number): number => {
    for (const party of parties) {
      writtenIn.push(table);
      written.push(party);
    }
    return written.length - parties.length;
  };
  const owedIn = new Set([
    ...tables.flatMap(({ otherCurrencies }) => [...otherCurrencies.keys()]),
    // A debt may have been added while the round was settled in another currency.
    ...corrections.flatMap(({ before, unit }) => (!before && rates.size > 0 && unit.currency) || []),
  ]);
  // An invoice that was set off in full may come again in another currency.
  const settledIn = settled.flatMap(({ parts }) => parts.flatMap(({ currency }) => currency ?? []));
  const others = [...new Set([...owedIn, ...(unit.currency ? settledIn : [])])].filter(
    (code) => code !== unit.currency,
  );
  /** What names no currency is in the one that the round clears. */
  const placeOf = (currency: string | null | undefined): number =>
    !currency || !unit.currency || currency === unit.currency ? 0 : others.indexOf(currency) + 1 || -1;
  const placeParties = ({ debtor, creditor }: StatedDebt): number[] =>
    [debtor, creditor].map((party) => place([party], BY_CORRECTION));

  // Whoever is written first gives an enterprise its name.
  const currencies = [null, ...others].map((currency, i) => ({
    unit: currency ? { ...unit, currency } : unit,
    rate: (currency && owedIn.has(currency) && rates.get(currency)) || null,
    decimals: currency ? decimals.otherMoney : decimals.money,
    tables: tables.flatMap((table): TableEntries[] => {
      const own = currency ? table.otherCurrencies.get(currency) : table;
      const rowTally = own && currency && !rates.has(currency) ? own.tally : table.tally;
      return own ? [{ ...table, ...own, rowTally, firstParty: place(own.entries.parties, table.index) }] : [];
    }),
    corrections: corrections.flatMap((correction, index): PlacedCorrection[] => {
      if (placeOf(correction.unit.currency) !== i || correction.unit.scale !== unit.scale) return [];
      const { before, after } = correction;
      return [{ index, correction, after: placeParties(after), before: before && placeParties(before) }];
    }),
    statements: [] as PlacedStatement[],
    lists: [] as EntryBlock[],
  }));

  for (const table of tables) {
    const first = place(table.entries.endedParties, table.index);
    for (const row of table.entries.ended) {
      const into = currencies[placeOf(row.currency)] as (typeof currencies)[number] | undefined;
      into?.statements.push(endedStatement(row, table.index, first, 10 ** (into.decimals - decimals.money)));
    }
  }
  for (const { table, currency, entries, decimals: own } of settled.flatMap(({ table, parts }) =>
    parts.map((part) => ({ table, ...part })),
  )) {
    const into = currencies[placeOf(currency)] as (typeof currencies)[number] | undefined;
    if (!into) continue;
    const debts = entries.debts.finish();
    shiftParties(debts, 0, debts.count, place(entries.parties, table.index));
    const amount = debts.amount.map((units) => Math.round(units * 10 ** (into.decimals - own)));
    into.lists.push(blockOfDebts({ ...debts, amount }, () => "settled", setOffsIn(debts, into.decimals)));
  }

  const carried = tablesCarried(tables).at(0)?.index;
  return {
    written,
    writtenIn: writtenIn.take(),
    sources: new Map([...tables, ...settled.map(({ table }) => table)].map((table) => [table.index, table])),
    currencies: currencies.map(({ statements, lists, ...own }) => {
      const debts = joinDebts(own.tables);
      const list = new EntryList([
        blockOfDebts(debts, (table) => (table === carried ? "carried" : "register")),
        blockOfStatements(own.tables.flatMap(bookedStatements)),
        blockOfStatements(statements),
        ...lists,
      ]);
      return { ...own, debts, list };
    }),
  };
}

type PlacedStatement = Statement & Pick<Entry, "debtor" | "creditor">;

function setOffsIn({ carried, amount }: Debts, decimals: number): Float64Array | undefined {
  const texts = carried.find(({ header }) => header === SET_OFF_HEADER)?.values;
  return texts && amount.map((_, row) => Number(parseUnits(texts.at(row) ?? "", decimals)?.units ?? 0));
}

function joinDebts(tables: readonly TableEntries[]): Debts {
  const counts = tables.map(({ entries }) => entries.debts.count);
  const joined = tables.at(0)?.entries.debts ?? new DebtsBuilder();
  for (const { entries } of tables.slice(1)) joined.append(entries.debts);
  const debts = joined.finish();
  let first = 0;
  counts.forEach((count, i) => shiftParties(debts, first, (first += count), tables[i].firstParty));
  return debts;
}

function shiftParties({ debtor, creditor }: Debts, first: number, end: number, by: number): void {
  for (let debt = first; by > 0 && debt < end; debt++) {
    debtor[debt] += by;
    creditor[debt] += by;
  }
}

function bookedStatements({ entries, index, firstParty }: TableEntries): PlacedStatement[] {
  return entries.booked.splice(0).map(({ debtor, creditor, side, amount, line, invoice, unclear }) => ({
    debtor: firstParty + debtor,
    creditor: firstParty + creditor,
    role: side,
    table: index,
    line,
    amount,
    isEnded: false,
    id: "",
    invoice: invoice ?? BLANK_INVOICE,
    unclear,
  }));
}

function endedStatement(row: EndedRow, table: number, firstParty: number, scale: number): PlacedStatement {
  const { document, contract, date, line, isEitherWay } = row;
  return {
    debtor: firstParty + row.debtor,
    creditor: firstParty + row.creditor,
    role: row.side ?? "register",
    table,
    line,
    amount: Math.round(row.amount * scale),
    isEnded: true,
    id: Number(row.id) <= line ? "" : row.id,
    invoice: { ...BLANK_INVOICE, document, contract, date },
    unclear: null,
    isEitherWay,
  };
}
