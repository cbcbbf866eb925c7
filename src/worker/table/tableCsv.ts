import { csvChunks } from "../../export/csv";
import type { Table } from "../../export/table";
import { cellText } from "./cells";
import type { TableSource } from "./source";

/** A blob for each chunk, so that the whole text is never held as strings. */
export function csvBlob(table: Table): Blob {
  return new Blob(
    Array.from(csvChunks(table), (chunk) => new Blob([chunk])),
    { type: "text/csv" },
  );
}

export function tableCsv({ columns }: TableSource, rows: Int32Array): Blob {
  return csvBlob({
    name: "table",
    rowCount: rows.length,
    columns: columns.map((column) => ({
      header: column.header,
      kind: "labels" in column || column.type === "text" ? "text" : "number",
      cell: (place) => cellText(column, rows[place]),
    })),
  });
}
