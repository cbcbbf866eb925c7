// Some rows fail only beside other rows or tables. The register overrules them in their table's tally.

import { pairKey, rowsWhere } from "../../ledger/grouping";
import { nameKey, taxIdKey } from "../../ledger/identity";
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

  /** Whether the enterprise goes by another name and another tax id. */
  isMergedAway(party: number): boolean {
    const { name, taxId } = this.table.entries.parties[party];
    const enterprise = this.roster.at(this.table.firstParty + party);
    if (enterprise < 0 || name === this.roster.names[enterprise]) return false;
    const id = taxIdKey(this.roster.taxIds[enterprise]);
    return taxIdKey(taxId || name) !== id && nameKey(name) !== nameKey(this.roster.names[enterprise]);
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

  /** For an entry whose parties are still the written ones. */
  overruleEntry({ debtor, creditor, line, amount }: Entry): void {
    const { firstParty } = this.table;
    this.pair(debtor - firstParty, creditor - firstParty, line, amount);
  }

  overrule(line: number, reason: RowReason, value: string): void {
    if (this.overruled.has(line)) return;
    if (fateOf(reason) !== "changed") this.overruled.add(line);
    this.table.rowTally.overrule({ line, reason, column: "", value });
  }
}

/** Puts enterprises in place of the written parties of all entries, and `VOID` in those that do not stand. */
export function renumber(
  entries: CurrencyEntries,
  roster: Roster,
  partiesOf: ReadonlyMap<number, TableParties>,
): void {
  const { list } = entries;
  const { debtor, creditor } = list;
  const fallen = fallenEntries(entries, roster);
  for (const index of fallen) {
    const entry = list.at(index);
    if (entry.counted > 0) partiesOf.get(entry.table)?.overruleEntry(entry);
  }
  for (let index = 0; index < list.count; index++) {
    debtor[index] = roster.at(debtor[index]);
    creditor[index] = roster.at(creditor[index]);
  }
  for (const index of fallen) debtor[index] = creditor[index] = VOID;
}

/** The places of those that are not between two enterprises. A shared name comes first, as the verdict on its row. */
function fallenEntries({ list, debts, tables }: CurrencyEntries, roster: Roster): Set<number> {
  const { debtor, creditor } = list;
  const faulty = rowsWhere(list.count, (index) => {
    const from = roster.at(debtor[index]);
    const to = roster.at(creditor[index]);
    return from < 0 || to < 0 || from === to;
  });
  const shared = faulty.filter((index) =>
    [debtor, creditor].some((ends) => roster.at(ends[index]) === SHARED_NAME),
  );
  // A row of a matrix falls whole, whichever of its cells is at fault.
  const matrices = new Set(tables.flatMap(({ layout, index }) => (layout.kind === "matrix" ? index : [])));
  const rowOf = (index: number): number => pairKey(list.table[index], debts.sourceLine?.[index] ?? 0);
  const rows = new Set(
    Array.from(
      shared.filter((index) => matrices.has(list.table[index])),
      rowOf,
    ),
  );
  const beside = rowsWhere(rows.size > 0 ? debts.count : 0, (index) => rows.has(rowOf(index)));
  return new Set([...shared, ...faulty, ...beside]);
}
