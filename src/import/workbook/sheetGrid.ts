import { HEAD_ROWS, type Grid, type HeadRow, type OnRow } from "../grid";
import { MergedCells } from "./mergedCells";
import type { Sheet } from "./sheet";

export async function sheetGrid(sheet: Sheet): Promise<Grid> {
  const merges = await sheet.merges();
  async function* scan(onRow: OnRow): AsyncGenerator<number> {
    const merged = new MergedCells(merges);
    for await (const [rows, done] of sheet.rows()) {
      for (const row of rows) onRow(merged.cellsOf(row), row.line, false, row.style);
      yield done;
    }
  }

  const head: HeadRow[] = [];
  const keep: OnRow = (cells, line, broken, style) => {
    if (head.length < HEAD_ROWS) head.push({ cells, line, broken, ...(style && { style }) });
  };
  for await (const done of scan(keep)) if (head.length === HEAD_ROWS && done < 1) break;
  const { hiddenColumns } = sheet;
  return {
    separator: null,
    head,
    headIsAll: head.length < HEAD_ROWS,
    scan,
    ...(hiddenColumns.size > 0 && { hiddenColumns }),
  };
}
