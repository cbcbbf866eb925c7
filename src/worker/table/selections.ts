import { columnTotal } from "./cells";
import { matchRows } from "./matchRows";
import type { TableQuery } from "./query";
import { sortRows } from "./sortRows";
import type { TableSource } from "./source";

export interface Selection {
  readonly rows: Int32Array;
  /** By column. */
  readonly totals: readonly (string | null)[];
}

const REMEMBERED = 6;

/** Remembers the last few queries, so that turning a page costs nothing and sorting does not search again. */
export class Selections {
  private readonly recent = new Map<string, Selection>();

  /** `table` must change whenever the source's contents do. */
  of(table: string, source: TableSource, query: TableQuery, language: string): Selection {
    const key = JSON.stringify([table, query, language]);
    const selection = this.recent.get(key) ?? this.compute(table, source, query, language);
    this.recent.delete(key);
    this.recent.set(key, selection);
    if (this.recent.size > REMEMBERED) this.recent.delete([...this.recent.keys()][0]);
    return selection;
  }

  private compute(table: string, source: TableSource, query: TableQuery, language: string): Selection {
    const { sort } = query;
    const column = source.columns.find(({ id }) => id === sort?.column);
    if (sort && column) {
      const { rows, totals } = this.of(table, source, { ...query, sort: null }, language);
      return { rows: sortRows(rows, column, sort.descending, source.rowCount), totals };
    }
    const rows = matchRows(source, query, language);
    return { rows, totals: source.columns.map((each) => columnTotal(each, rows)) };
  }
}
