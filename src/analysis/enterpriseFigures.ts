import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { borrowedBy, NO_PAYMENTS, type Plan } from "../models/plan";
import { positionsOf, type Positions } from "./positions";

/** All that a plan does to each enterprise. */
export interface EnterpriseFigures extends Positions {
  /** How much less it owes. Redistribution can make this negative. */
  readonly paid: Float64Array;
  readonly collected: Float64Array;
  readonly borrowed: Float64Array;
  readonly ownFunds: Float64Array;
  readonly cash: Float64Array;
  readonly sold: Float64Array;
  readonly bought: Float64Array;
  /** Balancing payments, which it makes or else receives. */
  readonly balancingPaid: Float64Array;
  readonly balancingReceived: Float64Array;
}

export type EnterpriseFigure = keyof EnterpriseFigures;

export function enterpriseFigures(ledger: Ledger, plan: Plan): EnterpriseFigures {
  const positions = positionsOf(ledger, plan);
  const zeros = (): Float64Array => new Float64Array(ledger.enterprises.count);
  const [sold, bought] = [zeros(), zeros()];
  const { payer, payee, amount } = (plan.kind === "settlement" && plan.balancing) || NO_PAYMENTS;
  const debts = {
    ...positions,
    balancingPaid: sumByKey(payer, amount, sold.length),
    balancingReceived: sumByKey(payee, amount, sold.length),
    paid: positions.owesBefore.map((owes, i) => owes - positions.owesAfter[i]),
    collected: positions.owedBefore.map((owed, i) => owed - positions.owedAfter[i]),
  };
  if (plan.kind === "redistribution")
    return { ...debts, sold, bought, borrowed: zeros(), ownFunds: zeros(), cash: zeros() };

  const { loans, deliveries } = plan;
  for (let row = 0; row < deliveries.count; row++) {
    sold[ledger.supply.enterprise[deliveries.supplyRow[row]]] += deliveries.value[row];
    bought[ledger.demand.enterprise[deliveries.demandRow[row]]] += deliveries.value[row];
  }
  return {
    ...debts,
    sold,
    bought,
    borrowed: borrowedBy(loans),
    ownFunds: loans.ownFunds,
    cash: loans.cash,
  };
}
