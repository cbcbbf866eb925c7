// Quotes that break the rules of CSV. A parser that keeps to the rules lets one of them swallow the rows after it.

import type { Separator } from "../answers";
import type { OnRow } from "../grid";
import { LIMITS } from "../limits";
import { firmName } from "../values/names";
import { isFigure } from "../values/numberParser";
import { countOf, type OnBlock } from "./lineBlocks";

/** A line as it is cut at every separator. */
type Pieces = readonly string[];

interface Place {
  line: number;
  piece: number;
}

/** Joins again the pieces that quotes hold together. A quote that never closes spoils its own line only. */
export function rejoinQuoted(
  lines: readonly Pieces[],
  separator: Separator,
  firstLine: number,
  last: boolean,
  onRow: OnRow,
): ReturnType<OnBlock> {
  const lengthOf = (some: readonly Pieces[]): number =>
    some.reduce((sum, pieces) => pieces.reduce((total, piece) => total + piece.length + 1, sum), 0);
  let line = 0;
  while (line < lines.length) {
    const end = { line, piece: 0 };
    const cells = readRow(lines, end, separator);
    if (cells === "unfinished" && !last && lengthOf(lines.slice(line)) <= LIMITS.cell) break;
    const isBroken = typeof cells === "string" || (end.line > line && swallowsRows(cells, separator));
    onRow(isBroken ? [lines[line].join(separator)] : cells, firstLine + line, isBroken);
    line = (isBroken ? line : end.line) + 1;
  }
  return [lengthOf(lines.slice(0, line)), line];
}

/** Moves `at` to the row's last line. */
function readRow(
  lines: readonly Pieces[],
  at: Place,
  separator: Separator,
): string[] | "unfinished" | "broken" {
  const cells: string[] = [];
  for (; at.piece < lines[at.line].length; at.piece++) {
    const first = lines[at.line][at.piece];
    const opening = /^ *"/.exec(first)?.[0];
    if (!opening) {
      cells.push(first);
      continue;
    }
    let text = "";
    let piece = first.slice(opening.length);
    while (!piece.replaceAll('""', "").includes('"')) {
      const endsLine = ++at.piece === lines[at.line].length;
      if (endsLine) [at.line, at.piece] = [at.line + 1, 0];
      if (at.line === lines.length) return "unfinished";
      text += piece + (endsLine ? "\n" : separator);
      piece = lines[at.line][at.piece];
    }
    if (/^[^"]*" *$/.test(piece.replaceAll('""', "")))
      cells.push((text + piece.slice(0, piece.lastIndexOf('"'))).replaceAll('""', '"'));
    // The quotes are part of a name: "Alpha" Ltd, or "Firm "Alpha"" from a program that does not double them.
    else if (text === "") cells.push(nameIn(first));
    else return "broken";
  }
  return cells;
}

/** One quote may close both the name and the cell. It is the cell's if the name's own follow a legal form. */
function nameIn(cell: string): string {
  if (countOf('"', cell) % 2 === 0) return cell.trim().replace(/^"(.*".*"[^"]*)"$/, "$1");
  const [, form = ""] = /^"([^"]+)".*"$/.exec(cell.trim()) ?? [];
  return firmName(form).form !== "" && firmName(form).name === "" ? cell.trim().slice(1) : cell;
}

/**
 * Two stray quotes can pair up across lines. A line between them then looks like a whole row: it has the separators
 * of one, and figures where the first line has them. In an address or a note, a space follows each comma.
 */
export function swallowsRows(cells: readonly string[], separator: Separator): boolean {
  if (!cells.some((cell) => cell.includes("\n"))) return false;
  const [first, ...later] = cells.join(separator).split("\n");
  const isPadded = !cells[0].includes(separator) && first[first.indexOf(separator) + 1] === " ";
  const count = (line: string): number =>
    countOf(separator, isPadded ? line : line.replaceAll(`${separator} `, ""));
  const enough = Math.max(2, cells.length - 1);
  if ([first, ...later].filter((line) => countOf(separator, line) >= enough).length < 2) return false;
  const model = first.split(separator);
  return later.some((line) => {
    const pieces = line.split(separator);
    const unlike = pieces.filter((piece, i) => piece && model[i] && isFigure(piece) !== isFigure(model[i]));
    if (!pieces.some(isFigure) || unlike.length + Math.abs(pieces.length - model.length) > 1) return false;
    // Where the first line is all padded, so may the rows be.
    return count(line) >= enough || (count(first) === 0 && pieces.length > enough);
  });
}
