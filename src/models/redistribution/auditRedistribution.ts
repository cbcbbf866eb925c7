// The audit reads the ledger and the plan alone. It knows nothing of the network, so it catches a wrong reduction.
import { ExactSums } from "../../flow/exactSums";
import { groupRows, rowsOf, sumByKey, type Groups } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import type { RedistributionPlan } from "../plan";
import { audit } from "../solveError";
import type { Terms } from "../terms";

/** Throws a SolveError at the first broken rule; otherwise returns the plan's cost, in ten-thousandths of a unit. */
export function auditRedistribution(ledger: Ledger, { newDebts }: Terms, plan: RedistributionPlan): bigint {
  const { debts, enterprises } = ledger;
  const pairs = new PairTerms(ledger, newDebts);
  const change = new ExactSums(enterprises.count);
  const cost = new ExactSums(1);
  const isKnown = (enterprise: number): boolean => enterprise >= 0 && enterprise < enterprises.count;

  for (let row = 0; row < plan.count; row++) {
    const [debtor, creditor, amount] = [plan.debtor[row], plan.creditor[row], plan.amount[row]];
    audit(isKnown(debtor) && isKnown(creditor), "a new debt names an unknown enterprise", row);
    audit(Number.isSafeInteger(amount) && amount > 0 && creditor !== debtor, "a new debt is empty", row);
    const order = row === 0 ? 1 : debtor - plan.debtor[row - 1] || creditor - plan.creditor[row - 1];
    audit(order > 0, "a pair is listed twice, or out of order", row);
    pairs.turnTo(debtor);
    audit(amount <= pairs.limit(creditor), "a new debt passes its pair's limit", row);
    audit(plan.before[row] === pairs.owedBefore(creditor), "a pair's old debt is misstated", row);
    change.add(debtor, amount);
    change.add(creditor, -amount);
    cost.addProduct(0, pairs.cost(creditor), amount);
  }
  for (let debt = 0; debt < debts.count; debt++) {
    change.add(debts.debtor[debt], -debts.amount[debt]);
    change.add(debts.creditor[debt], debts.amount[debt]);
  }
  sumByKey(plan.debtor, plan.amount, enterprises.count).forEach((owes, enterprise) => {
    audit(owes <= enterprises.debtLimit[enterprise], "an enterprise passes its debt limit", enterprise);
    audit(change.isZero(enterprise), "a net position has changed", enterprise);
  });
  return cost.total(0);
}

const UNLISTED = -1;

/** What one debtor at a time may owe each creditor, and at what cost. */
export class PairTerms {
  private readonly oldDebts: Groups;
  private readonly listed: Groups;
  private debtor = -1;
  /** By creditor. */
  private readonly owed: Float64Array;
  private readonly listing: Int32Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly rule: Terms["newDebts"],
  ) {
    const { count } = ledger.enterprises;
    this.oldDebts = groupRows(ledger.debts.debtor, count);
    this.listed = groupRows(ledger.limits.debtor, count);
    this.owed = new Float64Array(count);
    this.listing = new Int32Array(count).fill(UNLISTED);
  }

  turnTo(debtor: number): void {
    if (debtor === this.debtor) return;
    const { debts, limits } = this.ledger;
    this.forEachKnown((creditor) => {
      this.owed[creditor] = 0;
      this.listing[creditor] = UNLISTED;
    });
    this.debtor = debtor;
    for (const debt of rowsOf(this.oldDebts, debtor)) this.owed[debts.creditor[debt]] += debts.amount[debt];
    for (const row of rowsOf(this.listed, debtor)) this.listing[limits.creditor[row]] = row;
  }

  /** Visits each creditor that the debtor owes today or is listed with, some more than once. */
  forEachKnown(visit: (creditor: number) => void): void {
    if (this.debtor < 0) return;
    const { debts, limits } = this.ledger;
    for (const debt of rowsOf(this.oldDebts, this.debtor)) visit(debts.creditor[debt]);
    for (const row of rowsOf(this.listed, this.debtor)) visit(limits.creditor[row]);
  }

  isListed(creditor: number): boolean {
    return this.listing[creditor] !== UNLISTED;
  }

  owedBefore(creditor: number): number {
    return this.owed[creditor];
  }

  limit(creditor: number): number {
    if (this.isListed(creditor)) return this.ledger.limits.limit[this.listing[creditor]];
    if (this.rule === "none") return this.owed[creditor];
    return this.rule === "any" || this.owed[creditor] > 0 ? Infinity : 0;
  }

  cost(creditor: number): number {
    return this.isListed(creditor) ? this.ledger.limits.cost[this.listing[creditor]] : RATE_ONE;
  }
}
