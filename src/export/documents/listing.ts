import { columnTotal, textReader } from "../../tables/cells";
import type { AmountCells, ByRow, OwnAmount } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import type { Cell, Grouping, Listing, PrintedColumn } from "./document";

export function figure(header: string, cell: ByRow<Cell>): PrintedColumn {
  return { header, kind: "figure", cell };
}

/** A value, with the amount in its own currency under it. */
export function withOwnAmount(
  value: string,
  own: OwnAmount | null | undefined,
  { format }: DocumentContext,
): Cell {
  return own ? { text: value, remarks: [`${format.decimal(own.amount)}\u00a0${own.currency}`] } : value;
}

export function summed(header: string, amounts: AmountCells, head: DocumentContext): PrintedColumn {
  const read = textReader(amounts);
  const cell: ByRow<Cell> = (row) => {
    const exact = read(row);
    return exact && withOwnAmount(head.money(exact), amounts.own?.(row), head);
  };
  return { header, kind: "figure", cell, amounts };
}

/** A table whose columns of money are added up from the rows that it prints. */
export function listing(
  { words, money }: DocumentContext,
  rows: Int32Array,
  columns: readonly PrintedColumn[],
  grouping?: Grouping,
): Listing {
  const totals = columns.map(({ amounts }) => {
    const total = amounts && columnTotal(amounts, rows);
    return total ? money(total) : "";
  });
  const first = totals.findIndex(Boolean);
  const total = first > 0 ? { label: words.total, figures: totals.slice(first) } : null;
  return { kind: "listing", rows, columns, grouping, total };
}

/** The key of the group that starts at this place among the rows. Null if none does. */
export function groupAt({ rows, grouping }: Listing, place: number): number | null {
  if (!grouping) return null;
  const key = grouping.key(rows[place]);
  return place > 0 && grouping.key(rows[place - 1]) === key ? null : key;
}
