import { nameKey } from "../../ledger/identity";
import { cellText, filledWidth, isFilled, type HeadRow } from "../grid";
import { isFigure } from "../values/numberParser";
import { meaningsOf } from "./meanings";

/** The column that names the rows of a matrix: the first that holds anything. */
export function labelColumn(rows: readonly HeadRow[]): number {
  const firsts = rows.map(({ cells }) => cells.findIndex(isFilled)).filter((column) => column >= 0);
  return firsts.length > 0 ? Math.min(...firsts) : 0;
}

/** Whether the rows below a header bear the names of its columns, and hold numbers. */
export function isMatrix(header: HeadRow, below: readonly HeadRow[]): boolean {
  const rows = below.filter(({ cells }) => filledWidth(cells) > 0);
  const labels = labelColumn(rows);
  if (isFigure(header.cells[labels])) return false;
  const keyOf = (row: HeadRow, column: number): string => nameKey(cellText(row.cells[column]));
  const names = new Set(header.cells.map((_, column) => (column > labels ? keyOf(header, column) : "")));
  names.delete("");
  const rowNames = new Set(rows.map((row) => keyOf(row, labels)));
  const named = [...rowNames].filter((name) => names.has(name)).length;
  if (named < 2 || named * 2 < rowNames.size) return false;
  const body = rows
    .slice(0, 20)
    .flatMap(({ cells }) => cells.slice(labels + 1).filter((cell) => cellText(cell).length > 1));
  return body.filter(isFigure).length * 2 >= body.length;
}

/** A corner such as "creditor \ debtor" turns the matrix round. */
export function rowsAreCreditors(corner: string): boolean {
  return meaningsOf(corner.split(/[\\/|]/)[0]).some(({ field }) => field === "creditor");
}
