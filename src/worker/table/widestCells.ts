// The cells by which the page sizes a column. They stand for the whole table, so that no sort, search or scroll moves it.
import { isSummed } from "../../tables/cells";
import type { ByRow, ColumnCells } from "../../tables/table";
import { pageCellReader } from "./pageCells";
import type { PageCell } from "./query";

/** Texts can wrap, so a sample of them is enough. */
const SAMPLE_SIZE = 300;
/** Letters differ in width, so the longest text is not always the widest. */
const LONGEST_KEPT = 8;

export function widestCells(column: ColumnCells, rowCount: number): PageCell[] {
  const read = pageCellReader(column);
  const sampled = longest(sampleRows(rowCount).map(read));
  switch (column.type) {
    case "amount":
    case "number":
    case "share": {
      // A sum that a double rounds still has the right number of digits.
      const extremes = extremesOf(column.at, rowCount, isSummed(column));
      const readExtreme = pageCellReader(
        column.type === "amount"
          ? { ...column, at: (i) => BigInt(Math.round(extremes[i])) }
          : { ...column, at: (i) => extremes[i] },
      );
      return [...sampled, readExtreme(0), readExtreme(1)];
    }
    case "badge":
      return rowOfEachLabel(column.at, rowCount).map(read);
    case "date":
      // Months differ in width, though hardly in length.
      return [...sampled, ...MONTHS.map((month) => ({ text: `2000-${month}-28` }))];
    default:
      return sampled;
  }
}

const MONTHS = Array.from({ length: 12 }, (_, i) => String(i + 1).padStart(2, "0"));

/** Evenly from the first row to the last. */
function sampleRows(rowCount: number): number[] {
  const length = Math.min(rowCount, SAMPLE_SIZE);
  return Array.from({ length }, (_, i) => Math.round((i * (rowCount - 1)) / Math.max(1, length - 1)));
}

function longest(cells: PageCell[]): PageCell[] {
  const distinct = [...new Map(cells.map((cell) => [cell.text, cell])).values()];
  return distinct.sort((a, b) => b.text.length - a.text.length).slice(0, LONGEST_KEPT);
}

/** The least and the greatest that a cell can hold, or else that a total of any rows can. */
function extremesOf(at: ByRow<number | bigint>, rowCount: number, isTotalled: boolean): number[] {
  let least = 0;
  let greatest = 0;
  for (let row = 0; row < rowCount; row++) {
    const value = Number(at(row));
    if (value > 0) greatest = isTotalled ? greatest + value : Math.max(greatest, value);
    else if (value < 0) least = isTotalled ? least + value : Math.min(least, value);
  }
  return [least, greatest];
}

function rowOfEachLabel(at: ByRow, rowCount: number): number[] {
  const rows: (number | undefined)[] = [];
  for (let row = 0; row < rowCount; row++) {
    const label = at(row);
    if (label >= 0) rows[label] = row;
  }
  return rows.filter((row) => row !== undefined);
}
