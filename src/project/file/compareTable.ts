import Papa from "papaparse";
import { guardedText } from "../../export/csv";
import { LIMITS } from "../../import/limits";
import { holdsFigures, writtenOrRead } from "../../tables/cells";
import type { ByRow, Table } from "../../tables/table";
import { ProjectError } from "../problems";
import type { Archive } from "./archive";

interface ComparedColumn {
  readonly read: ByRow<string>;
  readonly isFigure: boolean;
}

/** Whether two texts are the same, or are decimals that differ only in trailing zeros. */
export function isSameNumber(one: string, other: string): boolean {
  const trimmed = (text: string): string => (/^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0*$/, "") : text);
  return one === other || trimmed(one) === trimmed(other);
}

/**
 * Compares a CSV part with a table by value, so that quotes, line ends, trailing zeros and the order of columns do
 * not matter. The part may lack columns, but may not add any. Throws a `ProjectError` at the first difference.
 */
export async function compareTable(archive: Archive, part: string, table: Table): Promise<void> {
  let columns: ComparedColumn[] | null = null;
  let row = -1;
  const wrong = (): ProjectError => new ProjectError({ code: "wrongTable", part, line: row + 2 });

  for await (const rows of rowsIn(archive.read(part))) {
    if (!rows) throw wrong();
    for (const cells of rows) {
      if (columns ? row >= table.rowCount || !agrees(cells, columns, row) : !(columns = named(cells, table)))
        throw wrong();
      row++;
    }
  }
  if (row < table.rowCount) throw wrong();
}

/** Null if a header is none of the table's. */
function named(headers: readonly string[], table: Table): ComparedColumn[] | null {
  const unused = [...table.columns];
  const columns = headers.flatMap((header) => {
    const place = unused.findIndex((column) => guardedText(column.id) === header);
    return place < 0 ? [] : unused.splice(place, 1);
  });
  return columns.length === headers.length
    ? columns.map((column) => ({ read: writtenOrRead(column), isFigure: holdsFigures(column) }))
    : null;
}

function agrees(cells: readonly string[], columns: readonly ComparedColumn[], row: number): boolean {
  if (cells.length !== columns.length) return false;
  for (let i = 0; i < cells.length; i++) {
    const actual = columns[i].read(row);
    if (cells[i] === actual) continue;
    if (cells[i] !== guardedText(actual) && !(columns[i].isFigure && isSameNumber(cells[i], actual)))
      return false;
  }
  return true;
}

/** Far more than a line of the input can become. A quote that never closes would otherwise fill the memory. */
const LONGEST_ROW = 4 * LIMITS.line;

/** Returns null for text that cannot be split into rows. */
async function* rowsIn(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[][] | null> {
  const decoder = new TextDecoder();
  let parser: Papa.Parser | null = null;
  let rest = "";
  const parse = (text: string): string[][] | null => {
    rest += text;
    const end = rest.indexOf("\n");
    if (end < 0) return rest.length > LONGEST_ROW ? null : [];
    parser ??= new Papa.Parser({ delimiter: ",", newline: rest[end - 1] === "\r" ? "\r\n" : "\n" });
    const { data, meta } = parser.parse(rest, 0, true) as Papa.ParseResult<string[]>;
    rest = rest.slice(meta.cursor);
    return rest.length > LONGEST_ROW ? null : data;
  };
  for await (const bytes of chunks) yield parse(decoder.decode(bytes, { stream: true }));
  if (rest + decoder.decode() !== "") yield Papa.parse<string[]>(rest, { delimiter: "," }).data;
}
