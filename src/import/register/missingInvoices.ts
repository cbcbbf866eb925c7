// Of two versions of a table, one may have taken an invoice out. The order of the files does not show which is newer.

import { Entry } from "../entries/entry";
import { headerKey } from "../layout/headers";
import { likenessOf, type Unshared } from "./compareTables";
import type { OtherVersion } from "./coverage";
import { Decisions } from "./decisions";
import { listingsOf } from "./invoiceIndex";
import { isOfStatement } from "./statements";

/** Gives the other versions of the table that an entry is in. */
export type VersionsOf = (entry: Entry) => readonly OtherVersion[];

/** `tables` holds what each table says, in one role, that one enterprise owes another. */
export function matchMissingInvoices(
  tables: readonly Entry[][],
  unshared: Unshared,
  versionsOf: VersionsOf,
  decisions: Decisions,
): void {
  const { answers, sources } = decisions;
  for (const own of tables)
    for (const { table: other, covers } of versionsOf(own[0])) {
      const [{ table }] = own;
      const lone = unshared(own, other);
      if (lone.length === 0 || !wouldList(other, own[0], decisions)) continue;
      const listed = tables.find((each) => each[0].table === other) ?? [];
      // A statement, or a balance in books, is compared with all that the pair owes.
      const holdsAll = (entry: Entry): boolean =>
        entry.isFromBooks ? entry.isBalance : isOfStatement(entry, decisions);
      if (own.some(holdsAll) || listed.some(holdsAll)) continue;

      const { equal, renumbered, changed } = likenessOf(lone, unshared(listed, table));
      const alike = new Set([...equal, ...renumbered, changed].flatMap(([entries]) => entries));
      const missing = lone.filter((entry) => !alike.has(entry) && covers(entry));
      const areDifferent =
        sources.get(Math.max(table, other))?.answers.versions === "add" ||
        answers.overlap === "add" ||
        answers.overlap === "separate";
      for (const dropped of listingsOf(missing.filter(({ counted }) => counted > 0))) {
        const outcome = decisions.resolve({
          ...{ code: "missingInvoices", isCertain: false, kept: [], dropped },
          ...{ tables: [table, other], implied: areDifferent ? "keep" : undefined },
        });
        // The version that holds is silent, which is no figure of zero.
        if (outcome === "kept") for (const entry of dropped) entry.side = null;
      }
    }
}

/** A register with other columns comes from elsewhere. Books may hold only some accounts, or only one side. */
export function wouldList(other: number, { table, role }: Entry, { sources }: Decisions): boolean {
  const [layout, own] = [other, table].map((each) => sources.get(each)?.layout);
  if (role === "register") {
    const [few, many] = [layout, own]
      .map((each) => each?.headers.map(headerKey).filter(Boolean) ?? [])
      .sort((a, b) => a.length - b.length);
    return few.every((header) => many.includes(header));
  }
  const accounts = layout?.title.accounts.join();
  return (
    layout?.columns[role === "creditor" ? "receivable" : "payable"] !== undefined &&
    (accounts === "" || accounts === own?.title.accounts.join())
  );
}
