// How the files lead to the round's debts. It is plain data, and amounts in text are exact decimals.

/** Who speaks: a register, the books of one side, or an earlier round with what it has carried and settled. */
export const ROLES = ["register", "creditor", "debtor", "carried", "settled"] as const;
export type Role = (typeof ROLES)[number];

/** Why an amount that a file states is not among the round's debts. */
export const DEDUCTIONS = [
  "paid",
  "setAside",
  "repeated",
  "replaced",
  "earlier",
  "disputed",
  "netted",
] as const;
export type Deduction = (typeof DEDUCTIONS)[number];

export interface Trail {
  /** In the round's currency: `read`, less each deduction, plus `corrected`, is the total of the ledger's debts, but for rounding at exchange rates. */
  readonly account: Readonly<Record<"read" | Deduction | "corrected", string>>;
  readonly entries: TrailEntries;
  /** For each of the answers' corrections. */
  readonly corrections: readonly CorrectionResult[];
}

/**
 * The entries behind each debt, as columns, in no order. A debt that has none here is just the row of a register that
 * its `sourceTable` and `sourceLine` name, unless it was added by a correction.
 */
export interface TrailEntries {
  /** Its row among the debts that were read, or -1 if a correction has struck that out. */
  readonly debt: Int32Array;
  /** Index into `sources`. The first of those are the report's tables. */
  readonly source: Int32Array;
  readonly sources: readonly string[];
  readonly line: Int32Array;
  /** Index into `ROLES`. */
  readonly role: Uint8Array;
  /** In units of its debt's own currency. For an entry that is marked as paid, what it was for. */
  readonly amount: Float64Array;
  readonly isEnded: Uint8Array;
}

export interface CorrectionResult {
  /** It is not if the files no longer hold its debt, or are in another unit. */
  readonly isApplied: boolean;
  /** The row of its debt. Null if that is struck out, or is in a currency that stays outside. */
  readonly debt: number | null;
}

/** Two tables of which one may be a new version of the other, or that give other figures for the same debts. */
export interface Versions {
  readonly earlier: string;
  readonly later: string;
  /** They are the books of one side, or have most of their rows in common. Otherwise they only overlap. */
  readonly areWhole: boolean;
  /** For each currency that either has: that of the earlier table, and of the later. */
  readonly totals: readonly { readonly currency: string | null; readonly amounts: readonly string[] }[];
  /** What would happen if the later replaced the earlier. */
  readonly counts: Readonly<Record<"same" | "changed" | "added" | "removed", number>>;
  /** The first few of each kind, in each currency. */
  readonly changes: readonly DebtDifference[];
}

export interface DebtDifference {
  readonly debtor: string;
  readonly creditor: string;
  readonly document: string;
  readonly currency: string | null;
  /** Null in the table that lacks it. */
  readonly before: string | null;
  readonly after: string | null;
}
