// Renders the matched rows of a table for the screen.
import type { Shown } from "../../analysis/groups/groupFilter";
import { atRows } from "../../tables/cells";
import type { Table } from "../../tables/table";
import type { Language } from "../../wording/translator";
import type { Session } from "../session";
import { pageCellReader } from "./pageCells";
import type { PageCell, TablePage } from "./query";
import type { MatchedRows } from "./recentQueries";

/** Runs for every page that is asked for, so anything costly belongs in `perRun`. */
export type ScreenTable = (session: Session, language: Language, shown?: Shown) => Table;

/** `size` rows from the place `wanted`, or the last so many. `widest` is by column. */
export function pageOf(
  table: Table,
  { rows, totals }: MatchedRows,
  widest: readonly (readonly PageCell[])[],
  wanted: number,
  size: number,
): TablePage {
  const start = Math.max(0, Math.min(wanted, rows.length - size));
  const readers = table.columns.map(pageCellReader);
  return {
    columns: table.columns.map((column, i) => ({
      id: column.id,
      header: column.header,
      type: column.type,
      tone: ("tone" in column && column.tone) || null,
      signed: "signed" in column && column.signed === true,
      total: totals[i],
      widest: widest[i],
    })),
    filters: table.filters?.map(({ id, label }) => ({ id, label })) ?? [],
    rows: Array.from(rows.subarray(start, start + size), (row) => ({
      row,
      cells: readers.map((read) => read(row)),
    })),
    start,
    matchCount: rows.length,
    rowCount: table.rowCount,
  };
}

/** All the rows as they are shown, for a person's spreadsheet. The CSV file gets the headers of the screen. */
export function shownTable({ columns }: Table, { rows }: MatchedRows): Table {
  return {
    rowCount: rows.length,
    columns: columns.map((column) => ({ ...atRows(column, rows), id: column.header })),
  };
}
