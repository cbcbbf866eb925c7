import type { Unit } from "../../ledger/money";
import { balanceOf } from "../map/balances";
import { MONEY_FIELDS } from "../tables";
import type { Habits, InputTable } from "../validate/table";
import type { Tally } from "../validate/tally";

/** A table with what a pass found in it. */
export interface ReadTable extends InputTable {
  readonly tally: Tally;
  readonly habits: Habits;
}

export function holdsDebts({ layout }: InputTable): boolean {
  return layout.kind === "debts" || layout.kind === "matrix" || layout.kind === "ledger";
}

/** Debts without a single number have been misread. A turnover sheet may well have no balance left. */
export function holdsAmounts(tables: readonly ReadTable[]): boolean {
  const isSettled = ({ layout, tally }: ReadTable): boolean =>
    tally.byReason.has("zero") && layout.headers.some((header) => balanceOf(header).period === "closing");
  return !tables.some(holdsDebts) || tables.some((table) => table.tally.hasAmounts || isSettled(table));
}

/** The unit of each column of money. Where a format shows the scale that the header names, cells hold whole units. */
export function moneyUnits({ layout, rules, tally }: ReadTable): (Unit & { readonly header: string })[] {
  return MONEY_FIELDS.flatMap((field) => layout.columns[field] ?? []).flatMap((column) => {
    const header = layout.headers[column];
    const unit = { header, ...rules.unitOf(header) };
    if (unit.scale === null || unit.scale !== tally.shownIn) return unit;
    // With cells of both kinds, the column has two units.
    return [{ ...unit, scale: null }, ...(tally.shownInFull ? [unit] : [])];
  });
}
