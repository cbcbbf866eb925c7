import { numberColumn, textColumn, type Table } from "../../export/table";
import { cellText } from "./cells";
import type { TableSource } from "./source";

/** The rows as they are shown, for a person's spreadsheet. */
export function shownTable(name: string, source: TableSource, rows: Int32Array): Table {
  const columns = source.columns.map((column) => {
    const write = "labels" in column || column.type === "text" ? textColumn : numberColumn;
    return write(column.header, (place) => cellText(column, rows[place]));
  });
  return { name, rowCount: rows.length, columns };
}
