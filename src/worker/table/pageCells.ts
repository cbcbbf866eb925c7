import { textReader } from "../../tables/cells";
import type { ByRow, ColumnCells } from "../../tables/table";
import type { PageCell } from "./query";

/** Reads a column's cells as the screen is sent them. */
export function pageCellReader(column: ColumnCells): ByRow<PageCell> {
  const read = textReader(column);
  return (row) => {
    const text = read(row);
    // The screen rounds a share itself. Rounded twice, 0.54545 would show as 54.6%.
    if (column.type === "share") return { text: text && String(column.at(row)) };
    if (column.type === "amount" && column.currencyAt) return { text, currency: column.currencyAt(row) };
    if (column.type === "badge" && column.tones)
      return { text, tone: column.tones[column.at(row)], mark: column.marks?.[column.at(row)] };
    return column.type === "enterprise" && text ? { text, enterprise: column.at(row) } : { text };
  };
}
