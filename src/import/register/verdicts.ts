// Some rows fail only beside other rows or tables. The register overrules them in their table's tally.

import { pairKey, rowsWhere } from "../../ledger/grouping";
import { Entry } from "../entries/entry";
import { VOID } from "../entries/entryList";
import type { CurrencyEntries, TableEntries } from "../entries/joinEntries";
import { SHARED_NAME } from "../parties/parties";
import { Roster } from "../parties/roster";
import { fateOf, type RowReason } from "../rowNotes";

/** Gives the enterprises of one table's parties, and overrules the rows that name none, or the same one twice. */
export class TableParties {
  /** A row may have several entries, and has one verdict. */
  private readonly overruled = new Set<number>();

  constructor(
    private readonly table: TableEntries,
    private readonly roster: Roster,
  ) {}

  /** Null if the row is overruled. */
  one(party: number, line: number): number | null {
    const enterprise = this.roster.at(this.table.firstParty + party);
    if (enterprise !== SHARED_NAME) return enterprise;
    this.overrule(line, "sharedName", this.table.entries.parties[party].name);
    return null;
  }

  /** Null if the entry does not stand. Its `units` then leave the table's total. */
  pair(
    debtor: number,
    creditor: number,
    line: number,
    units: number,
  ): [debtor: number, creditor: number] | null {
    const [from, to] = [this.one(debtor, line), this.one(creditor, line)];
    if (from !== null && to !== null && from !== to && !this.overruled.has(line)) return [from, to];
    const { entries, layout, tally } = this.table;
    const names = [debtor, creditor].map(
      (party) => entries.parties[party].name || entries.parties[party].taxId,
    );
    this.overrule(line, layout.kind === "matrix" ? "selfCellSkipped" : "self", names.join(" → "));
    tally.total -= units;
    if (from === to && from !== null) tally.leftOut.setAside += units;
    return null;
  }

  overrule(line: number, reason: RowReason, value: string): void {
    if (this.overruled.has(line)) return;
    if (fateOf(reason) !== "changed") this.overruled.add(line);
    this.table.tally.overrule({ line, reason, column: "", value });
  }
}

/** Puts enterprises in place of the written parties of all entries, and `VOID` in those that do not stand. */
export function renumber(
  { list, debts, tables }: CurrencyEntries,
  roster: Roster,
  partiesOf: ReadonlyMap<number, TableParties>,
): void {
  const { debtor, creditor } = list;
  const isSound = (from: number, to: number): boolean => from >= 0 && to >= 0 && from !== to;
  const byIndex = new Map(tables.map((table) => [table.index, table]));
  const faulty = rowsWhere(
    list.count,
    (index) => !isSound(roster.at(debtor[index]), roster.at(creditor[index])),
  );
  const judged = Array.from(faulty, (index) => list.at(index)).filter(({ counted }) => counted > 0);
  // A row of a matrix falls whole, whichever of its cells is at fault.
  const isShared = (entry: Entry): boolean =>
    [entry.debtor, entry.creditor].some((place) => roster.at(place) === SHARED_NAME);
  const fallen = new Set(
    judged
      .filter((entry) => isShared(entry) && byIndex.get(entry.table)?.layout.kind === "matrix")
      .map(({ table, line }) => pairKey(table, line)),
  );
  const beside = rowsWhere(
    fallen.size > 0 ? debts.count : 0,
    (index) =>
      fallen.has(pairKey(list.table[index], debts.sourceLine?.[index] ?? 0)) && !faulty.includes(index),
  );
  for (const entry of [
    ...judged.filter(isShared),
    ...judged.filter((entry) => !isShared(entry)),
    ...Array.from(beside, (index) => list.at(index)),
  ]) {
    const first = byIndex.get(entry.table)?.firstParty ?? 0;
    partiesOf.get(entry.table)?.pair(entry.debtor - first, entry.creditor - first, entry.line, entry.amount);
  }
  for (let index = 0; index < list.count; index++) {
    debtor[index] = roster.at(debtor[index]);
    creditor[index] = roster.at(creditor[index]);
  }
  for (const index of [...faulty, ...beside]) debtor[index] = creditor[index] = VOID;
}
