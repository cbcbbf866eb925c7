// The audit reads the ledger and the plan alone. It knows nothing of the network, so it catches a wrong reduction.
import { ExactSums } from "../../flow/exactSums";
import { rowNumbers, sumByKey } from "../../ledger/grouping";
import { NO_PRICE, type Ledger, type Offers } from "../../ledger/ledger";
import { RATE_ONE, sumUnits } from "../../ledger/money";
import { isInLots, quantitiesOf } from "../../ledger/quantities";
import { issuedAs } from "../amendment";
import { auditLots } from "../lots/auditLots";
import {
  deliveryRows,
  SOURCES,
  valuesByPair,
  type Deliveries,
  type Loans,
  type SettlementPlan,
  type Source,
} from "../plan";
import { forEachLongQueue, queuesOf } from "../queues";
import { audit } from "../solveError";
import { type Terms, tradesLots } from "../terms";
import { limitOn, loanCostOf, uncoveredLoans } from "./creditTerms";
import { freightOf, routeFinder } from "./routes";

/** What a unit gains the objective for each ten-thousandth of its rate, in units of `10^-OBJECTIVE_DECIMALS`. */
export function gainsOf({ alpha, beta }: Terms): Record<"debt" | "offer" | "cost", bigint> {
  // A delivery counts half of each of its two offers' weights.
  return { debt: 10n * BigInt(beta), offer: 5n * BigInt(alpha), cost: -10n * BigInt(RATE_ONE) };
}

/** Throws a SolveError at the first broken rule; otherwise returns what the plan is worth. */
export function auditSettlement(
  ledger: Ledger,
  terms: Terms,
  plan: SettlementPlan,
): Record<"objective" | "ofGoods" | "transportCost", bigint> {
  audit(
    plan.settled.length === ledger.debts.count &&
      Object.values(plan.loans).every(({ length }) => length === ledger.enterprises.count),
    "the plan is for another ledger",
  );
  const balance = new ExactSums(ledger.enterprises.count);
  const weightedDebt = auditDebts(ledger, terms, plan.settled, balance);
  if (terms.cutOff) auditOrder(ledger, plan.settled);
  const loanCosts = auditLoans(ledger, terms, plan.loans, balance);
  if (terms.secured === "yes")
    uncoveredLoans(ledger, plan).forEach((units, row) => audit(units === 0, "a loan is not covered", row));
  const { weightedGoods, transportCost } = auditDeliveries(ledger, terms, plan.deliveries, balance);
  if (tradesLots(ledger, terms)) auditLots(ledger, plan, balance);
  else audit(!plan.balancing && !plan.deliveries.quantity, "the plan is for goods in lots");
  for (let enterprise = 0; enterprise < ledger.enterprises.count; enterprise++) {
    audit(balance.isZero(enterprise), "an enterprise gives more or less than it gets", enterprise);
  }
  const issued = issuedAs("settlement", terms.amendment);
  if (issued && terms.amendment?.goal === "reduce") auditWithinIssued(plan, issued);
  const gains = gainsOf(terms);
  const ofGoods = gains.offer * weightedGoods + gains.cost * transportCost;
  return { objective: gains.debt * weightedDebt + gains.cost * loanCosts + ofGoods, ofGoods, transportCost };
}

function isWithin(amount: number, least: number, most: number): boolean {
  return Number.isSafeInteger(amount) && least <= amount && amount <= most;
}

function auditDebts({ debts }: Ledger, { parts }: Terms, settled: Float64Array, balance: ExactSums): bigint {
  const { debtor, creditor, amount, minimum, weight } = debts;
  const weighted = new ExactSums(1);
  for (let debt = 0; debt < debts.count; debt++) {
    const allowed = parts.debts
      ? isWithin(settled[debt], minimum?.[debt] ?? 0, amount[debt])
      : settled[debt] === 0;
    audit(allowed, "a debt is settled outside its bounds", debt);
    balance.add(debtor[debt], -settled[debt]);
    balance.add(creditor[debt], settled[debt]);
    weighted.addProduct(0, weight?.[debt] ?? RATE_ONE, settled[debt]);
  }
  return weighted.total(0);
}

