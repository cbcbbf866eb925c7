import type { BookedDebt, BookedInvoice, SourceLine } from "../entries/entries";

/** What the books of each side say that one enterprise owes another. 0 where they say nothing. */
export interface Claim {
  readonly debtor: number;
  readonly creditor: number;
  byDebtor: number;
  byCreditor: number;
  /** The rows that name a document or have other details. They may come to less than the totals. */
  entries: BookEntry[] | null;
  /** The first row that reports it. */
  readonly source: SourceLine;
}

/** By `pairKey` of debtor and creditor. */
export type Claims = ReadonlyMap<number, Claim>;

export interface BookEntry extends BookedInvoice, Pick<BookedDebt, "side" | "amount"> {
  readonly source: SourceLine;
}

export function addClaim(
  claims: Map<number, Claim>,
  [debtor, creditor]: readonly [number, number],
  { side, amount, invoice, line }: BookedDebt,
  tableIndex: number,
): void {
  const [key, source] = [pairKey(debtor, creditor), { tableIndex, line }];
  const claim = claims.get(key) ?? { debtor, creditor, byDebtor: 0, byCreditor: 0, entries: null, source };
  claims.set(key, claim);
  claim[side === "creditor" ? "byCreditor" : "byDebtor"] += amount;
  if (invoice) (claim.entries ??= []).push({ ...invoice, side, amount, source });
}

/** A debt that both sides report counts at the lower figure. */
export function countedOf({ byDebtor, byCreditor }: Claim): number {
  return Math.min(byDebtor, byCreditor) || byDebtor + byCreditor;
}

/** One exact number for two that are below 2^26. */
export function pairKey(first: number, second: number): number {
  return first * 2 ** 26 + second;
}
