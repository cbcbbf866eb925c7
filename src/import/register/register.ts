import { type Debts, pickDebts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import type { Matches } from "../../ledger/matches";
import { DebtsBuilder } from "../entries/debtsBuilder";
import type { ReadTable } from "../entries/readTable";
import { addBooks } from "./books";
import { addClaim, type Claim, type Claims } from "./claims";
import { SideTables } from "./sideTables";
import { TableParties } from "./verdicts";
import { identify, type Identities, type TableEntries, type WhoIsWho } from "./whoIsWho";

/** The entries of all tables in one currency, between enterprises that are known. */
export interface Register extends Pick<Identities, "parties" | "bookkeepers"> {
  /** Those of registers as they were listed, and then those of books, once each. */
  readonly debts: Debts;
  readonly claims: Claims;
  /** Null without books. */
  readonly matches: Matches | null;
  readonly sideTables: SideTables;
}

/** It uses the entries up: their columns become the register's. */
export function registerOf(tables: readonly TableEntries[], identities: Identities): Register {
  const { parties, bookkeepers, enterprises } = identities;
  const claims = new Map<number, Claim>();
  const sideTables = new SideTables();
  const counts = tables.map(({ entries }) => entries.debts.count);
  const joined = tables.at(0)?.entries.debts ?? new DebtsBuilder();
  const partiesOf = tables.map((table, i) => new TableParties(table, enterprises[i]));

  tables.forEach((table, i) => {
    if (i > 0) joined.append(table.entries.debts);
    for (const balance of table.entries.booked.splice(0)) {
      const pair = partiesOf[i].pair(balance.debtor, balance.creditor, balance.line, balance.amount);
      if (pair && balance.amount > 0) addClaim(claims, pair, balance, table.index);
    }
    sideTables.add(table, partiesOf[i]);
  });
  const matches = bookkeepers.size > 0 ? addBooks(joined, claims) : null;

  const debts = joined.finish();
  const overruled = new Set<number>();
  let first = 0;
  counts.forEach((count, i) => partiesOf[i].renumber(debts, first, (first += count), overruled));
  return { parties, bookkeepers, debts: withoutDebts(debts, overruled), claims, matches, sideTables };
}

/** What is left is all the debts that were read, so they are numbered afresh. */
export function withoutDebts(debts: Debts, dropped: ReadonlySet<number>): Debts {
  if (dropped.size === 0) return debts;
  return {
    ...pickDebts(
      debts,
      rowsWhere(debts.count, (debt) => !dropped.has(debt)),
    ),
    original: null,
  };
}

/** The register of each currency that the round does not clear, with the tables that have rows in it. */
export function otherRegisters(
  tables: readonly ReadTable[],
  { merges, parties }: WhoIsWho,
): Map<string, Register> {
  const currencies = new Set(tables.flatMap(({ otherCurrencies }) => [...otherCurrencies.keys()]));
  // No row of these is asked about, so a name that several bear stays an enterprise of its own.
  const known = new Map([...parties.idsByName].filter(([, id]) => id !== null));
  return new Map(
    [...currencies].map((currency) => {
      const own = tables.flatMap((table) => {
        const found = table.otherCurrencies.get(currency);
        return found ? { ...table, ...found } : [];
      });
      return [currency, registerOf(own, identify(own, merges, known))];
    }),
  );
}
