import { PLAIN_STYLE } from "../grid";
import type { SheetRow } from "./sheet";

/** A longer run of hidden rows is judged in parts, so that a sheet is never held whole. */
const LONGEST_RUN = 10_000;

/**
 * Excel marks the rows of a folded outline group as hidden, like those that a filter hides. They are told apart by
 * their neighbours: a folded group is hidden whole, beside a visible row of a lower level that sums it up.
 */
export class FoldedRows {
  summaryBelow = true;
  private run: SheetRow[] = [];
  private levelAbove = 0;

  constructor(private readonly onRow: (row: SheetRow) => void) {}

  push(row: SheetRow): void {
    if (row.style?.hidden) {
      if (this.run.push(row) >= LONGEST_RUN) this.flush();
      return;
    }
    if (this.run.length > 0) this.flush(levelOf(row));
    this.levelAbove = levelOf(row);
    this.onRow(row);
  }

  /** Gives the hidden rows that wait. `levelBelow` is that of the visible row after them. */
  flush(levelBelow = 0): void {
    const run = this.run.splice(0);
    const level = Math.max(this.levelAbove, levelBelow);
    const isOutside = (row: SheetRow): boolean => levelOf(row) <= level;
    const [first, last] = [run.findIndex(isOutside), run.findLastIndex(isOutside)];
    run.forEach((row, i) => {
      const folded = first < 0 || (this.summaryBelow ? i > last : i < first);
      this.onRow(folded ? { ...row, style: { ...PLAIN_STYLE, ...row.style, hidden: false } } : row);
    });
  }
}

function levelOf(row: SheetRow): number {
  return row.style?.level ?? 0;
}
