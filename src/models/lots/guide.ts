// The plans in money that the search for lots starts from.
import { solveFlow } from "../../flow/solveFlow";
import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { ProvedPlan } from "../checkPlan";
import { paymentRows, type SettlementPlan } from "../plan";
import type { Reduction } from "../reduction";
import { reduceSettlement } from "../settlement/reduceSettlement";
import { audit } from "../solveError";
import type { Terms } from "../terms";
import { inMoney, openPrices } from "./inMoney";
import { netSalesOf } from "./netSales";

const REPRICINGS = 3;

/** A plan in which each demand gets about the quantity that it wants. `first` says what each pays at first. */
export function guideFrom(ledger: Ledger, terms: Terms, first: SettlementPlan): SettlementPlan {
  let plan = first;
  let prices = openPrices(ledger).lowest;
  for (let step = 0; step < REPRICINGS; step++) {
    prices = meanPrices(ledger, plan, prices);
    plan = optimumOf(reduceSettlement(inMoney(ledger, prices), terms, null))?.plan ?? plan;
  }
  return plan;
}

/** The issued prices and payments hold, so that whoever the withdrawal does not reach stays just as it signed. */
export function amendingGuide(ledger: Ledger, terms: Terms, issued: SettlementPlan): SettlementPlan {
  const money = inMoney(ledger, meanPrices(ledger, issued, openPrices(ledger).lowest));
  const net = netSalesOf(ledger, issued.deliveries);
  const cash = new Float64Array(net.length);
  for (const { payer, payee, amount } of paymentRows(issued.balancing)) {
    if (net[payer] === 0 || net[payee] === 0) continue;
    cash[payer] += amount;
    cash[payee] -= amount;
  }
  const solved = (surplus?: Float64Array): SettlementPlan | undefined =>
    optimumOf(reduceSettlement(money, terms, null, surplus))?.plan;
  return solved(cash) ?? solved() ?? issued;
}

/** By demand. One that has bought nothing keeps its price from `before`. */
function meanPrices(
  { supply, demand }: Ledger,
  { deliveries }: SettlementPlan,
  before: Float64Array,
): Float64Array {
  const { supplyRow, demandRow, value } = deliveries;
  const paid = sumByKey(demandRow, value, demand.count);
  const bought = sumByKey(
    demandRow,
    value.map((units, row) => units / supply.price[supplyRow[row]]),
    demand.count,
  );
  return before.map((price, row) => (paid[row] > 0 ? paid[row] / bought[row] : price));
}

/** Not verified here. The relaxation is checked with the plan that it bounds, and the others only guide the search. */
export function optimumOf(reduction: Reduction): ProvedPlan<SettlementPlan> | null {
  const result = solveFlow(reduction.network);
  return result.status === "optimal" ? settlementOf(reduction.interpret(result)) : null;
}

export function settlementOf(meaning: ReturnType<Reduction["interpret"]>): ProvedPlan<SettlementPlan> {
  audit("plan" in meaning && meaning.plan.kind === "settlement", "a settlement is of another model");
  return { plan: meaning.plan, proof: meaning.proof };
}
