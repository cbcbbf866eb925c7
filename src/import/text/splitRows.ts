import Papa from "papaparse";
import type { Separator } from "../answers";
import type { OnRow } from "../grid";
import { countOf, type OnBlock } from "./lineBlocks";
import { rejoinQuoted, swallowsRows } from "./strayQuotes";

/** Cuts blocks of lines into cells. */
export function rowSplitter(separator: Separator, onRow: OnRow): OnBlock {
  // `Papa.parse` would make a new parser for each block, which takes three times as long.
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
  // In its fast mode, Papa Parse cuts at every separator and takes a quote for any other character.
  const cutter = new Papa.Parser({ delimiter: separator, newline: "\n", fastMode: true });
  const paddedQuote = new RegExp(`[\n${separator}] +"`);
  return (block, firstLine, last) => {
    const { data: rows, errors } = split(parser, block);
    const lines = countOf("\n", block);
    const hasTallCells = rows.length < lines;
    const isStandard =
      errors.length === 0 &&
      !paddedQuote.test(`\n${block}`) &&
      !(hasTallCells && rows.some((cells) => swallowsRows(cells, separator)));
    if (!isStandard) return rejoinQuoted(split(cutter, block).data, separator, firstLine, last, onRow);
    let line = firstLine;
    for (const cells of rows) {
      onRow(cells, line, false);
      line += hasTallCells ? 1 + countOf("\n", cells.join("")) : 1;
    }
    return [block.length, lines];
  };
}

/** The block ends with a line end, and what follows that is no row. */
function split(parser: Papa.Parser, block: string): Papa.ParseResult<string[]> {
  const result = parser.parse(block, 0, false) as Papa.ParseResult<string[]>;
  result.data.pop();
  return result;
}
