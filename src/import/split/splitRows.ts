import Papa from "papaparse";
import type { Separator } from "../answers";
import type { OnRow, OnRowsAhead } from "../grid";
import type { CellRules } from "../workbook/rules";
import { countOf, type OnBlock } from "./lineBlocks";
import { splitIrregular } from "./splitIrregular";

/**
 * Cuts blocks of lines into cells. Papa Parse does it wherever each line is one well-quoted row. Elsewhere it
 * would lose count of the lines, or let a stray quote swallow them.
 */
export function rowSplitter(
  separator: Separator,
  rules: CellRules,
  onRow: OnRow,
  onRowsAhead?: OnRowsAhead,
): OnBlock {
  // What `Papa.parse` sets up for each call keeps its rows alive into the old generation, and triples the collector's work.
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
  const paddedQuote = new RegExp(`(^|[${separator}\n]) +"`);
  return (block, line, last) => {
    const { data, errors } = parser.parse(block, 0, false) as Papa.ParseResult<string[]>;
    // The last line end is followed by no row.
    data.pop();
    const rows = data.length;
    if (
      block.includes('"') &&
      (errors.length > 0 || rows !== countOf("\n", block) || paddedQuote.test(block))
    )
      return splitIrregular(block, separator, line, last, onRow, rules);
    onRowsAhead?.(data, line);
    for (let i = 0; i < rows; i++) onRow(data[i], line + i, false);
    return [block.length, rows];
  };
}
