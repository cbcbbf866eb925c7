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

export function moneyHeaders({ layout }: InputTable): string[] {
  return MONEY_FIELDS.flatMap((field) => layout.columns[field] ?? []).map((column) => layout.headers[column]);
}
