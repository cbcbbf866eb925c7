// Some rows fail only beside other rows or tables. The register overrules them in their table's tally.

import type { RowReason } from "../rowNotes";
import { SHARED_NAME, type TableEntries } from "./whoIsWho";

/** Gives the enterprises of one table's parties, and overrules the rows that name none, or the same one twice. */
export class TableParties {
  private lastOverruled = 0;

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

  /** Null if the row is overruled. Its `units` then leave the table's total. */
  pair(
    debtor: number,
    creditor: number,
    line: number,
    units: number,
  ): [debtor: number, creditor: number] | null {
    const [from, to] = [this.one(debtor, line), this.one(creditor, line)];
    if (from !== null && to !== null && from !== to) return [from, to];
    const { entries, layout, tally } = this.table;
    const names = [debtor, creditor].map(
      (party) => entries.parties[party].name || entries.parties[party].taxId,
    );
    this.overrule(line, layout.kind === "matrix" ? "selfCellSkipped" : "self", names.join(" → "));
    tally.total -= units;
    return null;
  }

  /** A row may have several entries, and has one verdict. */
  overrule(line: number, reason: RowReason, value: string): void {
    if (line !== this.lastOverruled) this.table.tally.overrule({ line, reason, column: "", value });
    this.lastOverruled = line;
  }
}
