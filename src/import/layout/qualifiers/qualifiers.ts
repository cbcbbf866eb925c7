// A qualifier is a column that changes what the amount beside it means: what is paid, a status, a side, a revision.

/** A column whose cells may mark a row as paid or void. */
export interface StatusColumn {
  readonly column: number;
  /**
   * `statuses` are words such as Closed; `paidFlags` and `voidFlags` are yes or no; `dates` are those of payment;
   * `shares` are the percentage paid; among `payments` a word may stand for a figure. In any `other` column only the plainest words count.
   */
  readonly holds: "statuses" | "paidFlags" | "voidFlags" | "dates" | "shares" | "payments" | "other";
  /** It is about the debt, and not perhaps about a contract or a delivery. */
  readonly isCertain: boolean;
  /** It is about the payment, which may be cancelled while the debt stands. */
  readonly isOfPayment: boolean;
}

/** A column whose cells may put a row on the other side. */
export interface SideColumn {
  readonly column: number;
  /** `letters` are D and K; `types` name documents; `titles` are documents with their numbers. */
  readonly holds: "letters" | "types" | "titles" | "unknown";
  /** Of `types`: whether the rows that run as written are sales or purchases. Of `unknown` marks: the mark of those rows. */
  readonly usual: string;
  /** A minus beside the mark says the same thing again. */
  readonly repeatsSign: boolean;
}

/** The rows are postings, and one column holds the balance after each. */
export interface RunningBalance {
  readonly column: number;
  /** -1 where the balance falls as the amounts rise. */
  readonly sign: 1 | -1;
  readonly isNewestFirst: boolean;
  /** It runs on from one counterparty to the next, or is a mere sum, so it is nobody's balance. */
  readonly isShared: boolean;
}

export interface PaymentColumns {
  /** What they hold is taken off the amount. */
  readonly paid: readonly number[];
  /** It holds what is left of the amount. */
  readonly left: number | null;
  /** Money that may be either, and has not been explained. */
  readonly unknown: readonly number[];
  /** Payments are written with a minus. */
  readonly arePaymentsNegative: boolean;
  /** The amount is what is still owed, whatever has been paid before. */
  readonly isNet: boolean;
}

export interface Qualifiers extends PaymentColumns {
  readonly statuses: readonly StatusColumn[];
  readonly sides: readonly SideColumn[];
  readonly runningBalance: RunningBalance | null;
  /** Beside an amount in the row's own currency: those for which the other amount cannot stand in. */
  readonly foreignCurrencies: readonly string[];
  /** The columns that hold no field and that the user has not ruled out. */
  readonly spare: readonly number[];
}

export const NO_PAYMENTS: PaymentColumns = {
  paid: [],
  left: null,
  unknown: [],
  arePaymentsNegative: false,
  isNet: false,
};

export const NO_QUALIFIERS: Qualifiers = {
  ...NO_PAYMENTS,
  statuses: [],
  sides: [],
  runningBalance: null,
  foreignCurrencies: [],
  spare: [],
};
