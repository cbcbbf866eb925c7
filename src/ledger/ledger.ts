/**
 * Everything known about one round, held as columns: row `i` of a table is element `i` of each of its arrays.
 * Amounts are whole units of `10^-decimals`; weights and costs are whole ten-thousandths (see money.ts).
 * All debts together, all supply and all demand each come to at most `MAX_UNITS`.
 */
export interface Ledger {
  readonly decimals: number;
  /** ISO code, where the files name one. */
  readonly currency: string | null;
  readonly enterprises: Enterprises;
  readonly debts: Debts;
  readonly supply: Offers;
  readonly demand: Offers;
  /** Null when no routes table was given: every delivery is then free. */
  readonly routes: Routes | null;
  readonly limits: PairLimits;
  readonly goods: readonly string[];
  readonly locations: readonly string[];
  /** Prices are whole units of `10^-priceDecimals`. */
  readonly priceDecimals: number;
}

/** Text by row. A plain array of strings is one; large tables may pack theirs. */
export interface TextColumn {
  at(row: number): string | undefined;
}

export interface Enterprises {
  readonly count: number;
  /** As the tables spell it, and as result files repeat it. Two may be alike when their tax ids differ. */
  readonly key: readonly string[];
  /** What screens and documents show: the `name` column, or else the key. */
  readonly name: readonly string[];
  /** Empty where unknown. */
  readonly taxId: readonly string[];
  /** Index into `Ledger.locations`. */
  readonly location: Int32Array;
  readonly creditLimit: Float64Array;
  /** Infinity where there is none. */
  readonly debtLimit: Float64Array;
}

/** In input order. Each amount is positive and each debtor differs from its creditor. */
export interface Debts {
  readonly count: number;
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
  readonly amount: Float64Array;
  /** Null when every weight is 1. */
  readonly weight: Float64Array | null;
  /** Null when every minimum is 0. */
  readonly minimum: Float64Array | null;
  /** Null when the files give no ids: use `debtId`. */
  readonly id: TextColumn | null;
  /** 1 where only one of the two parties' own books reports the debt. Null when there is no such debt. */
  readonly unconfirmed: Uint8Array | null;
  /** Other columns of the input (contract, invoice), repeated in the results. */
  readonly carried: readonly { readonly header: string; readonly values: TextColumn }[];
}

export const NO_PRICE = -1;

/** One side of the goods table. No enterprise is on both sides for one good: it covers its own need first. */
export interface Offers {
  readonly count: number;
  readonly enterprise: Int32Array;
  /** Index into `Ledger.goods`. */
  readonly good: Int32Array;
  /** Positive, in money. */
  readonly value: Float64Array;
  /** A seller's price or the most that a buyer pays; `NO_PRICE` matches any. */
  readonly price: Float64Array;
  readonly weight: Float64Array;
}

export const EVERY_GOOD = -1;

/** Goods travel from the seller's location to the buyer's. At most one row for each from, to and good. */
export interface Routes {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** A named good overrides the `EVERY_GOOD` row. */
  readonly good: Int32Array;
  readonly cost: Float64Array;
}

/** What one enterprise may owe another after redistribution. At most one row for each ordered pair. */
export interface PairLimits {
  readonly count: number;
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
  /** Infinity where there is none. */
  readonly limit: Float64Array;
  readonly cost: Float64Array;
}

/** A debt's own id, or else its number in input order. */
export function debtId(debts: Debts, debt: number): string {
  return debts.id?.at(debt) || String(debt + 1);
}
