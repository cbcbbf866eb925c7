import type { RowDoubtCode } from "../../doubts";

/** What sets a row aside with no doubt about it. */
export type CertainCode = "vatOnAdvances" | "revised";

/** Something in the current row that keeps it from being taken as written. */
export interface RowSign {
  readonly code: RowDoubtCode | CertainCode;
  /** Where the last row to show it did so. */
  readonly column: number | null;
  isShown(): boolean;
  /** Whether the row that has just shown it leaves no room for another meaning. */
  isCertain?(): boolean;
  /** In units, where more is at stake than the amount that was read. */
  atStake?(): number;
}
