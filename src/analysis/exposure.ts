// What a lender asks of a plan: who borrows, against which claims, and how much rides on a few.
import { groupRows, rowsOf, rowsWhere, type Groups } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { sumUnits } from "../ledger/money";
import type { SettlementPlan } from "../models/plan";
import { uncoveredLoans } from "../models/settlement/creditTerms";
import type { EnterpriseFigures } from "./enterpriseFigures";
import { named, type Named } from "./overview";
import { highest } from "./sorting";

/** How many of the largest borrowers are also told as a group. */
export const LARGEST_BORROWERS = 3;

export interface Concentration {
  readonly borrowers: number;
  /** Those that hold no claims at all after the round. */
  readonly withoutClaims: number;
  /** Null when nobody borrows. */
  readonly largest: Named | null;
  /** Of all that is borrowed. */
  readonly largestShare: number;
  readonly groupShare: number;
}

export interface CoverDebtor extends Named {
  readonly amount: number;
}

export class Exposure {
  readonly borrowers: Int32Array;
  /** By enterprise. */
  readonly uncovered: Float64Array;
  private readonly claims: Groups;

  constructor(
    private readonly ledger: Ledger,
    private readonly plan: SettlementPlan,
    private readonly figures: EnterpriseFigures,
  ) {
    this.borrowers = rowsWhere(ledger.enterprises.count, (row) => figures.borrowed[row] > 0);
    this.uncovered = uncoveredLoans(ledger, plan);
    this.claims = groupRows(ledger.debts.creditor, ledger.enterprises.count);
  }

  /** Who still owes a borrower, the largest first. */
  debtorsOf(borrower: number): CoverDebtor[] {
    const { debts } = this.ledger;
    const owed = new Map<number, number>();
    for (const debt of rowsOf(this.claims, borrower)) {
      const left = debts.amount[debt] - this.plan.settled[debt];
      if (left > 0) owed.set(debts.debtor[debt], (owed.get(debts.debtor[debt]) ?? 0) + left);
    }
    return Array.from(owed, ([enterprise, amount]) => ({
      ...named(this.ledger, enterprise),
      amount,
    })).sort((a, b) => b.amount - a.amount);
  }

  concentration(): Concentration {
    const { borrowed, owedAfter } = this.figures;
    const largest = highest(borrowed, LARGEST_BORROWERS);
    const shareOf = (group: readonly number[]): number =>
      group.reduce((sum, row) => sum + borrowed[row], 0) / (sumUnits(borrowed) || 1);
    const first = largest.at(0);
    return {
      borrowers: this.borrowers.length,
      withoutClaims: this.borrowers.filter((row) => owedAfter[row] === 0).length,
      largest: first === undefined ? null : named(this.ledger, first),
      largestShare: shareOf(largest.slice(0, 1)),
      groupShare: shareOf(largest),
    };
  }
}
