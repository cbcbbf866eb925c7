// The audit reads the ledger and the plan alone. It knows nothing of the network, so it catches a wrong reduction.
import { ExactSums } from "../../flow/exactSums";
import { groupRows, rowsOf } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import type { RedistributionPlan } from "../plan";
import { audit } from "../solveError";
import type { NewDebtRule } from "../settings";

const UNLISTED = -1;

/** Throws a Refusal at the first broken rule; otherwise returns the plan's cost, in ten-thousandths of a unit. */
export function auditRedistribution(ledger: Ledger, rule: NewDebtRule, plan: RedistributionPlan): bigint {
  const { debts, limits, enterprises } = ledger;
  const [oldDebts, listed, newDebts] = [debts, limits, plan].map(({ debtor }) =>
    groupRows(debtor, enterprises.count),
  );
  const change = new ExactSums(enterprises.count);
  const cost = new ExactSums(1);
  // One debtor's old debts and listed pairs, by creditor.
  const owedBefore = new Float64Array(enterprises.count);
  const listing = new Int32Array(enterprises.count).fill(UNLISTED);

  for (let debtor = 0; debtor < enterprises.count; debtor++) {
    for (const row of rowsOf(listed, debtor)) listing[limits.creditor[row]] = row;
    for (const debt of rowsOf(oldDebts, debtor)) {
      owedBefore[debts.creditor[debt]] += debts.amount[debt];
      change.add(debtor, -debts.amount[debt]);
      change.add(debts.creditor[debt], debts.amount[debt]);
    }

    let owes = 0;
    let lastCreditor = -1;
    for (const row of rowsOf(newDebts, debtor)) {
      const [creditor, amount] = [plan.creditor[row], plan.amount[row]];
      const pair = listing[creditor];
      const limit = pair === UNLISTED ? unlistedLimit(rule, owedBefore[creditor]) : limits.limit[pair];
      audit(Number.isSafeInteger(amount) && amount > 0 && creditor !== debtor, "a new debt is empty", row);
      audit(creditor > lastCreditor, "a pair is listed twice", row);
      audit(amount <= limit, "a new debt passes its pair's limit", row);
      audit(plan.before[row] === owedBefore[creditor], "a pair's old debt is misstated", row);
      change.add(debtor, amount);
      change.add(creditor, -amount);
      cost.addProduct(0, pair === UNLISTED ? RATE_ONE : limits.cost[pair], amount);
      owes += amount;
      lastCreditor = creditor;
    }
    audit(owes <= enterprises.debtLimit[debtor], "an enterprise passes its debt limit", debtor);

    for (const row of rowsOf(listed, debtor)) listing[limits.creditor[row]] = UNLISTED;
    for (const debt of rowsOf(oldDebts, debtor)) owedBefore[debts.creditor[debt]] = 0;
  }
  for (let enterprise = 0; enterprise < enterprises.count; enterprise++) {
    audit(change.isZero(enterprise), "a net position has changed", enterprise);
  }
  return cost.total(0);
}

function unlistedLimit(rule: NewDebtRule, owedBefore: number): number {
  if (rule === "none") return owedBefore;
  return rule === "any" || owedBefore > 0 ? Infinity : 0;
}
