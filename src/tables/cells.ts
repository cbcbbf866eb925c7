// Reading the cells of a column, in the same way for every renderer.
import { ExactSums } from "../flow/exactSums";
import { isoDate } from "../ledger/dates";
import { formatTrimmed, formatUnits } from "../ledger/money";
import { shortOfWhole } from "../wording/numbers";
import type { AmountCells, ByRow, ColumnCells, NumberCells } from "./table";

const SHARE_DECIMALS = 4;

export function holdsFigures(cells: ColumnCells): cells is AmountCells | NumberCells {
  return cells.type === "amount" || cells.type === "number" || cells.type === "share";
}

export function isSummed(cells: ColumnCells): boolean {
  return cells.type === "amount" && cells.summed !== false;
}

/** A figure is read as exact decimal text with a point, and a date as `YYYY-MM-DD`. A blank cell is empty. */
export function textReader(cells: ColumnCells): ByRow<string> {
  switch (cells.type) {
    case "text":
      return (row) => cells.values.at(row) ?? "";
    case "amount": {
      const { decimals, decimalsAt } = cells;
      return unlessBlank(
        cells.at,
        decimalsAt ? (units, row) => formatTrimmed(units, decimals, decimalsAt(row)) : amountWriter(cells),
      );
    }
    case "number":
      return unlessBlank(cells.at, (value) => String(value));
    case "date":
      return (row) => isoDate(cells.at(row)) || (cells.written?.(row) ?? "");
    case "share":
      return unlessBlank(cells.at, (share) =>
        shortOfWhole(share, SHARE_DECIMALS - 2).toFixed(SHARE_DECIMALS),
      );
    default: {
      const { labels, at } = cells;
      return (row) => labels[at(row)] ?? "";
    }
  }
}

/** For a column whose cells are read as `formatUnits` writes them: their units and decimals. Null for any other. */
export function fixedPoint(cells: ColumnCells): Pick<AmountCells, "at" | "decimals"> | null {
  if (cells.type === "number") return { at: cells.at, decimals: 0 };
  return cells.type === "amount" && cells.keep === undefined && !cells.decimalsAt ? cells : null;
}

/** A cell's text in a CSV file. */
export function writtenOrRead(cells: ColumnCells): ByRow<string> {
  const read = textReader(cells);
  const { written } = cells;
  return written ? (row) => written(row) || read(row) : read;
}

/** The exact sum of some rows, written like a cell. Null for a column that is not summed. */
export function columnTotal(cells: ColumnCells, rows: Int32Array): string | null {
  if (cells.type !== "amount" || !isSummed(cells)) return null;
  const small = new ExactSums(1);
  let large = 0n;
  for (let i = 0; i < rows.length; i++) {
    const units = cells.at(rows[i]) || 0;
    if (typeof units === "number") small.add(0, units);
    else large += units;
  }
  return amountWriter(cells)(large + small.total(0));
}

/** The cells of the given rows, in that order. Any further cells are blank. */
export function atRows<Picked extends ColumnCells>(cells: Picked, rows: Int32Array): Picked {
  const pick =
    <Value>(at: ByRow<Value>, blank: Value): ByRow<Value> =>
    (place) =>
      place < rows.length ? at(rows[place]) : blank;
  const source: ColumnCells = cells;
  if (source.type === "text") return { ...cells, values: { at: pick(textReader(source), "") } };
  const written = source.written && pick(source.written, "");
  return { ...cells, written, at: pick(source.at, "labels" in source ? -1 : NaN) };
}

function unlessBlank<Value>(at: ByRow<Value>, write: (value: Value, row: number) => string): ByRow<string> {
  return (row) => {
    const value = at(row);
    return Number.isNaN(value) ? "" : write(value, row);
  };
}

function amountWriter({ decimals, keep }: AmountCells): (units: number | bigint) => string {
  if (keep === undefined) return (units) => formatUnits(units, decimals);
  return (units) => formatTrimmed(units, decimals, keep);
}
