import { NO_ANSWERS } from "../answers";
import { PLAIN_STYLE, type Cell, type Grid, type RowStyle } from "../grid";
import { readLedger } from "../readLedger";
import type { Reading } from "../reading";
import { tableOf } from "../layout/inputTable";
import type { Said } from "./read";

export type GridRow = Cell[] | (Partial<RowStyle> & { cells: Cell[] });

/** Reads a sheet given as cells and styles, whatever container it may have come from. */
export function readGrid(rows: GridRow[], said: Said = {}, hiddenColumns: number[] = []): Promise<Reading> {
  const head = rows.map((row, i) => {
    const { cells, ...style } = Array.isArray(row) ? { cells: row } : row;
    return { cells, line: i + 1, broken: false, style: { ...PLAIN_STYLE, ...style } };
  });
  const grid: Grid = {
    separator: null,
    head,
    hiddenColumns: new Set(hiddenColumns),
    async *scan(onRow) {
      for (const { cells, line, style } of head) onRow(cells, line, false, style);
      yield 1;
    },
  };
  const source = {
    name: "sheet",
    file: "sheet",
    sheet: null,
    isWholeFile: true,
    hidden: false,
    bytes: 1,
    encoding: null,
    grids: [grid],
  };
  const answers = { ...NO_ANSWERS, everyTable: said, ...said };
  return readLedger(
    { tables: [{ ...tableOf(source, answers, true), index: 0 }], notices: [], settled: [] },
    answers,
    () => {},
  );
}
