// Some rows fail only beside other rows or tables. The register overrules them in their table's tally.

import type { Debts } from "../../ledger/debts";
import { fateOf, type RowReason } from "../rowNotes";
import { SHARED_NAME, type TableEntries } from "./whoIsWho";

/** Gives the enterprises of one table's parties, and overrules the rows that name none, or the same one twice. */
export class TableParties {
  /** A row may have several entries, and has one verdict. */
  private readonly overruled = new Set<number>();

  constructor(
    private readonly table: TableEntries,
    private readonly enterprises: Int32Array,
  ) {}

  /** Null if the row is overruled. */
  one(party: number, line: number): number | null {
    if (this.enterprises[party] !== SHARED_NAME) return this.enterprises[party];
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
    return null;
  }

  /** Puts enterprises in place of the parties of this table's debts, and adds those that do not stand to `dropped`. */
  renumber(
    { debtor, creditor, amount, sourceLine }: Debts,
    first: number,
    end: number,
    dropped: Set<number>,
  ): void {
    const lineOf = (debt: number): number => sourceLine?.[debt] ?? 0;
    // A row of a matrix falls whole, whichever of its cells is at fault.
    if (this.table.layout.kind === "matrix")
      for (let debt = first; debt < end; debt++)
        for (const party of [debtor[debt], creditor[debt]]) this.one(party, lineOf(debt));
    for (let debt = first; debt < end; debt++) {
      const pair = this.pair(debtor[debt], creditor[debt], lineOf(debt), amount[debt]);
      if (pair) [debtor[debt], creditor[debt]] = pair;
      else dropped.add(debt);
    }
  }

  overrule(line: number, reason: RowReason, value: string): void {
    if (this.overruled.has(line)) return;
    if (fateOf(reason) !== "changed") this.overruled.add(line);
    this.table.tally.overrule({ line, reason, column: "", value });
  }
}
