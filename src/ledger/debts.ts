import { pickRows, pickText, type ColumnSpec, type TableOf, type TextColumn } from "./columns";
import { rowNumbers } from "./grouping";
import { RATE_ONE } from "./money";

/**
 * Optional columns that the user fills in. Each is read from the header of its name or of a synonym, and is saved,
 * shown beside the debt and carried into the next round. CONTRIBUTING.md tells how to add one.
 */
export const DEBT_DETAILS = {
  /** The user's own number for the debt. Use `debtId` to name a debt. */
  id: { type: "text", blank: "" },
  /** How much it matters to settle the debt. */
  weight: { type: "rate", blank: RATE_ONE },
  /** The part that must be settled. */
  minimum: { type: "money", blank: 0 },
} as const satisfies Record<string, DetailSpec>;

export type DebtDetail = keyof typeof DEBT_DETAILS;

/** An amount among the details is a part of the debt: it is never larger, and what is settled comes off it. */
export type DetailSpec = ColumnSpec &
  (
    | { readonly type: "text"; readonly blank: "" }
    | { readonly type: "rate" | "money"; readonly blank: number }
  );

export const DETAIL_NAMES = Object.keys(DEBT_DETAILS) as DebtDetail[];

type TextDetail = {
  [Name in DebtDetail]: (typeof DEBT_DETAILS)[Name]["blank"] extends "" ? Name : never;
}[DebtDetail];

export function isTextDetail(name: DebtDetail): name is TextDetail {
  return DEBT_DETAILS[name].type === "text";
}

/** In input order. Each amount is positive and each debtor differs from its creditor. */
export const DEBT_COLUMNS = {
  debtor: { type: "enterprise" },
  creditor: { type: "enterprise" },
  amount: { type: "money" },
  ...DEBT_DETAILS,
  /** Only one of the two parties' own books reports the debt. */
  unconfirmed: { type: "flag", blank: 0 },
  /** Its row among all the debts that were read. Null until some are left out: use `originalRow`. */
  original: { type: "position", blank: 0 },
  /** The table that it was read from, by its index in the list of tables, and its line there. */
  sourceTable: { type: "position", blank: 0 },
  sourceLine: { type: "position", blank: 0 },
} as const;

/** A column of the input that Scontra gives no meaning, and repeats in the results. */
export interface CarriedColumn {
  readonly header: string;
  readonly values: TextColumn;
}

export interface Debts extends TableOf<typeof DEBT_COLUMNS> {
  readonly carried: readonly CarriedColumn[];
}

/** A debt's lasting identity: it stays the same whichever other debts are left out, and in saved work. */
export function originalRow(debts: Debts, debt: number): number {
  return debts.original ? debts.original[debt] : debt;
}

/** A debt's own id, or else its number in input order. */
export function debtId(debts: Debts, debt: number): string {
  return debts.id?.at(debt) || String(originalRow(debts, debt) + 1);
}

export function pickDebts(debts: Debts, rows: Int32Array): Debts {
  const numbered = { ...debts, original: debts.original ?? rowNumbers(debts.count) };
  return {
    ...pickRows(DEBT_COLUMNS, numbered, rows),
    carried: debts.carried.map(({ header, values }) => ({ header, values: pickText(values, rows) })),
  };
}
