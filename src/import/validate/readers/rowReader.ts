import type { RejectedReason, SetAsideReason } from "../../rowNotes";
import type { PartyCell } from "../partyCell";
import type { ColumnIndex, Row } from "../row";
import { ABSENT } from "../textIndex";

/** Null when the row is taken, or when one of its cells has already said why not. */
export type WhyNotTaken = SetAsideReason | RejectedReason | null;

/** Takes the rows of one kind of table into the ledger builder. */
export interface RowReader {
  /** The columns that say whom a row is about. There is at least one. */
  readonly keys: readonly number[];
  /** The columns that a totals row would sum. */
  readonly amounts: readonly number[];
  readonly parties: readonly PartyCell[];
  read(): WhyNotTaken;
}

/**
 * Nearly every row of a large register is. Its names have passed the checks before, and are best not looked at: they
 * lie far apart in memory.
 */
export function isBetweenFamiliarParties({ parties }: RowReader): boolean {
  return parties.length === 2 && parties[0].familiar !== ABSENT && parties[1].familiar !== ABSENT;
}

export function present(...columns: ColumnIndex[]): number[] {
  return columns.filter((column) => column !== undefined);
}

/** For tables with several amounts in a row: whether this one counts, and the way round that its sign says. */
export function takesAmount(row: Row, amount: number, column: ColumnIndex): boolean {
  if (amount >= 0) return amount > 0;
  const reverse = row.table.answers.negative === "reverse";
  row.change(reverse ? "reversed" : "negativeCellSkipped", column);
  return reverse;
}
