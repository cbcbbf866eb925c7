/*
 * Barter in whole lots. Several prices for a good make a limit on quantity no limit on value, and whole lots make the
 * problem NP-hard. So the deliveries are found by search, and only the rest is a network:
 *
 *   1. The relaxation is solved, which gives the bound.                                        inMoney.ts
 *   2. Each demand is valued at the mean price that it has paid, and that round is solved.     guide.ts
 *   3. Its plan is rounded to lots, which are then moved about to even out each enterprise.    evenOut.ts
 *   4. What the debts cannot take up becomes cash.                                             leastCash.ts
 *   5. If an enterprise is left with much cash, steps 2 to 4 are tried without its dearest lot. lopsided.ts
 *   6. Around those deliveries and payments, the set-off and the loans are solved and proved as always.
 */
import type { Ledger } from "../../ledger/ledger";
import { issuedAs } from "../amendment";
import type { Loans, SettlementPlan } from "../plan";
import type { Reduction } from "../reduction";
import { reduceSettlement } from "../settlement/reduceSettlement";
import { SolveError } from "../solveError";
import { aroundDeliveries, type Terms } from "../terms";
import { relaxedTerms } from "./bound";
import { evenOut } from "./evenOut";
import { amendingGuide, guideFrom, optimumOf, settlementOf } from "./guide";
import { relaxation } from "./inMoney";
import { type Balanced, withLeastCash } from "./leastCash";
import { withoutLopsided } from "./lopsided";
import { Lots } from "./lots";
import { netSalesOf } from "./netSales";
import { pairPayments } from "./pairPayments";

const MOST_SEARCHES = 3;

export function reduceLots(ledger: Ledger, terms: Terms): Reduction {
  const relaxing = reduceSettlement(relaxation(ledger), relaxedTerms(terms), null);
  const relaxed = optimumOf(relaxing);
  // Its cut then shows that no plan balances by itself.
  if (!relaxed) return relaxing;

  const issued = issuedAs("settlement", terms.amendment);
  const best = issued
    ? inLots(ledger, terms, amendingGuide(ledger, terms, issued))
    : search(ledger, terms, relaxed.plan);
  if (!best) throw new SolveError({ code: "no-plan-in-lots" });

  const { deliveries, cash } = best;
  const balancing = pairPayments(ledger, deliveries, cash, issued?.balancing);
  const surplus = netSalesOf(ledger, deliveries).map((net, enterprise) => net - cash[enterprise]);
  const around = reduceSettlement(ledger, aroundDeliveries(terms), null, surplus);
  return {
    ...around,
    interpret(optimum) {
      const { plan, proof } = settlementOf(around.interpret(optimum));
      return { plan: { ...plan, deliveries, balancing }, proof: { ...proof, relaxed } };
    },
    explain: () => {
      throw new SolveError({ code: "failed-audit", detail: "the payments do not balance the deliveries" });
    },
  };
}

function search(ledger: Ledger, terms: Terms, relaxed: SettlementPlan): Balanced | null {
  let best: Balanced | null = null;
  let capped: Ledger | null = ledger;
  for (let tries = 0; capped && tries < MOST_SEARCHES; tries++) {
    const found = inLots(capped, terms, guideFrom(capped, terms, relaxed));
    if (found && found.worth > (best?.worth ?? -Infinity)) best = found;
    capped = found && withoutLopsided(capped, found);
  }
  return best;
}

function inLots(ledger: Ledger, terms: Terms, guide: SettlementPlan): Balanced | null {
  const lots = new Lots(ledger, terms, guide.deliveries);
  evenOut(lots);
  // Nobody takes a new loan to spare itself a small payment, unless a minimum needs it.
  return withLeastCash(lendingOnly(ledger, guide.loans), terms, lots) ?? withLeastCash(ledger, terms, lots);
}

function lendingOnly(ledger: Ledger, { pool, targeted, ownFunds }: Loans): Ledger {
  const limits = {
    poolLimit: pool,
    creditLimit: targeted,
    ownFunds: ledger.enterprises.ownFunds && ownFunds,
  };
  return { ...ledger, enterprises: { ...ledger.enterprises, ...limits } };
}
