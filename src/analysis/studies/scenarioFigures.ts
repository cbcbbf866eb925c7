// All that a comparison needs of one scenario's plan.
import type { Ledger } from "../../ledger/ledger";
import type { Solved, Totals } from "../../models/outcome";
import { enterpriseFigures } from "../enterpriseFigures";
import { wholeTotals } from "../wholeTotals";

export interface ScenarioFigures {
  readonly totals: Totals;
  /** By enterprise: how much less it owes. These add up to the debt cleared. */
  readonly paid: Float64Array;
}

export function scenarioFigures(ledger: Ledger, solved: Pick<Solved, "plan" | "totals">): ScenarioFigures {
  const { plan } = solved;
  const { paid } = enterpriseFigures(ledger, plan);
  const { count, debtor, amount } = ledger.debts;
  // A trial purchase is no debt.
  if (ledger.endsWithPurchase)
    paid[debtor[count - 1]] -= (plan.kind === "settlement" ? plan.settled : amount)[count - 1];
  return { totals: wholeTotals(ledger, solved), paid };
}
