// Compares what two registers, or two tables of one side's books, say that one enterprise owes another.

import { addTo, groupBy } from "../../ledger/grouping";
import { Entry, statedIn } from "../entries/entry";
import type { InputTable } from "../layout/inputTable";
import {
  alikeAmong,
  BY_AMOUNT,
  BY_DATE_AND_AMOUNT,
  BY_NUMBER,
  bySource,
  type Criterion,
  InvoiceIndex,
  type Listing,
  listingsOf,
  mayBeOne,
  type Sides,
  UNDER_OWN_NUMBER,
} from "./invoiceIndex";

/** Some tables' entries of one invoice, and a later table's. */
export interface SharedInvoice {
  readonly known: readonly Entry[];
  readonly later: Listing;
}

export type Comparable = (one: number, other: number) => boolean;

/** Turnover sheets of different accounts hold different debts, even of one counterparty. */
export function comparableAmong(sources: ReadonlyMap<number, InputTable>): Comparable {
  return (...tables) => {
    const [one, other] = tables.map((table) => sources.get(table)?.layout.title.accounts ?? []);
    return (
      one.length === 0 ||
      other.length === 0 ||
      one.some((a) => other.some((b) => a.startsWith(b) || b.startsWith(a)))
    );
  };
}

/** `tables` holds the entries of each table, all in one role. */
export function sharedInvoices(tables: readonly Entry[][], isComparable: Comparable): SharedInvoice[] {
  const index = new InvoiceIndex();
  const entriesOf = new Map<Listing, readonly Entry[]>();
  return tables.flatMap((entries) => {
    const identified = entries.filter(({ isBalance }) => !isBalance);
    const { matches, rest } = index.match(listingsOf(identified), [BY_NUMBER, BY_DATE_AND_AMOUNT]);
    for (const listing of rest) index.add(listing);
    return matches.map(({ known: first, listing: later }) => {
      const all = entriesOf.get(first) ?? first;
      entriesOf.set(first, [...all, ...later]);
      return { known: all.filter(({ table }) => isComparable(table, later[0].table)), later };
    });
  });
}

/** What two tables may have in common, though no number or date shows it. */
export interface Likeness {
  /** Rows of equal amounts, or a total and its details. */
  readonly equal: readonly Sides[];
  /** Rows with the same date and amount under other numbers, as a buyer's export and a seller's have. */
  readonly renumbered: readonly Sides[];
  /** The others that nothing tells apart. */
  readonly changed: Sides;
}

const RENUMBERED: Criterion = { ...UNDER_OWN_NUMBER, isGuess: true };

export function likenessOf(earlier: readonly Entry[], later: readonly Entry[]): Likeness {
  const isTotal = earlier.length !== later.length && statedIn(earlier) === statedIn(later);
  if (isTotal && statedIn(later) > 0 && ![...earlier, ...later].every(({ hasDocument }) => hasDocument))
    return { equal: [[earlier, later]], renumbered: [], changed: [[], []] };

  const [known, others] = [earlier, later].map((entries) => entries.map((entry): Listing => [entry]));
  const { matches, rest } = new InvoiceIndex([...known]).match(others, [BY_AMOUNT, RENUMBERED]);
  const taken = new Set(matches.map((match) => match.known));
  const pairs = matches.map(({ known, listing }): Sides => [known, listing]);
  const isPlain = ([[a], [b]]: Sides): boolean => mayBeOne(a, b);
  return {
    equal: pairs.filter(isPlain),
    renumbered: pairs.filter((pair) => !isPlain(pair)),
    changed: alikeAmong([known.filter((listing) => !taken.has(listing)).flat(), rest.flat()]),
  };
}

/** For each role: the entries of each new table. */
export function tablesByRole(entries: readonly Entry[]): Entry[][][] {
  return groupBy(
    entries.filter(({ isEarlier }) => !isEarlier),
    ({ role }) => role,
  ).map(bySource);
}

/** Gives the open entries of one table that are in no invoice which it shares with another. */
export type Unshared = (entries: readonly Entry[], other: number) => Entry[];

export function unsharedAmong(shared: readonly SharedInvoice[]): Unshared {
  const tablesWith = new Map<Entry, number[]>();
  for (const { known, later } of shared)
    for (const entry of known) {
      addTo(tablesWith, entry, later[0].table);
      for (const line of later) addTo(tablesWith, line, entry.table);
    }
  return (entries, other) =>
    entries.filter((entry) => !entry.isEnded && !tablesWith.get(entry)?.includes(other));
}
