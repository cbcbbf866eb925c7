// Renders the selected rows of a table for the screen.
import type { Shown } from "../../analysis/groups/groupFilter";
import { atRows, textReader } from "../../tables/cells";
import type { ByRow, Column, Table } from "../../tables/table";
import type { Language } from "../../wording/translator";
import type { Session } from "../session";
import type { PageCell, TablePage } from "./query";
import type { Selection } from "./selections";

/** Runs for every page that is asked for, so anything costly belongs in `perRun`. */
export type ScreenTable = (session: Session, language: Language, shown?: Shown) => Table;

export function pageOf(table: Table, { rows, totals }: Selection, wanted: number, size: number): TablePage {
  const pageIndex = Math.max(0, Math.min(wanted, Math.ceil(rows.length / size) - 1));
  const readers = table.columns.map(pageCellReader);
  return {
    columns: table.columns.map((column, i) => ({
      id: column.id,
      header: column.header,
      type: column.type,
      tone: ("tone" in column && column.tone) || null,
      signed: "signed" in column && column.signed === true,
      total: totals[i],
    })),
    filters: table.filters?.map(({ id, label }) => ({ id, label })) ?? [],
    rows: Array.from(rows.subarray(pageIndex * size, (pageIndex + 1) * size), (row) => ({
      row,
      cells: readers.map((read) => read(row)),
    })),
    pageIndex,
    matchCount: rows.length,
    rowCount: table.rowCount,
  };
}

function pageCellReader(column: Column): ByRow<PageCell> {
  const read = textReader(column);
  return (row) => {
    const text = read(row);
    // The screen rounds a share itself. Rounded twice, 0.54545 would show as 54.6%.
    if (column.type === "share") return { text: text && String(column.at(row)) };
    if (column.type === "badge" && column.tones)
      return { text, tone: column.tones[column.at(row)], mark: column.marks?.[column.at(row)] };
    return column.type === "enterprise" && text ? { text, enterprise: column.at(row) } : { text };
  };
}

/** All the rows as they are shown, for a person's spreadsheet. The CSV file gets the headers of the screen. */
export function shownTable({ columns }: Table, { rows }: Selection): Table {
  return {
    rowCount: rows.length,
    columns: columns.map((column) => ({ ...atRows(column, rows), id: column.header })),
  };
}
