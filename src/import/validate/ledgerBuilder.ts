import type { InvoiceDetail } from "../../ledger/debts";
import type { EnterpriseDetail } from "../../ledger/ledger";
import type { Answers } from "../answers";
import type { EndedRow } from "../doubts/endedRows";
import { DebtsBuilder, type SourceLine } from "./debtsBuilder";
import type { Invoice } from "./invoiceCells";
import { Labels } from "./labels";
import { Parties, type IdsByName } from "./parties";
import { Precision } from "./precision";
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
  /** The enterprises whose own books were read. */
  readonly bookkeepers = new Set<number>();
  readonly supply: Offer[] = [];
  readonly demand: Offer[] = [];
  readonly routes = new Map<string, Route>();
  readonly limits = new Map<number, PairLimit>();
  readonly profiles = new Map<number, Profile>();
  readonly details = new Map<number, Partial<Record<EnterpriseDetail, string>>>();
  readonly otherCurrencies = new Map<string, LedgerBuilder>();
  /** What the new side tables speak of. Null if nothing was carried for them to replace. */
  stated: Set<string> | null = null;
  /** The rows that are paid, void or zero. Null if no debts were carried for them to end. */
  ended: EndedRow[] | null = null;
  /** In all the tables so far. */
  rows = 0;

  constructor(
    readonly answers: Answers,
    readonly money: Precision,
    readonly prices: Precision,
    private readonly idsByName?: IdsByName,
    /** Of all the other currencies. */
    readonly otherMoney = new Precision(),
  ) {
    this.parties = new Parties(answers.merges, idsByName);
  }

  /** Gathers the debts in a currency that the round does not clear. */
  forCurrency(currency: string): LedgerBuilder {
    const builder =
      this.otherCurrencies.get(currency) ??
      new LedgerBuilder({ ...this.answers, currency }, this.otherMoney, this.prices, this.idsByName);
    this.otherCurrencies.set(currency, builder);
    return builder;
  }

  /** For rows that are only measured, and are no part of the round. */
  scratch(): LedgerBuilder {
    return new LedgerBuilder(this.answers, new Precision(this.money.decimals), new Precision());
  }

  /** Tells the precision of the sums that must fit. */
  holdTotals(): void {
    for (const other of this.otherCurrencies.values()) other.holdTotals();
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
  /** The rows that name a document or have other details. They may come to less than the totals. */
  entries: BookEntry[] | null;
  /** The first row that reports it. */
  readonly source: SourceLine;
}

export interface BookEntry extends Invoice {
  /** Whose books it is in. */
  readonly side: "debtor" | "creditor";
  readonly amount: number;
  /** The dates that could not be read, as they were written. */
  readonly unclear: Partial<Record<InvoiceDetail, string>> | null;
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
  readonly poolLimit?: number;
  readonly loanCost?: number;
  readonly ownFunds?: number;
}

/** One exact number for two that are below 2^26. */
export function pairKey(first: number, second: number): number {
  return first * 2 ** 26 + second;
}
