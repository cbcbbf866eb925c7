import type { TableOf } from "./columns";
import { NO_DAY, UNCLEAR_DAY } from "./dates";

/** A row for each document that the books name, or for each contract or pair where they name none. */
export const MATCH_COLUMNS = {
  debtor: { type: "enterprise" },
  creditor: { type: "enterprise" },
  /** Each side's own number for it. */
  creditorDocument: { type: "text", blank: "" },
  debtorDocument: { type: "text", blank: "" },
  contract: { type: "text", blank: "" },
  date: { type: "date", blank: NO_DAY, special: UNCLEAR_DAY },
  /** 0 where that side does not report it. */
  byCreditor: { type: "money" },
  byDebtor: { type: "money" },
  /** The side with 0 has stated that zero, and is not just silent. */
  zeroStated: { type: "flag", blank: 0 },
  /** The part that is among the ledger's debts. */
  counted: { type: "money" },
  /** The amounts above are in this currency, and are never converted. */
  currency: { type: "currency", blank: 0 },
} as const;

export type Matches = TableOf<typeof MATCH_COLUMNS>;

export const MATCH_STATUSES = ["agreed", "differing", "creditor-only", "debtor-only"] as const;
export type MatchStatus = (typeof MATCH_STATUSES)[number];

export function matchStatus({ byCreditor, byDebtor, zeroStated }: Matches, row: number): MatchStatus {
  if (zeroStated?.[row]) return "differing";
  if (byDebtor[row] === 0) return "creditor-only";
  if (byCreditor[row] === 0) return "debtor-only";
  return byCreditor[row] === byDebtor[row] ? "agreed" : "differing";
}
