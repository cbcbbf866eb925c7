import type { Unit } from "../../ledger/money";
import { balanceOf } from "../map/balances";
import { MONEY_FIELDS } from "../fields";
import { holdsDebts, type Habits, type InputTable } from "../validate/table";
import type { Tally } from "../validate/tally";

/** A table with what a pass found in it. */
export interface ReadTable extends InputTable {
  readonly tally: Tally;
  readonly habits: Habits;
}

/** Debts without a single number have been misread. A turnover sheet may well have no balance left. */
export function holdsAmounts(tables: readonly ReadTable[]): boolean {
  const isSettled = ({ layout, tally }: ReadTable): boolean =>
    tally.byReason.has("zero") && layout.headers.some((header) => balanceOf(header).period === "closing");
  return !tables.some(holdsDebts) || tables.some((table) => table.tally.hasAmounts || isSettled(table));
}

/** A unit, and the words that name it. */
export type NamedUnit = Unit & { readonly header: string };

/** The unit that the header of each column of money names. */
export function headerUnits({ layout, rules }: ReadTable): NamedUnit[] {
  return MONEY_FIELDS.flatMap((field) => layout.columns[field] ?? []).map((column) => {
    const header = layout.headers[column];
    return { header, ...rules.unitOf(header) };
  });
}

/** The unit of each column of money. Where a format shows the scale that is named, cells hold whole units. */
export function moneyUnits(table: ReadTable): NamedUnit[] {
  const { layout, tally } = table;
  const titled = layout.title.unit;
  const named = headerUnits(table);
  // «Сумма, руб.» overrules a title's «тыс. руб.». The headers of a matrix are names.
  const yields = ({ scale, currency }: Unit): boolean => scale === null && !(currency && titled?.currency);
  const units = !titled
    ? named
    : layout.kind === "matrix"
      ? [titled]
      : named.map((unit) => (yields(unit) ? titled : unit));
  return units.flatMap((unit) => {
    if (unit.scale === null || unit.scale !== tally.shownIn) return unit;
    // With cells of both kinds, the column has two units.
    return [{ ...unit, scale: null }, ...(tally.shownInFull ? [unit] : [])];
  });
}
