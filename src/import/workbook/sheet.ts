import type { Cell, RowStyle } from "../grid";
import type { Look } from "./styles";

export interface SheetRow {
  readonly cells: readonly Cell[];
  readonly line: number;
  readonly style?: RowStyle;
}

export type RowBatch = [rows: readonly SheetRow[], done: number];

/** A range of merged cells. Only its first cell is shown. */
export interface Merge {
  readonly column: number;
  /** Absent where the reader itself gives no value that the range covers. */
  readonly lastColumn?: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A sheet of any kind of workbook. */
export interface Sheet {
  /** Null where the file is one table, and has no sheets. */
  readonly name: string | null;
  readonly hidden: boolean;
  readonly bytes: number;
  /** Complete once the first row has been given. */
  readonly hiddenColumns: ReadonlySet<number>;
  rows(): AsyncIterable<RowBatch> | Iterable<RowBatch>;
  /** In order of their first lines. */
  merges(): Promise<readonly Merge[]>;
}

/** A plain row has none. */
export function rowStyle(level: number, hidden: boolean, { indent }: Look): RowStyle | undefined {
  return level > 0 || hidden || indent > 0 ? { level, indent, hidden } : undefined;
}
