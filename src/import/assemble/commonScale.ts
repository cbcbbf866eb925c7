import type { Scale } from "../../ledger/money";
import { ReadError } from "../problems";
import { moneyUnits, type ReadTable } from "./readTable";

/** The one scale of all amounts. Tables in different scales are refused. */
export function commonScale(tables: readonly ReadTable[]): Scale | null {
  const units = tables.flatMap((table) =>
    moneyUnits(table).map((unit) => ({ table: table.source.name, ...unit })),
  );
  const scaled = units.find(({ scale }) => scale !== null);
  if (!scaled) return null;
  // A table often names its unit once, for all its columns.
  const agreeing = new Set(units.filter(({ scale }) => scale === scaled.scale).map(({ table }) => table));
  const other = units.find(
    ({ table, header, scale, currency }) =>
      scale !== scaled.scale &&
      (scale !== null || currency !== null || !agreeing.has(table) || header === scaled.header),
  );
  if (other)
    throw new ReadError({
      code: "mixedUnits",
      table: scaled.table,
      header: scaled.header,
      other: `${other.table}: ${other.header}`,
    });
  return scaled.scale;
}
