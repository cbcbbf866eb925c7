import type { Debts } from "../ledger/debts";
import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { Plan } from "../models/plan";

/** By enterprise, in debts between enterprises. Loans from the bank are not among them. */
export interface Positions {
  readonly owesBefore: Float64Array;
  readonly owedBefore: Float64Array;
  readonly owesAfter: Float64Array;
  readonly owedAfter: Float64Array;
}

/** What is still owed: the ledger's debts less what was settled, or the debts that replace them. */
export function debtsAfter(debts: Debts, plan: Plan): Pick<Debts, "debtor" | "creditor" | "amount"> {
  if (plan.kind === "redistribution") return plan;
  return { ...debts, amount: debts.amount.map((amount, debt) => amount - plan.settled[debt]) };
}

export function positionsOf({ debts, enterprises }: Ledger, plan: Plan): Positions {
  const after = debtsAfter(debts, plan);
  return {
    owesBefore: sumByKey(debts.debtor, debts.amount, enterprises.count),
    owedBefore: sumByKey(debts.creditor, debts.amount, enterprises.count),
    owesAfter: sumByKey(after.debtor, after.amount, enterprises.count),
    owedAfter: sumByKey(after.creditor, after.amount, enterprises.count),
  };
}
