import type { Ledger } from "../ledger/ledger";
import type { RedistributionPlan, SettlementPlan } from "../models/plan";
import { positionsOf, type Positions } from "./positions";

/** All that a plan does to each enterprise. */
export interface EnterpriseFigures extends Positions {
  /** How much less it owes. Redistribution can make this negative. */
  readonly paid: Float64Array;
  readonly collected: Float64Array;
  readonly borrowed: Float64Array;
  readonly cash: Float64Array;
  readonly sold: Float64Array;
  readonly bought: Float64Array;
}

export type Figure = keyof EnterpriseFigures;

export function enterpriseFigures(
  ledger: Ledger,
  plan: SettlementPlan | RedistributionPlan,
): EnterpriseFigures {
  const positions = positionsOf(ledger, plan);
  const [sold, bought] = [
    new Float64Array(ledger.enterprises.count),
    new Float64Array(ledger.enterprises.count),
  ];
  const debts = {
    ...positions,
    paid: positions.owesBefore.map((owes, i) => owes - positions.owesAfter[i]),
    collected: positions.owedBefore.map((owed, i) => owed - positions.owedAfter[i]),
  };
  if (plan.kind === "redistribution") return { ...debts, sold, bought, borrowed: sold, cash: sold };

  const { loans, deliveries } = plan;
  for (let row = 0; row < deliveries.count; row++) {
    sold[ledger.supply.enterprise[deliveries.supplyRow[row]]] += deliveries.value[row];
    bought[ledger.demand.enterprise[deliveries.demandRow[row]]] += deliveries.value[row];
  }
  return {
    ...debts,
    sold,
    bought,
    borrowed: loans.pool.map((pool, i) => pool + loans.targeted[i]),
    cash: loans.cash,
  };
}

const OUTCOMES: readonly Figure[] = ["paid", "collected", "borrowed", "cash", "sold", "bought"];

/** Whether two plans treat an enterprise differently. */
export function moved(before: EnterpriseFigures, after: EnterpriseFigures, enterprise: number): boolean {
  return OUTCOMES.some((figure) => before[figure][enterprise] !== after[figure][enterprise]);
}
