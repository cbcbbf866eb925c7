import type { Separator } from "../answers";
import type { OnRow } from "../grid";
import { LIMITS } from "../limits";
import { isFigure } from "../values/numberParser";
import type { CellRules } from "../workbook/rules";
import { countOf, type OnBlock } from "./lineBlocks";

/** What was read, and where the separator or line end after it stands. */
type Read<T> = { value: T; end: number };

/**
 * Splits a block that has cells of several lines, or quotes that break the rules. A quote that never closes
 * spoils its own line only.
 */
export function splitIrregular(
  block: string,
  separator: Separator,
  firstLine: number,
  last: boolean,
  onRow: OnRow,
  rules: CellRules,
): ReturnType<OnBlock> {
  let at = 0;
  let line = firstLine;
  while (at < block.length) {
    const row = readRow(block, at, separator);
    if (row === "unfinished" && !last && block.length - at <= LIMITS.cell) break;
    const lineEnd = block.indexOf("\n", at);
    const lines = typeof row === "string" ? [] : block.slice(at, row.end).split("\n");
    if (
      typeof row === "string" ||
      (lines.length > 1 && rules.swallowsRows(lines, row.value.length, separator))
    ) {
      onRow([block.slice(at, lineEnd)], line++, true);
      at = lineEnd + 1;
    } else {
      onRow(row.value, line, false);
      line += lines.length;
      at = row.end + 1;
    }
  }
  return [at, line - firstLine];
}

function readRow(
  block: string,
  start: number,
  separator: Separator,
): Read<string[]> | "unfinished" | "broken" {
  const cells: string[] = [];
  for (let at = start; ;) {
    const cell = readCell(block, at, separator);
    if (typeof cell === "string") return cell;
    cells.push(cell.value);
    if (block[cell.end] === "\n") return { value: cells, end: cell.end };
    at = cell.end + 1;
  }
}

function readCell(
  block: string,
  start: number,
  separator: Separator,
): Read<string> | "unfinished" | "broken" {
  let end = start;
  while (block[end] !== separator && block[end] !== "\n") end++;
  const bare = block.slice(start, end);
  const open = skipSpaces(block, start);
  if (block[open] !== '"') return { value: bare, end };

  let close = block.indexOf('"', open + 1);
  while (close >= 0 && block[close + 1] === '"') close = block.indexOf('"', close + 2);
  if (close < 0) return "unfinished";
  const after = skipSpaces(block, close + 1);
  if (block[after] === separator || block[after] === "\n")
    return { value: block.slice(open + 1, close).replaceAll('""', '"'), end: after };

  // The quotes are part of a name: "Alpha" Ltd, or "Firm "Alpha"" from a program that does not double them.
  if (countOf('"', bare) % 2 === 1) return "broken";
  return { value: bare.trim().replace(/^"(.*".*"[^"]*)"$/, "$1"), end };
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === " ") at++;
  return at;
}

/**
 * Two stray quotes can pair up across lines. A line between them then looks like a whole row: it has the
 * separators of one, and a figure. In an address or a note, a space follows each comma.
 */
export function swallowsRows(lines: readonly string[], cells: number, separator: Separator): boolean {
  const [first, ...later] = lines;
  const isPadded = first[first.indexOf(separator) + 1] === " " && !first.trimStart().startsWith('"');
  const count = (line: string): number =>
    countOf(separator, isPadded ? line : line.replaceAll(`${separator} `, ""));
  const enough = Math.max(2, cells - 1);
  if (lines.filter((line) => countOf(separator, line) >= enough).length < 2) return false;
  return later.some((line) => {
    const figures = line.split(separator).map((cell) => isFigure(cell.replaceAll('"', "")));
    // Where the first line is all padded, so may the rows be.
    return (
      figures.includes(true) && (count(line) >= enough || (count(first) === 0 && figures.length > enough))
    );
  });
}
