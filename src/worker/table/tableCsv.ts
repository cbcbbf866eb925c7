import { csvChunks, type CsvForm } from "../../export/csv";
import { numberColumn, textColumn, type Table } from "../../export/table";
import type { Language } from "../../wording/translator";
import { cellText } from "./cells";
import type { TableSource } from "./source";

/** A blob for each chunk, so that the whole text is never held as strings. */
export function csvBlob(table: Table, form?: CsvForm): Blob {
  return new Blob(
    Array.from(csvChunks(table, form), (chunk) => new Blob([chunk])),
    { type: "text/csv" },
  );
}

/** What Excel expects on a computer of each language. */
const EXCEL_FORMS: Record<Language, CsvForm> = {
  en: { separator: ",", decimalMark: ".", byteOrderMark: true, lineEnd: "\r\n" },
  ru: { separator: ";", decimalMark: ",", byteOrderMark: true, lineEnd: "\r\n" },
};

/** The rows as they are shown, for a person's spreadsheet. */
export function tableCsv(source: TableSource, rows: Int32Array, language: Language): Blob {
  const columns = source.columns.map((column) => {
    const write = "labels" in column || column.type === "text" ? textColumn : numberColumn;
    return write(column.header, (place) => cellText(column, rows[place]));
  });
  return csvBlob({ name: "table", rowCount: rows.length, columns }, EXCEL_FORMS[language]);
}
