import { cellText, isFilled, type Cell } from "../grid";
import type { TableLayout } from "../layout/layout";
import { isFigure } from "../values/numberParser";

/** Why a row below the header belongs to the printed page and not to the table, if it does. */
export type PageHeads = (cells: readonly Cell[], line: number) => "header" | "title" | null;

const PAGE_NUMBER = /^(?:page|стр\.?|страница|лист)\s*№?\s*\d+(?:\s*(?:of|из|\/)\s*\d+)?$/i;

/** A printed report repeats its dated title and every row of its header on each page, and numbers the pages. */
export function pageHeadsOf(
  { grid, headerLine, lastHeaderLine }: TableLayout,
  amounts: readonly number[],
  numberingLine: number | null,
): PageHeads {
  const textsAt = (from: number, to: number): string[][] =>
    grid.head.filter(({ line }) => line >= from && line <= to).map(({ cells }) => cells.map(cellText));
  const header = textsAt(headerLine, lastHeaderLine);
  const numbering = numberingLine === null ? [] : textsAt(numberingLine, numberingLine);
  // A line without a year may be a name, which can also head a group.
  const titles = textsAt(1, headerLine - 1)
    .flat()
    .filter((text) => /\b(19|20)\d\d\b/.test(text));
  const repeats = (rows: string[][], cells: readonly Cell[]): boolean =>
    cells.every((cell, at) => !isFilled(cell) || rows.some((texts) => texts[at] === cellText(cell)));
  let latest = -1;

  return (cells, line) => {
    // Nearly every row leaves here, at the cost of a look at one character.
    if (line !== latest + 1) for (const column of amounts) if (startsWithDigit(cells[column])) return null;
    if (line === latest + 1 && repeats(numbering, cells)) return "header";
    if (repeats(header, cells) && !cells.some(isFigure)) {
      latest = line;
      return "header";
    }
    const isOfPage = (cell: Cell): boolean =>
      !isFilled(cell) || PAGE_NUMBER.test(cellText(cell)) || titles.includes(cellText(cell));
    return amounts.length > 0 && cells.every(isOfPage) ? "title" : null;
  };
}

function startsWithDigit(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  const code = cell.charCodeAt(0);
  return code >= 48 && code <= 57;
}
