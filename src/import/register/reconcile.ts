import { groupBy } from "../../ledger/grouping";
import { Entry } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import { Roster } from "../parties/roster";
import { ROLES } from "../trail";
import { alignWithBooked, alignWithInvoices } from "./alignBalances";
import { type Claim, matchBooks } from "./books";
import { comparableAmong } from "./compareTables";
import { Decisions } from "./decisions";
import { matchEarlierBalances } from "./earlierBalances";
import { matchEarlierInvoices } from "./earlierInvoices";
import { bySource } from "./invoiceIndex";
import { Omissions } from "./omissions";
import { matchRegisters } from "./registersAndBooks";
import { Relations } from "./relations";
import { matchRestatedDebts } from "./restatedDebts";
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

export interface Reconciled {
  /** By their first entries. */
  readonly claims: readonly Claim[];
  readonly relations: Relations;
}

export function reconcile(
  list: EntryList,
  { names, bookkeepers }: Roster,
  decisions: Decisions,
  onPair: (entries: readonly Entry[]) => void,
): Reconciled {
  const relations = new Relations(list, comparableAmong(decisions.sources));
  const isFromBooks = (table: number): boolean => decisions.sources.get(table)?.layout.kind === "ledger";
  const claims: Claim[] = [];
  if (list.hasOneSource && !isFromBooks(list.table[0])) return { claims, relations };

  const omissions = new Omissions(decisions);
  const mayBeOmitted = (row: number): boolean =>
    (bookkeepers.has(list.debtor[row]) || bookkeepers.has(list.creditor[row])) &&
    list.roleAt(row) === "carried";

  // A pair that only one register has needs no decision, nor does one whose registers have nothing in common.
  const isOfOneRegister = (rows: Int32Array): boolean => {
    const table = list.table[rows[0]];
    return !isFromBooks(table) && !mayBeOmitted(rows[0]) && rows.every((row) => list.table[row] === table);
  };
  const pairs: { rows: Int32Array; needsDecision: boolean }[] = [];
  for (const rows of list.byPair(names.length)) {
    if (isOfOneRegister(rows)) continue;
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
  // But another version of that register may have taken the pair out.
  const hasVersion = (row: number): boolean => relations.versions.has(list.table[row]);
  for (const rows of relations.versions.size > 0 ? list.byPair(names.length) : [])
    if (hasVersion(rows[0]) && isOfOneRegister(rows)) pairs.push({ rows, needsDecision: true });

  const isRelated = (row: number): boolean =>
    hasVersion(row) || relations.overlapsOf(list.table[row]).length > 0;
  for (const { rows, needsDecision } of pairs) {
    if (!needsDecision && !rows.some(isRelated)) continue;
    const directions = directionsOf(list, rows);
    for (const entries of directions) {
      matchEarlierInvoices(entries, decisions);
      matchVersions(entries, relations, decisions);
      matchStatements(entries, decisions);
      matchRestatedDebts(entries, decisions);
    }
    const isAligned = alignWithInvoices(directions, decisions);
    const isBooked = alignWithBooked(directions, decisions);
    const books = directions.map((entries) =>
      entries.filter(({ isFromBooks, stands }) => isFromBooks && stands),
    );
    claims.push(...matchBooks(directions, decisions));
    if (!isAligned) matchEarlierBalances(directions, isBooked, decisions);
    directions.forEach((entries, i) => matchRegisters(entries, books[i], decisions));
    const entries = directions.flat();
    if (!omissions.holdsBack(entries)) onPair(entries);
  }
  for (const entries of omissions.resolve()) onPair(entries);
  return { claims: claims.sort((one, other) => one.first - other.first), relations };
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
