import { CSV_FORMS, csvChunks } from "../../export/csv";
import { numberColumn, textColumn } from "../../export/table";
import { wholeBlob } from "../../export/wholeBlob";
import type { Language } from "../../wording/translator";
import { cellText } from "./cells";
import type { TableSource } from "./source";

/** The rows as they are shown, for a person's spreadsheet. */
export function tableCsv(source: TableSource, rows: Int32Array, language: Language): Promise<Blob> {
  const columns = source.columns.map((column) => {
    const write = "labels" in column || column.type === "text" ? textColumn : numberColumn;
    return write(column.header, (place) => cellText(column, rows[place]));
  });
  const chunks = csvChunks({ name: "table", rowCount: rows.length, columns }, CSV_FORMS[language]);
  // A blob for each chunk, so that the whole text is never held as strings.
  return wholeBlob(
    Array.from(chunks, (chunk) => new Blob([chunk])),
    "text/csv",
  );
}
