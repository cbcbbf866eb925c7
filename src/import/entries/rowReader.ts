import type { ColumnIndex } from "../layout/roles";
import { Row, type WhyNotTaken } from "../rows/row";
import { Entries } from "./entries";
import { PartyIndex } from "./partyCell";

/** Takes the current row into a table's entries. */
export type RowReader = () => WhyNotTaken;

/** Makes the reader for one kind of table. */
export type ReaderOf = (row: Row, entries: Entries, index: PartyIndex) => RowReader;

/** For tables with several amounts in a row: whether this one counts, and the way round that its sign says. */
export function takesAmount(row: Row, amount: number, column: ColumnIndex): boolean {
  if (amount >= 0) return amount > 0;
  const reverse = row.table.answers.negative === "reverse";
  row.change(reverse ? "reversed" : "negativeCellSkipped", column);
  if (!reverse) row.tally.remove("negativeSkipped", -amount, row.line);
  return reverse;
}

/** Sets a row aside, and counts its amount among what is left out. */
export function setAside(row: Row, reason: "self" | "negativeSkipped", units: number): WhyNotTaken {
  row.tally.remove(reason, units, row.line);
  return reason;
}
