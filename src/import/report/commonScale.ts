import type { Scale } from "../../ledger/money";
import type { ReadTable } from "../entries/readTable";
import type { Notice } from "../messages";
import { ReadError } from "../problems";
import { headerUnits, moneyUnits, type NamedUnit } from "./units";

/**
 * The one scale of all amounts. Headers in different scales are refused. Where only a title or a format disagrees,
 * the headers decide and the user is warned, so that scheduled rounds go on.
 */
export function commonScale(tables: readonly ReadTable[], notices: Notice[]): Scale | null {
  const { scale, clash } = scaleBy(moneyUnits, tables);
  if (!clash) return scale;
  const byHeaders = scaleBy(headerUnits, tables);
  // A title that is trusted for the owner is trusted for the scale too.
  if (byHeaders.clash || tables.some(({ owner }) => owner?.from === "title"))
    throw new ReadError({ code: "mixedUnits", ...(byHeaders.clash ?? clash) });
  notices.push({ code: "scalesDiffer", table: clash.table, header: clash.header });
  return byHeaders.scale;
}

function scaleBy(
  unitsOf: (table: ReadTable) => NamedUnit[],
  tables: readonly ReadTable[],
): { scale: Scale | null; clash?: { table: string; header: string; other: string } } {
  const units = tables.flatMap((table) =>
    unitsOf(table).map((unit) => ({ table: table.source.name, ...unit })),
  );
  const scaled = units.find(({ scale }) => scale !== null);
  if (!scaled) return { scale: null };
  // A table often names its unit once, for all its columns.
  const agreeing = new Set(units.filter(({ scale }) => scale === scaled.scale).map(({ table }) => table));
  const other = units.find(
    ({ table, header, scale, currency }) =>
      scale !== scaled.scale &&
      (scale !== null || currency !== null || !agreeing.has(table) || header === scaled.header),
  );
  return {
    scale: scaled.scale,
    clash: other && { table: scaled.table, header: scaled.header, other: `${other.table}: ${other.header}` },
  };
}
