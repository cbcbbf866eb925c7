import { DETAIL_NAMES, INVOICE_DETAIL_NAMES, isInvoiceDetail } from "../ledger/debts";
import { ENTERPRISE_DETAIL_NAMES, ENTERPRISE_DETAILS } from "../ledger/ledger";

/** Fields that change what the amount beside them means. Their cells must bear their headers out. */
const QUALIFIERS = ["paid", "status", "paid_on", "side", "revision", "currency_amount"] as const;
export type QualifierField = (typeof QUALIFIERS)[number];

/** The kinds of table, and the fields that a column of each can hold. */
export const FIELDS = {
  debts: [
    "debtor",
    "creditor",
    "amount",
    ...DETAIL_NAMES,
    "currency",
    "debtor_id",
    "creditor_id",
    ...QUALIFIERS,
    "confirmed_by_both",
  ],
  ledger: [
    "enterprise",
    "counterparty",
    "receivable",
    "payable",
    "currency",
    "enterprise_id",
    "counterparty_id",
    ...INVOICE_DETAIL_NAMES,
    ...QUALIFIERS,
  ],
  goods: [
    "enterprise",
    "good",
    "supply",
    "demand",
    "side",
    "quantity",
    "unit",
    "price",
    "lot",
    "weight",
    "currency",
    "enterprise_id",
  ],
  limits: ["debtor", "creditor", "limit", "cost", "currency", "debtor_id", "creditor_id"],
  routes: ["from", "to", "cost", "cost_per_unit", "good", "unit", "currency"],
  enterprises: [
    "enterprise",
    "name",
    "location",
    "credit_limit",
    "pool_limit",
    "loan_cost",
    "own_funds",
    "debt_limit",
    "currency",
    "enterprise_id",
    ...ENTERPRISE_DETAIL_NAMES,
  ],
  rates: ["currency", "rate", "per", "quoted_in"],
  matrix: [],
} as const;

export type TableKind = keyof typeof FIELDS;
export type Field = (typeof FIELDS)[TableKind][number];

export const TABLE_KINDS = Object.keys(FIELDS) as TableKind[];

export function isKindOfDebts(kind: TableKind | "network"): boolean {
  return kind === "debts" || kind === "matrix" || kind === "ledger";
}

export const ALL_FIELDS: Field[] = [...new Set(Object.values(FIELDS).flat())];

/** The column, from 0, that holds each field. */
export type FieldColumns = Partial<Record<Field, number>>;

/** A table needs one field of each group. A tax id can stand for a name. */
const REQUIRED: Record<TableKind, Field[][]> = {
  debts: [["debtor", "debtor_id"], ["creditor", "creditor_id"], ["amount"]],
  ledger: [
    ["counterparty", "counterparty_id"],
    ["receivable", "payable"],
  ],
  goods: [["enterprise", "enterprise_id"], ["good"], ["supply", "demand", "quantity"]],
  limits: [["debtor", "debtor_id"], ["creditor", "creditor_id"], ["limit"]],
  routes: [["from"], ["to"], ["cost", "cost_per_unit"]],
  enterprises: [["enterprise", "enterprise_id", "name"]],
  rates: [["currency"], ["rate"]],
  matrix: [],
};

export function missingFields(kind: TableKind, columns: FieldColumns): Field[] {
  const needsSide = kind === "goods" && columns.quantity !== undefined;
  const groups: Field[][] = needsSide ? [...REQUIRED.goods, ["side", "supply", "demand"]] : REQUIRED[kind];
  return groups
    .filter((group) => group.every((field) => columns[field] === undefined))
    .map((group) => group[0]);
}

export const MONEY_FIELDS: readonly Field[] = [
  "amount",
  "receivable",
  "payable",
  "supply",
  "demand",
  "limit",
  "credit_limit",
  "pool_limit",
  "own_funds",
  "debt_limit",
  "minimum",
];

export function isQualifier(field: string): field is QualifierField {
  return QUALIFIERS.some((qualifier) => qualifier === field);
}

/** A field that only describes a row. It does not tell the kind of a table, and no question asks for its column. */
export function isDescriptive(field: string): boolean {
  return isInvoiceDetail(field) || isQualifier(field) || field in ENTERPRISE_DETAILS;
}
