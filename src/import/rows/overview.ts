/** The postings between two parties in one currency, in units. Debits are positive. */
export interface Account {
  debits: number;
  credits: number;
  /** The same two sums for each document. */
  readonly byDocument: Map<string, [debits: number, credits: number]>;
  /** The sign of its earliest posting. */
  firstSign: number;
  /** The balances before its first posting and after its last. Null until a row states one. */
  opening: number | null;
  closing: number | null;
}

/** What a row's fate depends on, though later rows tell it. One scan gathers this, and the next one uses it. */
export class Overview {
  /** The latest revision of each invoice that has one. */
  readonly revisions = new Map<string, number>();
  readonly accounts = new Map<string, Account>();

  get isEmpty(): boolean {
    return this.revisions.size + this.accounts.size === 0;
  }
}
