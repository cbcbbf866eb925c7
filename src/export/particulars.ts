import { headerKey } from "../import/layout/headers";
import { parseIsoDate } from "../ledger/dates";
import type { Model } from "../models/model";
import type { Totals } from "../models/outcome";

/** What a round's documents are about, which decides their names and their clauses. */
export type DocumentKind = "setOff" | "barter" | "redistribution";

export function documentKind(model: Model): DocumentKind {
  return model === "barter" || model === "redistribution" ? model : "setOff";
}

/** Whether the documents are also a contract of exchange, with terms of delivery. */
export function deliversLots({ lots, barter }: Pick<Totals, "lots" | "barter">): boolean {
  return lots !== undefined && barter > 0;
}

/** From the Russian chart of accounts: suppliers, customers, short-term loans and the bank. */
export const USUAL_ACCOUNTS = { payables: "60", receivables: "62", loans: "66", bank: "51" };

export type AccountName = keyof typeof USUAL_ACCOUNTS;

export const ACCOUNT_NAMES = Object.keys(USUAL_ACCOUNTS) as AccountName[];

export const TRANSPORT_PAYERS = ["buyer", "seller"] as const;

/** All that the user chooses about the documents. None of it changes the plan. Any text may be blank. */
export interface Particulars {
  readonly title: string;
  /** The round's number or name. */
  readonly round: string;
  /** `YYYY-MM-DD`. */
  readonly date: string;
  readonly place: string;
  /** When the obligations end, as `YYYY-MM-DD`. Blank means `date`. */
  readonly effective: string;
  /** These two are for deliveries in lots. The date is `YYYY-MM-DD`. */
  readonly deliveryDate: string;
  readonly transportPayer: (typeof TRANSPORT_PAYERS)[number];
  /** Who signs in these roles. */
  readonly organiser: string;
  readonly lender: string;
  /** See `printedCurrency`. */
  readonly currency: string;
  readonly draft: boolean;
  /** Also lists the debts that the plan leaves as they are. */
  readonly listAll: boolean;
  /** The headers of the user's own columns that counterparties may see. Any other could hold a private note. */
  readonly printedColumns: readonly string[];
  /** The id of the grouping that the page and the documents show. Empty for the usual one. */
  readonly groupBy: string;
  /** A clause on each line. Blank means the standard text. A set-off's clauses must never head a barter. */
  readonly clauses: Readonly<Record<DocumentKind, string>>;
  /** Blank means the usual account. */
  readonly accounts: Readonly<Record<AccountName, string>>;
}

export const NO_PARTICULARS: Particulars = {
  title: "",
  round: "",
  date: "",
  place: "",
  effective: "",
  deliveryDate: "",
  transportPayer: "buyer",
  organiser: "",
  lender: "",
  currency: "",
  draft: true,
  listAll: false,
  printedColumns: [],
  groupBy: "",
  clauses: { setOff: "", barter: "", redistribution: "" },
  accounts: { payables: "", receivables: "", loans: "", bank: "" },
};

export function isPrinted(header: string, { printedColumns }: Pick<Particulars, "printedColumns">): boolean {
  return printedColumns.some((chosen) => headerKey(chosen) === headerKey(header));
}

export function effectiveDate({ effective, date }: Particulars): string {
  return effective || date;
}

/** Whether text is a valid date, written as `YYYY-MM-DD`. */
export function isDate(text: string): boolean {
  return parseIsoDate(text) > 0;
}
