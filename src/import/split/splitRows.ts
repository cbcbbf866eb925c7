import type { Separator } from "../answers";
import type { OnRow } from "../grid";
import type { CellRules } from "../workbook/rules";
import { type OnBlock } from "./lineBlocks";
import { splitIrregular } from "./splitIrregular";

const QUOTE = 0x22;
const SPACE = 0x20;

/** Cuts blocks of lines into cells. */
export function rowSplitter(separator: Separator, rules: CellRules, onRow: OnRow): OnBlock {
  return (block, line, last) => {
    const rows = splitRegular(block, separator);
    if (!rows) return splitIrregular(block, separator, line, last, onRow, rules);
    for (let i = 0; i < rows.length; i++) onRow(rows[i], line + i, false);
    return [block.length, rows.length];
  };
}

/**
 * Null unless each line is one well-quoted row. A general parser would lose count of the lines elsewhere, or let a
 * stray quote swallow them, and checking its work takes as long as this does.
 */
export function splitRegular(block: string, separator: string): string[][] | null {
  const rows: string[][] = [];
  let cells: string[] = [];
  let lineEnd = block.indexOf("\n");
  let nextSeparator = -1;
  for (let at = 0; at < block.length;) {
    let end: number;
    if (block.charCodeAt(at) === QUOTE) {
      let text = "";
      // Each doubled quote ends a piece, which keeps one half of it.
      let from = at + 1;
      for (end = block.indexOf('"', from) + 1; end > 0 && block.charCodeAt(end) === QUOTE;) {
        text += block.slice(from, end);
        from = end + 1;
        end = block.indexOf('"', from) + 1;
      }
      if (end === 0 || end > lineEnd || (end < lineEnd && block[end] !== separator)) return null;
      cells.push(text + block.slice(from, end - 1));
    } else {
      if (nextSeparator < at) nextSeparator = indexOrEnd(block, separator, at);
      end = Math.min(nextSeparator, lineEnd);
      const cell = block.slice(at, end);
      if (block.charCodeAt(at) === SPACE && /^ +"/.test(cell)) return null;
      cells.push(cell);
    }
    at = end + 1;
    if (end < lineEnd) continue;
    rows.push(cells);
    cells = [];
    lineEnd = block.indexOf("\n", at);
  }
  return rows;
}

function indexOrEnd(text: string, sought: string, from: number): number {
  const found = text.indexOf(sought, from);
  return found < 0 ? text.length : found;
}
