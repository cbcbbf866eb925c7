import Papa from "papaparse";
import type { Separator } from "../answers";
import type { OnRow } from "../grid";
import { countOf, type OnBlock } from "./lineBlocks";
import { rejoinQuoted, swallowsRows } from "./strayQuotes";

/** Cuts blocks of lines into cells. */
export function rowSplitter(separator: Separator, onRow: OnRow): OnBlock {
  const split = (block: string, fastMode?: true): Papa.ParseResult<string[]> => {
    const result = Papa.parse<string[]>(block, { delimiter: separator, newline: "\n", fastMode });
    // What follows the last line end is no row.
    result.data.pop();
    return result;
  };
  const paddedQuote = new RegExp(`(^|[${separator}]) +"`, "m");
  return (block, firstLine, last) => {
    const { data: rows, errors } = split(block);
    const lines = countOf("\n", block);
    const hasTallCells = rows.length < lines;
    const isStandard =
      errors.length === 0 &&
      !(block.includes(' "') && paddedQuote.test(block)) &&
      !(hasTallCells && rows.some((cells) => swallowsRows(cells, separator)));
    // In its fast mode, Papa Parse cuts at every separator and takes a quote for any other character.
    if (!isStandard) return rejoinQuoted(split(block, true).data, separator, firstLine, last, onRow);
    let line = firstLine;
    for (const cells of rows) {
      onRow(cells, line, false);
      line += hasTallCells ? 1 + countOf("\n", cells.join("")) : 1;
    }
    return [block.length, lines];
  };
}
