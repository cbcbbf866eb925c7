import type { GroupFilter } from "../../analysis/groups/groupFilter";
import type { BadgeMark, BadgeTone, Column, Tone } from "../../tables/table";

export interface Sort {
  readonly column: string;
  readonly descending: boolean;
}

/** Bounds on a column: decimal text with a point for amounts, `YYYY-MM-DD` for dates. A blank bound is open. */
export interface Range {
  readonly column: string;
  readonly min: string;
  readonly max: string;
}

/** Which rows of a table are wanted, and in what order. */
export interface TableQuery {
  readonly search: string;
  readonly filter: string | null;
  readonly range: Range | null;
  readonly enterprise: number | null;
  /** The shared filter. Only result tables follow it, and not where they list the rows of one enterprise. */
  readonly groups?: GroupFilter | null;
  /** Only the rows of these items. See `selectable.ts`. */
  readonly items?: readonly number[] | null;
  readonly sort: Sort | null;
}

export const ALL_ROWS: TableQuery = { search: "", filter: null, range: null, enterprise: null, sort: null };

export interface PageColumn {
  readonly id: string;
  readonly header: string;
  readonly type: Column["type"];
  readonly tone: Tone | null;
  readonly signed: boolean;
  /** The exact sum over all the rows that match. */
  readonly total: string | null;
  /** To size it by. They may be made up, as a bound on its totals is. */
  readonly widest: readonly PageCell[];
}

export interface PageCell {
  /** Figures are decimal text with a point. */
  readonly text: string;
  /** Of an amount, in a column that has several. */
  readonly currency?: string;
  readonly enterprise?: number;
  readonly tone?: BadgeTone;
  readonly mark?: BadgeMark;
}

export interface PageRow {
  /** The row's index in the unsorted, unfiltered table. */
  readonly row: number;
  /** What it is selected as, if it can be. */
  readonly item?: number;
  readonly cells: readonly PageCell[];
}

/** A stretch of the rows that match a query. */
export interface TablePage {
  readonly columns: readonly PageColumn[];
  readonly filters: readonly { readonly id: string; readonly label: string }[];
  readonly rows: readonly PageRow[];
  /** The place of the first of them among all that match. */
  readonly start: number;
  readonly matchCount: number;
  readonly rowCount: number;
}
