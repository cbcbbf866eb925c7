import { HEAD_ROWS, type Cell, type Grid, type HeadRow, type OnRow, type RowStyle } from "../grid";
import { MergedCells, type Merge } from "./mergedCells";
import type { Look } from "./styles";

export interface SheetRow {
  readonly cells: readonly Cell[];
  readonly line: number;
  readonly style?: RowStyle;
}

export type RowBatch = [rows: readonly SheetRow[], done: number];

/** A sheet of any kind of workbook. */
export interface Sheet {
  /** Null where the file is one table, and has no sheets. */
  readonly name: string | null;
  readonly hidden: boolean;
  readonly bytes: number;
  /** Complete once the first row has been given. */
  readonly hiddenColumns: ReadonlySet<number>;
  rows(): AsyncIterable<RowBatch> | Iterable<RowBatch>;
  /** In order of their first lines. It may be slow, and is only called where a cell may be covered. */
  merges(): Promise<readonly Merge[]>;
}

export async function sheetGrid(sheet: Sheet): Promise<Grid> {
  let merges: readonly Merge[] | undefined;
  async function* scan(onRow: OnRow): AsyncGenerator<number> {
    const merged = new MergedCells();
    for await (const [rows, done] of sheet.rows()) {
      if (!merges && merged.mayCover(rows)) merges = await sheet.merges();
      for (const row of rows) onRow(merged.fill(row, merges), row.line, false, row.style);
      yield done;
    }
  }

  const head: HeadRow[] = [];
  const keep: OnRow = (cells, line, broken, style) => {
    if (head.length < HEAD_ROWS) head.push({ cells, line, broken, ...(style && { style }) });
  };
  for await (const done of scan(keep)) if (head.length === HEAD_ROWS && done < 1) break;
  const { hiddenColumns } = sheet;
  return { separator: null, head, scan, ...(hiddenColumns.size > 0 && { hiddenColumns }) };
}

/** A plain row has none. */
export function rowStyle(level: number, hidden: boolean, { indent }: Look): RowStyle | undefined {
  return level > 0 || hidden || indent > 0 ? { level, indent, hidden } : undefined;
}