function auditOrder({ debts, enterprises }: Ledger, settled: Float64Array): void {
  forEachLongQueue(debts, queuesOf(debts, rowNumbers(enterprises.count)), true, (queue) => {
    const firstOpen = queue.findIndex((debt) => settled[debt] < debts.amount[debt]);
    for (const debt of firstOpen < 0 ? [] : queue.subarray(firstOpen + 1))
      audit(settled[debt] === (debts.minimum?.[debt] ?? 0), "a debt is settled before an older one", debt);
  });
}

function auditWithinIssued(plan: SettlementPlan, issued: SettlementPlan): void {
  const within = (amounts: Float64Array, most: Float64Array, fault: string): void =>
    amounts.forEach((amount, row) => audit(amount <= most[row], fault, row));
  within(plan.settled, issued.settled, "a debt is settled above its issued amount");
  for (const source of SOURCES)
    within(plan.loans[source], issued.loans[source], "a loan is above its issued amount");
  const [now, before] = [plan.deliveries, issued.deliveries].map(valuesByPair);
  deliveryRows(plan.deliveries).forEach((row, place) =>
    audit(now(row) <= before(row), "a delivery is above its issued amount", place),
  );
}

const PAST_LIMIT: Record<Source, string> = {
  pool: "a loan passes its pool limit",
  targeted: "a loan passes its credit limit",
  ownFunds: "more own funds are paid than offered",
};

/** Returns what the loans cost. */
function auditLoans(ledger: Ledger, terms: Terms, loans: Loans, balance: ExactSums): bigint {
  const costs = new ExactSums(1);
  for (let enterprise = 0; enterprise < ledger.enterprises.count; enterprise++) {
    for (const source of SOURCES) {
      const units = loans[source][enterprise];
      const limit = terms.parts.loans ? limitOn(ledger, source, enterprise) : 0;
      audit(isWithin(units, 0, limit), PAST_LIMIT[source], enterprise);
      if (units === 0) continue;
      balance.add(enterprise, units);
      if (source !== "ownFunds") costs.addProduct(0, loanCostOf(ledger, terms, enterprise), units);
    }
    audit(isWithin(loans.cash[enterprise], 0, Infinity), "cash kept is negative", enterprise);
    balance.add(enterprise, -loans.cash[enterprise]);
  }
  audit(sumUnits(loans.pool) <= terms.pool, "the loans together pass the pool");
  return costs.total(0);
}

function auditDeliveries(
  ledger: Ledger,
  { parts }: Terms,
  deliveries: Deliveries,
  balance: ExactSums,
): { weightedGoods: bigint; transportCost: bigint } {
  const { supply, demand } = ledger;
  const { count, supplyRow, demandRow, value, routeCost, quantity } = deliveries;
  audit(parts.barter || count === 0, "goods are delivered in a model without barter");
  const routeOf = routeFinder(ledger);
  const weighted = new ExactSums(1);
  let transportCost = 0n;
  for (let row = 0; row < count; row++) {
    const [sold, bought] = [supplyRow[row], demandRow[row]];
    const [seller, buyer] = [supply.enterprise[sold], demand.enterprise[bought]];
    audit(isWithin(value[row], 1, Infinity) && seller !== buyer, "a delivery is empty", row);
    audit(supply.good[sold] === demand.good[bought], "a delivery is of the wrong good", row);
    audit(
      demand.price[bought] === NO_PRICE || supply.price[sold] <= demand.price[bought],
      "a delivery is too dear",
      row,
    );
    const route = routeOf(seller, buyer, supply.good[sold]);
    audit(route?.cost === routeCost[row], "a delivery is off its route", row);
    balance.add(seller, value[row]);
    balance.add(buyer, -value[row]);
    weighted.addProduct(0, supply.weight[sold], value[row]);
    weighted.addProduct(0, demand.weight[bought], value[row]);
    transportCost += freightOf(ledger, route, value[row], quantity?.[row]);
  }
  const inLots = isInLots(ledger);
  const traded = inLots ? (quantity ?? new Float64Array()) : value;
  const limitsOf = (offers: Offers): Float64Array => (inLots ? quantitiesOf(offers).quantity : offers.value);
  auditOffers(limitsOf(supply), sumByKey(supplyRow, traded, supply.count), "more is sold than offered");
  auditOffers(limitsOf(demand), sumByKey(demandRow, traded, demand.count), "more is bought than wanted");
  return { weightedGoods: weighted.total(0), transportCost };
}

function auditOffers(limits: Float64Array, traded: Float64Array, fault: string): void {
  traded.forEach((sum, row) => audit(sum <= limits[row], fault, row));
}
