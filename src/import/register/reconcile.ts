import { groupBy } from "../../ledger/grouping";
import { Entry } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import { ROLES } from "../trail";
import { alignWithBooked, alignWithInvoices } from "./alignBalances";
import { type Claim, matchBooks } from "./books";
import { comparableAmong } from "./compareTables";
import { Coverage, type OtherVersion } from "./coverage";
import { Decisions } from "./decisions";
import { matchEarlierBalances } from "./earlierBalances";
import { matchEarlierInvoices } from "./earlierInvoices";
import { bySource } from "./invoiceIndex";
import type { VersionsOf } from "./missingInvoices";
import { Omissions } from "./omissions";
import type { Register } from "./register";
import { matchRegisters } from "./registersAndBooks";
import { Relations } from "./relations";
import { matchRestatedDebts, mayRestate } from "./restatedDebts";
import { isOfStatement, matchStatements } from "./statements";
import { matchVersions } from "./versions";

/*
 * Turns entries into debts, for every source and currency. The entries between two enterprises are matched invoice by
 * invoice (invoiceIndex.ts), and each rule in turn takes out those that another entry stands for:
 *
 *   1. New files against earlier rounds: what is left counts, once.             earlierInvoices.ts
 *   2. Tables that speak for the same party: once, or a doubt if they differ.   versions.ts, missingInvoices.ts, statements.ts
 *   3. Rows with no number and no date against carried debts: a doubt.          restatedDebts.ts
 *   4. The two sides' books: the lower figure.                                  books.ts
 *   5. Balances against earlier rounds, which they hold.                        earlierBalances.ts, alignBalances.ts
 *   6. Registers against books.                                                 registersAndBooks.ts
 *   7. Carried debts that full books no longer list.                            omissions.ts
 *
 * The currencies are then compared (twoCurrencies.ts), and the organiser's corrections have the last word
 * (applyCorrections.ts).
 */

/** What the tables have in common in one currency, and the pairs of enterprises that several sources speak of. */
export interface Survey {
  readonly relations: Relations;
  readonly pairs: readonly { readonly rows: Int32Array; readonly needsDecision: boolean }[];
}

export function survey(register: Register, decisions: Decisions, coverage: Coverage): Survey {
  const { list, roster } = register;
  const relations = new Relations(list, comparableAmong(decisions.sources), (sides) =>
    coverage.count(sides, roster.names),
  );
  const pairs: Survey["pairs"][number][] = [];
  if (list.hasOneSource && !isOfBooks(list.table[0], decisions)) return { relations, pairs };

  // A pair that only one register has needs no decision, nor does one whose registers have nothing in common.
  for (const rows of list.byPair(roster.names.length)) {
    if (isOfOneRegister(rows, register, decisions)) continue;
    const rivals = hasRivals(list, rows) ? directionsOf(list, rows) : [];
    const sharesInvoices = rivals.filter((entries) => relations.survey(entries)).length > 0;
    pairs.push({
      rows,
      needsDecision:
        sharesInvoices ||
        rows.some((row) => list.roleAt(row) !== "register") ||
        rivals.some((entries) => entries.some((entry) => isOfStatement(entry, decisions))),
    });
  }
  return { relations, pairs };
}

/** `versions` are those of each table. Gives the claims, by their first entries. */
export function reconcile(
  register: Register,
  { relations, pairs }: Survey,
  versions: ReadonlyMap<number, readonly OtherVersion[]>,
  decisions: Decisions,
  bookedApart: ReadonlySet<number>,
  onPair: (entries: readonly Entry[]) => void,
): Claim[] {
  const { list, roster } = register;
  const claims: Claim[] = [];
  const omissions = new Omissions(decisions);
  const versionsOf: VersionsOf = ({ table, isFromBooks, owner }) =>
    (versions.get(table) ?? []).filter(({ owners }) => !isFromBooks || owners.has(roster.names[owner]));
  const isRelated = (row: number): boolean =>
    versions.has(list.table[row]) || relations.overlapsOf(list.table[row]).length > 0;

  const toDecide = pairs
    .filter(({ rows, needsDecision }) => needsDecision || rows.some(isRelated))
    .map(({ rows }) => rows);
  // Another version of a register may have taken a whole pair out.
  for (const rows of versions.size > 0 ? list.byPair(roster.names.length) : [])
    if (versions.has(list.table[rows[0]]) && isOfOneRegister(rows, register, decisions)) toDecide.push(rows);

  const isRestated = mayRestate(register, toDecide, decisions);
  for (const rows of toDecide) {
    const directions = directionsOf(list, rows);
    for (const entries of directions) {
      matchEarlierInvoices(entries, decisions);
      matchVersions(entries, relations, versionsOf, decisions);
      matchStatements(entries, decisions);
      if (isRestated) matchRestatedDebts(entries, decisions);
    }
    const entries = directions.reduce((all, own) => all.concat(own));
    const hasEarlier = entries.some(({ isEarlier }) => isEarlier);
    const isAligned = hasEarlier && alignWithInvoices(directions, decisions);
    const isBooked = hasEarlier && alignWithBooked(directions, decisions);
    const books = directions.map((entries) =>
      entries.filter(({ isFromBooks, stands }) => isFromBooks && stands),
    );
    claims.push(...matchBooks(directions, bookedApart, decisions));
    if (hasEarlier && !isAligned) matchEarlierBalances(directions, isBooked, decisions);
    directions.forEach((entries, i) => matchRegisters(entries, books[i], decisions));
    if (!omissions.holdsBack(entries)) onPair(entries);
  }
  for (const entries of omissions.resolve()) onPair(entries);
  return claims.sort((one, other) => one.first - other.first);
}

function isOfBooks(table: number, { sources }: Decisions): boolean {
  return sources.get(table)?.layout.kind === "ledger";
}

/** Carried debts do not pass for one where books may have omitted them. */
function isOfOneRegister(rows: Int32Array, { list, roster }: Register, decisions: Decisions): boolean {
  const first = rows[0];
  const table = list.table[first];
  const mayBeOmitted =
    (roster.bookkeepers.has(list.debtor[first]) || roster.bookkeepers.has(list.creditor[first])) &&
    list.roleAt(first) === "carried";
  return !isOfBooks(table, decisions) && !mayBeOmitted && rows.every((row) => list.table[row] === table);
}

/** What each of two enterprises owes the other. A zero says nothing beside a balance in the same table. */
function directionsOf(list: EntryList, rows: Int32Array): Entry[][] {
  return groupBy(
    Array.from(rows, (row) => list.at(row)),
    ({ debtor }) => debtor,
  ).map((entries) => {
    const isZero = ({ amount, isEnded }: Entry): boolean => amount === 0 && !isEnded;
    if (!entries.some(isZero)) return entries;
    return bySource(entries).flatMap((own) =>
      own.some(({ counted }) => counted > 0) ? own.filter((entry) => !isZero(entry)) : own,
    );
  });
}

/** Whether two tables speak in one role of what one enterprise owes the other. */
function hasRivals(list: EntryList, rows: Int32Array): boolean {
  const tables: number[] = [];
  return rows.some((row) => {
    const voice = 2 * ROLES.indexOf(list.roleAt(row)) + Number(list.debtor[row] < list.creditor[row]);
    return (tables[voice] ??= list.table[row]) !== list.table[row];
  });
}
