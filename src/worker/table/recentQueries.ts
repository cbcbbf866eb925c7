import { columnTotal } from "../../tables/cells";
import type { Table } from "../../tables/table";
import { matchRows } from "./matchRows";
import type { TableQuery } from "./query";
import { sortRows } from "./sortRows";

export interface MatchedRows {
  readonly rows: Int32Array;
  /** By column. */
  readonly totals: readonly (string | null)[];
}

const REMEMBERED = 6;

/** Remembers the last few queries, so that scrolling costs nothing and sorting does not search again. */
export class RecentQueries {
  private readonly recent = new Map<string, MatchedRows>();

  /** `version` must change whenever the table's contents do. */
  of(version: string, table: Table, query: TableQuery, language: string): MatchedRows {
    const key = JSON.stringify([version, query, language]);
    const matched = this.recent.get(key) ?? this.compute(version, table, query, language);
    this.recent.delete(key);
    this.recent.set(key, matched);
    if (this.recent.size > REMEMBERED) this.recent.delete([...this.recent.keys()][0]);
    return matched;
  }

  private compute(version: string, table: Table, query: TableQuery, language: string): MatchedRows {
    const { sort } = query;
    const column = table.columns.find(({ id }) => id === sort?.column);
    if (sort && column) {
      const { rows, totals } = this.of(version, table, { ...query, sort: null }, language);
      return { rows: sortRows(rows, column, sort.descending, table.rowCount), totals };
    }
    const rows = matchRows(table, query, language);
    const { unsummedRow } = table;
    const summed = unsummedRow === undefined ? rows : rows.filter((row) => row !== unsummedRow);
    return { rows, totals: table.columns.map((each) => columnTotal(each, summed)) };
  }
}
