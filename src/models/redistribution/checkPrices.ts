// Proves a redistribution optimal from the ledger, the plan and the prices alone. It knows nothing of the network.
import { groupRows, rowNumbers, rowsOf, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_DECIMALS } from "../../ledger/money";
import type { RedistributionPlan } from "../plan";
import {
  checkShape,
  comparePrices,
  isBest,
  marginOf,
  OBJECTIVE_DECIMALS,
  pricesAt,
  type Criterion,
  type Proof,
} from "../proof";
import { audit } from "../solveError";
import type { Terms } from "../terms";
import { PairTerms } from "./auditRedistribution";

/** What a ten-thousandth of cost is, in the units of `Proof.step`. */
export const COST_STEP = 10n ** BigInt(OBJECTIVE_DECIMALS - RATE_DECIMALS);

/** A debt that costs nothing could otherwise remain for no reason. */
export function redistributionCriteria({ limits }: Ledger): Criterion[] {
  return limits.cost.includes(0) ? ["objective", "leastFreeDebt"] : ["objective"];
}

/** The plan must have passed its audit. Throws a SolveError at the first line that could do better. */
export function checkRedistributionPrices(
  ledger: Ledger,
  terms: Terms,
  plan: RedistributionPlan,
  proof: Proof,
): void {
  const { count, debtLimit } = ledger.enterprises;
  checkShape(proof, redistributionCriteria(ledger), { enterprise: count, debtLimit: count });
  const usingLimit = marginOf(proof, { from: "enterprise", to: "debtLimit", gain: 0n });
  sumByKey(plan.debtor, plan.amount, count).forEach((owes, debtor) => {
    const margin = usingLimit(debtor, debtor, 0);
    audit(isBest(margin, owes, 0, debtLimit[debtor]), "a debt limit could be used better", debtor);
  });
  checkPairs(ledger, terms, plan, proof);
}

function checkPairs(ledger: Ledger, { newDebts: rule }: Terms, plan: RedistributionPlan, proof: Proof): void {
  const { count } = ledger.enterprises;
  const owing = marginOf(proof, {
    from: "debtLimit",
    to: "enterprise",
    gain: -COST_STEP,
    tieBreak: "leastFreeDebt",
  });
  const prices = pricesAt(proof, "enterprise");
  const highestFirst = rule === "any" ? rowNumbers(count).sort((a, b) => comparePrices(prices, b, a)) : null;
  const pairs = new PairTerms(ledger, rule);
  const newDebts = groupRows(plan.debtor, count);
  const owedAfter = new Float64Array(count);

  for (let debtor = 0; debtor < count; debtor++) {
    const check = (creditor: number): void => {
      const cost = pairs.cost(creditor);
      const margin = owing(debtor, creditor, cost, cost === 0);
      audit(isBest(margin, owedAfter[creditor], 0, pairs.limit(creditor)), "a pair could do better", debtor);
    };
    const own = rowsOf(newDebts, debtor);
    pairs.turnTo(debtor);
    for (const row of own) owedAfter[plan.creditor[row]] = plan.amount[row];
    for (const row of own) check(plan.creditor[row]);
    pairs.forEachKnown(check);
    // All unlisted pairs cost the same, so if the one of the highest price cannot gain, none can.
    const stranger = highestFirst?.find((creditor) => creditor !== debtor && !pairs.isListed(creditor));
    if (stranger !== undefined) check(stranger);
    for (const row of own) owedAfter[plan.creditor[row]] = 0;
  }
}
