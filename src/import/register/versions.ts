// Two registers, or two tables of one side's books: what agrees counts once, and what differs is a doubt.

import { Entry } from "../entries/entry";
import { contractsAgree } from "../values/contracts";
import {
  type Likeness,
  likenessOf,
  type SharedInvoice,
  sharedInvoices,
  tablesByRole,
  unsharedAmong,
} from "./compareTables";
import { Decisions } from "./decisions";
import type { Conflict } from "./findings";
import { bySource, compareLines, type Sides } from "./invoiceIndex";
import { matchMissingInvoices, type VersionsOf, wouldList } from "./missingInvoices";
import { Relation, Relations } from "./relations";

/** All entries run from one debtor to one creditor. */
export function matchVersions(
  entries: readonly Entry[],
  relations: Relations,
  versionsOf: VersionsOf,
  decisions: Decisions,
): void {
  for (const tables of tablesByRole(entries)) {
    const shared = tables.length > 1 ? sharedInvoices(tables, relations.isComparable) : [];
    const unshared = unsharedAmong(shared);
    // This comes first, since a third version may bring back what the second has taken out.
    matchMissingInvoices(tables, unshared, versionsOf, decisions);
    for (const invoice of shared) countInvoice(invoice, relations, decisions);
    const byTable = new Map(tables.map((own) => [own[0].table, own]));
    for (const [table, later] of byTable)
      for (const relation of relations.overlapsOf(table)) {
        const [other] = relation.tables;
        const sides = [unshared(byTable.get(other) ?? [], table), unshared(later, other)].map(standing);
        if (sides.every(({ length }) => length > 0))
          countAlike(likenessOf(sides[0], sides[1]), relation, decisions);
      }
  }
  countLoneBalances(entries, relations, decisions);
}

function standing(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ stands }) => stands);
}

function countInvoice({ known, later }: SharedInvoice, relations: Relations, decisions: Decisions): void {
  for (const own of bySource(known)) pair(relations.between(own[0], later[0]), [own, later]);
  const { same, rest } = compareLines(standing(known), standing(later), true);
  for (const [kept, dropped] of same) {
    // An act and a waybill of one day may both be number 1.
    const isCertain = contractsAgree(kept[0].invoice.contract, dropped[0].invoice.contract);
    decisions.resolve({ code: "overlap", isCertain, kept, dropped });
  }
  if (rest.some(({ length }) => length === 0)) return;
  const [before, after] = rest.map((entries) => entries.filter(({ isEnded }) => !isEnded));
  if (before.length + after.length === 0) return;
  relations.between(rest[0][0], later[0]).changes.push([before, after]);
  if (before.length > 0 && after.length > 0)
    decisions.resolve(differenceOf([before, after], [before[0].table, after[0].table]));
  else
    decisions.resolve({
      code: "endedInvoices",
      isCertain: false,
      kept: rest[Number(after.length === 0)],
      dropped: [...before, ...after],
      implied: endedBy(decisions.sources.get(later[0].table)?.answers.versions, after.length === 0),
    });
}

/** The table that holds has the last word on whether an invoice has ended, too. */
function endedBy(versions: string | undefined, isLaterEnded: boolean): string | undefined {
  return versions && (versions === (isLaterEnded ? "later" : "earlier") ? "drop" : "open");
}

function countAlike(
  { equal, renumbered, changed }: Likeness,
  relation: Relation,
  decisions: Decisions,
): void {
  const said = decisions.sources.get(relation.tables[1])?.answers.versions;
  const implied = said && (said === "add" ? "add" : "once");
  for (const sides of relation.isRenumbered ? [...equal, ...renumbered] : equal) {
    // Details are kept before their total.
    const [kept, dropped] = sides[1].length > sides[0].length ? [sides[1], sides[0]] : sides;
    pair(relation, sides);
    decisions.resolve({ code: "overlap", isCertain: relation.isOfBooks, kept, dropped, implied });
  }
  if (!relation.areVersions || changed[0].length === 0) return;
  pair(relation, changed);
  relation.changes.push(changed);
  decisions.resolve(differenceOf(changed, relation.tables));
}

/** A balance that one version of the books has and another lacks is a difference too. */
function countLoneBalances(entries: readonly Entry[], relations: Relations, decisions: Decisions): void {
  const books = entries.filter(({ isFromBooks }) => isFromBooks);
  for (const own of books.some(({ isBalance }) => isBalance) ? bySource(books) : [])
    for (const { tables } of relations.versionsOf(own[0])) {
      const [{ table, role }] = own;
      const other = tables[Number(table === tables[0])];
      const isListed = books.some((entry) => entry.table === other && entry.role === role);
      if (isListed || !wouldList(other, own[0], decisions)) continue;
      const lone = own.filter(({ isBalance, counted }) => isBalance && counted > 0);
      decisions.resolve(differenceOf(table === tables[0] ? [lone, []] : [[], lone], tables));
      // The version that holds is silent, which is no figure of zero.
      for (const entry of lone) if (!entry.stands) entry.side = null;
    }
}

function differenceOf([dropped, kept]: Sides, [earlier, later]: readonly number[]): Conflict {
  return { code: "versions", isCertain: false, kept, dropped, tables: [later, earlier] };
}

function pair({ paired }: Relation, sides: Sides): void {
  sides.forEach((entries, side) => entries.forEach(({ index }) => paired[side].push(index)));
}
