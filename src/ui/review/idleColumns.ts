import type { TableReport } from "../../import/reading";
import { isFigure } from "../../import/values/numberParser";

/** A report's columns of figures that are not read, such as turnovers. They would push the debts out of sight. */
export function idleColumns({ headers, columns, preview }: TableReport): number[] {
  const mapped = new Set(Object.values(columns));
  const nested = preview.filter(({ level }) => level > 0);
  if (nested.length === 0) return [];
  const holdsFigures = (column: number): boolean =>
    nested.every(
      ({ cells, numbers }) => numbers[column] === undefined && (!cells[column] || isFigure(cells[column])),
    );
  return [...headers.keys()].filter((column) => !mapped.has(column) && holdsFigures(column));
}
