import type { Answers } from "../answers";
import { DebtsBuilder, type SourceLine } from "./debtsBuilder";
import { Labels } from "./labels";
import { Parties, type IdsByName } from "./parties";
import type { Precision } from "./precision";
import { TextIndex } from "./textIndex";

/** The round as one pass over the tables gathers it. */
export class LedgerBuilder {
  readonly parties: Parties;
  /** Enterprises by the very text of their cells. */
  readonly spellings = new TextIndex();
  readonly goods = new Labels();
  readonly places = new Labels();
  readonly debts = new DebtsBuilder();
  /** By `pairKey` of debtor and creditor. */
  readonly claims = new Map<number, Claim>();
  readonly supply: Offer[] = [];
  readonly demand: Offer[] = [];
  readonly routes = new Map<string, Route>();
  readonly limits = new Map<number, PairLimit>();
  readonly profiles = new Map<number, Profile>();
  /** In all the tables so far. */
  rows = 0;

  constructor(
    readonly answers: Answers,
    readonly money: Precision,
    readonly prices: Precision,
    idsByName?: IdsByName,
  ) {
    this.parties = new Parties(answers.merges, idsByName);
  }

  /** Tells the precision of the sums that must fit. */
  holdTotals(): void {
    let debts = this.debts.total;
    for (const claim of this.claims.values()) {
      debts += countedOf(claim);
      this.money.hold(Math.max(claim.byDebtor, claim.byCreditor));
    }
    this.money.hold(debts);
    for (const offers of [this.supply, this.demand])
      this.money.hold(offers.reduce((sum, { value }) => sum + value, 0));
  }
}

/** What the books of each side say that one enterprise owes another. 0 where they say nothing. */
export interface Claim {
  readonly debtor: number;
  readonly creditor: number;
  byDebtor: number;
  byCreditor: number;
  /** The first row that reports it. */
  readonly source: SourceLine;
}

/** A debt that both sides report counts at the lower figure. */
export function countedOf({ byDebtor, byCreditor }: Claim): number {
  return Math.min(byDebtor, byCreditor) || byDebtor + byCreditor;
}

export interface Offer {
  readonly enterprise: number;
  readonly good: number;
  value: number;
  readonly price: number;
  readonly weight: number;
}

export interface Route {
  readonly from: number;
  readonly to: number;
  readonly good: number;
  readonly cost: number;
}

export interface PairLimit {
  readonly debtor: number;
  readonly creditor: number;
  readonly limit: number;
  readonly cost: number;
}

/** What the tables of enterprises say about one. */
export interface Profile {
  readonly name?: string;
  readonly location?: number;
  readonly creditLimit?: number;
  readonly debtLimit?: number;
}

/** One exact number for two that are below 2^26. */
export function pairKey(first: number, second: number): number {
  return first * 2 ** 26 + second;
}
