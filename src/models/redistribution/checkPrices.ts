// Proves a redistribution optimal from the ledger, the plan and the prices alone. It knows nothing of the network.
import { groupRows, rowNumbers, rowsOf, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_DECIMALS } from "../../ledger/money";
import { issuedAs, lineCheckUnder } from "../amendment";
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
export function redistributionCriteria({ limits }: Ledger, { amendment }: Terms): Criterion[] {
  return [
    "objective",
    ...(limits.cost.includes(0) ? (["leastFreeDebt"] as const) : []),
    ...(amendment ? (["leastChange"] as const) : []),
  ];
}

/** The plan must have passed its audit. Throws a SolveError at the first line that could do better. */
export function checkRedistributionPrices(
  ledger: Ledger,
  terms: Terms,
  plan: RedistributionPlan,
  proof: Proof,
): void {
  const { count, debtLimit } = ledger.enterprises;
  checkShape(proof, redistributionCriteria(ledger, terms), { enterprise: count, debtLimit: count });
  const usingLimit = marginOf(proof, { from: "enterprise", to: "debtLimit", gain: 0n });
  sumByKey(plan.debtor, plan.amount, count).forEach((owes, debtor) => {
    const margin = usingLimit(debtor, debtor, 0);
    audit(isBest(margin, owes, 0, debtLimit[debtor]), "a debt limit could be used better", debtor);
  });
  checkPairs(ledger, terms, plan, proof);
}

function checkPairs(
  ledger: Ledger,
  { newDebts: rule, amendment }: Terms,
  plan: RedistributionPlan,
  proof: Proof,
): void {
  const { count } = ledger.enterprises;
  const owing = marginOf(proof, {
    from: "debtLimit",
    to: "enterprise",
    gain: -COST_STEP,
    tieBreak: "leastFreeDebt",
    rewardedBy: "leastChange",
  });
  const prices = pricesAt(proof, "enterprise");
  const highestFirst = rule === "any" ? rowNumbers(count).sort((a, b) => comparePrices(prices, b, a)) : null;
  const pairs = new PairTerms(ledger, rule);
  const issued = issuedAs("redistribution", amendment) ?? { ...plan, debtor: new Int32Array() };
  const isBestLine = lineCheckUnder(amendment);
  // For the plan and for the issued one: what the debtor in hand owes each creditor.
  const versions = [plan, issued].map((version) => ({
    ...version,
    byDebtor: groupRows(version.debtor, count),
    owed: new Float64Array(count),
  }));
  const [now, before] = versions;

  for (let debtor = 0; debtor < count; debtor++) {
    const check = (creditor: number): void => {
      const cost = pairs.cost(creditor);
      const line = {
        amount: now.owed[creditor],
        least: 0,
        most: pairs.limit(creditor),
        issued: before.owed[creditor],
      };
      const margin = (bonus: number): number => owing(debtor, creditor, cost, bonus, cost === 0);
      audit(isBestLine(margin, line), "a pair could do better", debtor);
    };
    const forEachOwn = (visit: (owed: Float64Array, creditor: number, amount: number) => void): void => {
      for (const { byDebtor, owed, creditor, amount } of versions)
        for (const row of rowsOf(byDebtor, debtor)) visit(owed, creditor[row], amount[row]);
    };
    pairs.turnTo(debtor);
    forEachOwn((owed, creditor, amount) => (owed[creditor] = amount));
    forEachOwn((_, creditor) => check(creditor));
    pairs.forEachKnown(check);
    // All unlisted pairs cost the same, so if the one of the highest price cannot gain, none can.
    const stranger = highestFirst?.find((creditor) => creditor !== debtor && !pairs.isListed(creditor));
    if (stranger !== undefined) check(stranger);
    forEachOwn((owed, creditor) => (owed[creditor] = 0));
  }
}
