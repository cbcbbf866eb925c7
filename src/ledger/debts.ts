import { pickRows, pickText, type ColumnSpec, type Schema, type TableOf, type TextColumn } from "./columns";
import { NO_DAY, UNCLEAR_DAY } from "./dates";
import { rowNumbers } from "./grouping";
import { inProportion, RATE_ONE } from "./money";

/**
 * Optional columns that describe a debt, in a register or in books. Each is read from the header of its name or of a
 * synonym, and is saved, shown beside the debt and carried into the next round. Its cells are also kept as they were
 * written, so one that cannot be read loses nothing. CONTRIBUTING.md tells how to add one.
 */
export const INVOICE_DETAILS = {
  document: { type: "text", blank: "" },
  contract: { type: "text", blank: "" },
  date: { type: "date", blank: NO_DAY, special: UNCLEAR_DAY },
  due: { type: "date", blank: NO_DAY, special: UNCLEAR_DAY },
  /** An amount here is spread over the whole debt: each part of the debt holds its share. */
  vat: { type: "money", blank: 0 },
  /** Why the debt may not be cleared. */
  excluded: { type: "text", blank: "" },
} as const satisfies Schema;

/** All the optional columns that the user fills in. An amount among them is never larger than its debt. */
export const DEBT_DETAILS = {
  /** The user's own number for the debt. Use `debtId` to name a debt. */
  id: { type: "text", blank: "" },
  /** How much it matters to settle the debt. */
  weight: { type: "rate", blank: RATE_ONE },
  /** The part that must be settled. */
  minimum: { type: "money", blank: 0 },
  ...INVOICE_DETAILS,
} as const satisfies Schema;

export type InvoiceDetail = keyof typeof INVOICE_DETAILS;
export type DebtDetail = keyof typeof DEBT_DETAILS;
export type DetailOfType<Type> = {
  [Name in InvoiceDetail]: (typeof INVOICE_DETAILS)[Name]["type"] extends Type ? Name : never;
}[InvoiceDetail];

export const INVOICE_DETAIL_NAMES = Object.keys(INVOICE_DETAILS) as InvoiceDetail[];
export const DETAIL_NAMES = Object.keys(DEBT_DETAILS) as DebtDetail[];

export function isInvoiceDetail(name: string): name is InvoiceDetail {
  return name in INVOICE_DETAILS;
}

export function hasType<Type extends ColumnSpec["type"]>(
  name: InvoiceDetail,
  type: Type,
): name is DetailOfType<Type> {
  return INVOICE_DETAILS[name].type === type;
}

/** In input order. Each amount is positive and each debtor differs from its creditor. */
export const DEBT_COLUMNS = {
  debtor: { type: "enterprise" },
  creditor: { type: "enterprise" },
  amount: { type: "money" },
  ...DEBT_DETAILS,
  /** The part that the books of both parties show. */
  confirmed: { type: "money", blank: 0 },
  /** The debt comes from books, and some of it is in those of one party only. */
  unconfirmed: { type: "flag", blank: 0 },
  /** The organiser has corrected or added it. */
  corrected: { type: "flag", blank: 0 },
  /** 0 for the settlement currency. A debt in any other has its value above, and its own figures here: see ownCurrency.ts. */
  currency: { type: "currency", blank: 0 },
  ownAmount: { type: "ownMoney", blank: 0 },
  ownMinimum: { type: "ownMoney", blank: 0 },
  ownVat: { type: "ownMoney", blank: 0 },
  ownConfirmed: { type: "ownMoney", blank: 0 },
  /** Its row among all the debts that were read. Null until some are left out: use `originalRow`. */
  original: { type: "position", blank: 0 },
  /** The table that it was read from, by its index in the list of tables, and its line there, or 0. */
  sourceTable: { type: "position", blank: 0 },
  sourceLine: { type: "position", blank: 0 },
} as const;

/** A column of the input that result files repeat as it was written. */
export interface CarriedColumn {
  readonly header: string;
  readonly values: TextColumn;
  /** What was read from it. Most have no meaning to Scontra. */
  readonly detail?: InvoiceDetail;
}

export interface Debts extends TableOf<typeof DEBT_COLUMNS> {
  readonly carried: readonly CarriedColumn[];
}

/** The headers of the columns that have no meaning to Scontra. */
export function ownHeaders({ carried }: Debts): string[] {
  return [...new Set(carried.filter(({ detail }) => !detail).map(({ header }) => header))];
}

/** A debt's lasting identity: it stays the same whichever other debts are left out, and in saved work. */
export function originalRow(debts: Debts, debt: number): number {
  return debts.original ? debts.original[debt] : debt;
}

/** A debt's own id, or else its number in input order. */
export function debtId(debts: Debts, debt: number): string {
  return debts.id?.at(debt) || String(originalRow(debts, debt) + 1);
}

/** What people call a debt: its document, or else its id. */
export function debtName(debts: Debts, debt: number): string {
  return debts.document?.at(debt) || debtId(debts, debt);
}

/**
 * Tells the debts whose id is only the number of a row: those with none, and those of a table whose ids just count
 * its rows. Such a number means nothing outside its own table.
 */
export function hasRowNumber({ count, id, sourceTable, sourceLine }: Debts): (debt: number) => boolean {
  const lastCounted = new Map<number, number>();
  for (let debt = 0; id && debt < count; debt++) {
    const table = sourceTable?.[debt] ?? 0;
    const last = lastCounted.get(table) ?? 0;
    const text = last === Infinity ? "" : id.at(debt);
    if (!text) continue;
    const counts =
      /^[1-9]\d*$/.test(text) && Number(text) > last && Number(text) <= (sourceLine?.[debt] ?? 0);
    lastCounted.set(table, counts ? Number(text) : Infinity);
  }
  return (debt) => !id?.at(debt) || lastCounted.get(sourceTable?.[debt] ?? 0) !== Infinity;
}

/** The VAT in a part of a debt. */
export function vatIn({ vat, amount }: Debts, debt: number, part: number): number {
  return vat ? inProportion(vat[debt], part, amount[debt]) : 0;
}

export function pickDebts(debts: Debts, rows: Int32Array): Debts {
  const numbered = { ...debts, original: debts.original ?? rowNumbers(debts.count) };
  return {
    ...pickRows(DEBT_COLUMNS, numbered, rows),
    carried: debts.carried.map((column) => ({ ...column, values: pickText(column.values, rows) })),
  };
}
