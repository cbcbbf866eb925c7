import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { RedistributionPlan, SettlementPlan } from "../models/plan";

/** By enterprise, in debts between enterprises. Loans from the bank are not among them. */
export interface Positions {
  readonly owesBefore: Float64Array;
  readonly owedBefore: Float64Array;
  readonly owesAfter: Float64Array;
  readonly owedAfter: Float64Array;
}

export function positionsOf(
  { debts, enterprises }: Ledger,
  plan: SettlementPlan | RedistributionPlan,
): Positions {
  const after =
    plan.kind === "redistribution"
      ? plan
      : { ...debts, amount: debts.amount.map((amount, debt) => amount - plan.settled[debt]) };
  return {
    owesBefore: sumByKey(debts.debtor, debts.amount, enterprises.count),
    owedBefore: sumByKey(debts.creditor, debts.amount, enterprises.count),
    owesAfter: sumByKey(after.debtor, after.amount, enterprises.count),
    owedAfter: sumByKey(after.creditor, after.amount, enterprises.count),
  };
}
