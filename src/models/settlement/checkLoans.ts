// The part of a settlement's proof that is about money: the pool, each loan, own funds, cash kept and cover.
import type { Ledger } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { issuedAs, lineCheckUnder } from "../amendment";
import { SOURCES, type Loans, type SettlementPlan, type Source } from "../plan";
import { isBest, marginOf, type Margin, type PricePlace, type Proof } from "../proof";
import { audit } from "../solveError";
import type { Terms } from "../terms";
import { gainsOf } from "./auditSettlement";
import { claimsOf, claimsSpent, costFrom, limitOn } from "./creditTerms";

const FAULTS: Record<Source, string> = {
  pool: "a loan from the pool could do better",
  targeted: "a targeted loan could do better",
  ownFunds: "own funds could do better",
};

/** Where loans and the debts collected arrive. */
export function intakeUnder({ secured }: Terms): PricePlace {
  return secured === "yes" ? "cover" : "enterprise";
}

export function checkLoans(ledger: Ledger, terms: Terms, loans: Loans, proof: Proof): void {
  const gain = gainsOf(terms).cost;
  const borrowing = { from: "bank", gain, tieBreak: "leastBorrowing" } as const;
  const fillingPool = marginOf(proof, { ...borrowing, to: "pool" })(0, 0, terms.loanCost);
  audit(isBest(fillingPool, sumUnits(loans.pool), 0, terms.pool), "the pool could be used better");

  const issued = issuedAs("settlement", terms.amendment)?.loans;
  const isBestLine = lineCheckUnder(terms.amendment);
  const paidIn = { to: intakeUnder(terms), gain, rewardedBy: "leastChange" } as const;
  const margins: Record<Source, Margin> = {
    pool: marginOf(proof, { ...paidIn, from: "pool" }),
    targeted: marginOf(proof, { ...paidIn, ...borrowing }),
    ownFunds: marginOf(proof, { ...paidIn, from: "bank", to: "enterprise", tieBreak: "leastOwnFunds" }),
  };
  const keepingCash = marginOf(proof, { from: "enterprise", to: "bank", gain: 0n });
  for (let enterprise = 0; enterprise < ledger.enterprises.count; enterprise++) {
    for (const source of SOURCES) {
      const cost = costFrom(ledger, terms, source, enterprise);
      const line = {
        amount: loans[source][enterprise],
        least: 0,
        most: limitOn(ledger, source, enterprise),
        issued: issued?.[source][enterprise] ?? 0,
      };
      const margin = (bonus: number): number => margins[source](0, enterprise, cost, bonus);
      audit(isBestLine(margin, line), FAULTS[source], enterprise);
    }
    audit(
      isBest(keepingCash(enterprise, 0, 0), loans.cash[enterprise], 0, Infinity),
      "cash kept could do better",
      enterprise,
    );
  }
}

export function checkCovers(ledger: Ledger, plan: SettlementPlan, proof: Proof): void {
  const passing = marginOf(proof, { from: "cover", to: "enterprise", gain: 0n });
  const claims = claimsOf(ledger);
  claimsSpent(ledger, plan).forEach((spent, row) =>
    audit(isBest(passing(row, row, 0), spent, 0, claims[row]), "claims could be used better", row),
  );
}
