// A table of exchange rates with a column for each currency, as the European Central Bank publishes it.
import { type Cell, cellText, filledWidth, type Grid, type HeadRow, type OnRow } from "../grid";
import { currencyOf } from "../values/currencies";
import { headerKey } from "./headers";

/** The bank's file names no base. It is known by its many currencies, among which the euro is missing. */
const ECB = { fewest: 25, first: "USD JPY" };
const NO_RATE = /^(n\/?a|[-–—]?)$/i;

/** The same table with a row for each rate, which keeps its line. Null for a table of any other shape. */
export function ratesInRows(grid: Grid): Grid | null {
  const header = grid.head.find(({ cells }) => isHeader(cells));
  if (!header) return null;
  const codes = codesIn(header.cells);
  const isEcb = codes.length >= ECB.fewest && codes.join(" ").startsWith(ECB.first) && !codes.includes("EUR");
  const rowsOf = (row: HeadRow): HeadRow[] => {
    if (row.line < header.line || row.broken) return [row];
    if (row.line === header.line) return [{ ...row, cells: ["Currency", isEcb ? "Units per EUR" : "Rate"] }];
    return codes.flatMap((code, i) =>
      NO_RATE.test(cellText(row.cells[i + 1])) ? [] : { ...row, cells: [code, row.cells[i + 1]] },
    );
  };
  return {
    separator: grid.separator,
    head: grid.head.flatMap(rowsOf),
    headIsAll: grid.headIsAll,
    isTurned: true,
    scan: (onRow: OnRow): AsyncIterable<number> =>
      grid.scan((cells, line, broken, style) => {
        for (const row of rowsOf({ cells, line, broken })) onRow(row.cells, line, broken, style);
      }),
  };
}

function codesIn(cells: readonly Cell[]): string[] {
  return cells.slice(1, filledWidth(cells)).map(cellText);
}

function isHeader(cells: readonly Cell[]): boolean {
  const codes = codesIn(cells);
  if (codes.length < 2 || codes.some((code) => currencyOf(code) !== code)) return false;
  return /^(date|дата)$/.test(headerKey(cellText(cells[0])));
}
