// The tables whose rows can be selected. An item is the number of an enterprise or a debt in the loaded ledger, so it is
// the same in every table, and under any what-if.
import { originalRow } from "../../ledger/debts";
import { realDebtCount } from "../../ledger/ledger";
import type { Run } from "../../tables/run";

export type Subject = "enterprises" | "debts";

export const NO_ITEM = -1;

const SUBJECTS: Partial<Record<string, Subject>> = {
  enterprises: "enterprises",
  offsets: "debts",
  debts: "debts",
  claims: "debts",
  excluded: "debts",
};

export function subjectOf(table: string): Subject | undefined {
  return SUBJECTS[table];
}

/** A trial purchase and a debt in another currency are no items. */
export function itemsOf(table: string, { ledger, exclusions }: Run): (row: number) => number | undefined {
  if (table === "enterprises") return (row) => row;
  if (table === "excluded") return (row) => exclusions.debt.at(row);
  return (row) => (row < realDebtCount(ledger) ? originalRow(ledger.debts, row) : undefined);
}
