import { exactAmount } from "../flow/limits";
import type { Ledger } from "../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS, sumUnits } from "../ledger/money";
import type { Amendment } from "./amendment";
import { boundOn, relaxedTerms } from "./lots/bound";
import { relaxation } from "./lots/inMoney";
import { MODELS, type Model } from "./model";
import { type LotTotals, NO_TOTALS, type Solved, type Totals } from "./outcome";
import { type AnyPlan, NO_PAYMENTS, type Plan, type RedistributionPlan, type SettlementPlan } from "./plan";
import { OBJECTIVE_DECIMALS, pricesAt, type Proof } from "./proof";
import { auditRedistribution } from "./redistribution/auditRedistribution";
import { checkRedistributionPrices, COST_STEP } from "./redistribution/checkPrices";
import type { Settings } from "./settings";
import { auditSettlement, gainsOf } from "./settlement/auditSettlement";
import { checkSettlementPrices } from "./settlement/checkPrices";
import { uncoveredLoans } from "./settlement/creditTerms";
import { audit, orRefused, type Refused } from "./solveError";
import { aroundDeliveries, modelFor, resolveTerms, type Terms, tradesLots } from "./terms";

/** A plan with its claimed proof of optimality. */
export type ProvedPlan<Found = Plan> = Pick<Solved<Found>, "plan" | "proof">;

/** Audits a plan and proves it optimal, from the ledger and the prices alone. No network is built or solved. */
export function checkPlan(
  ledger: Ledger,
  settings: Settings,
  { plan, proof }: ProvedPlan<AnyPlan>,
  amendment: Amendment | null = null,
): Solved | Refused {
  return orRefused(() => {
    const model = modelFor(ledger, settings);
    audit(isPlanOf(model, plan), "the plan is of another model");
    const terms = resolveTerms(ledger, model, settings, amendment);
    return checked(model, { plan, proof }, (proved) => appraise(ledger, terms, proved));
  });
}

function isPlanOf(model: Model, plan: AnyPlan): plan is Plan {
  return plan.kind === MODELS[model].plan;
}

export interface Appraisal {
  readonly totals: Totals;
  /** What the network decides of the objective, as a cost to be minimised, in the units of `Proof.step`. */
  readonly cost: bigint;
}

/** A plan has no totals until it has passed. Throws a SolveError at the first fault. */
export type Appraise<Found> = (proved: ProvedPlan<Found>) => Appraisal;

export function checked<Found>(
  model: Model,
  proved: ProvedPlan<Found>,
  appraise: Appraise<Found>,
): Solved<Found> {
  const start = performance.now();
  const { totals } = appraise(proved);
  const seconds = { solve: 0, verify: (performance.now() - start) / 1000 };
  return { status: "optimal", model, verified: true, ...proved, totals, seconds };
}

export function appraise(ledger: Ledger, terms: Terms, { plan, proof }: ProvedPlan): Appraisal {
  audit(plan.kind === terms.parts.plan, "the plan is of another model");
  return plan.kind === "settlement"
    ? appraiseSettlement(ledger, terms, plan, proof)
    : appraiseRedistribution(ledger, terms, plan, proof);
}

function appraiseSettlement(ledger: Ledger, terms: Terms, plan: SettlementPlan, proof: Proof): Appraisal {
  const { objective, ofGoods, transportCost } = auditSettlement(ledger, terms, plan);
  const inLots = tradesLots(ledger, terms);
  checkSettlementPrices(ledger, inLots ? aroundDeliveries(terms) : terms, plan, proof);
  audit(inLots === (proof.relaxed !== undefined), "the prices are for other goods");
  const { debts, decimals } = ledger;
  const [total, cleared] = [sumUnits(debts.amount), sumUnits(plan.settled)];
  const [cash, ownFunds] = [exactAmount(sumUnits(plan.loans.cash)), sumUnits(plan.loans.ownFunds)];
  const totals = {
    total,
    cleared,
    remaining: total - cleared,
    borrowed: cash - ownFunds,
    fromPool: sumUnits(plan.loans.pool),
    uncovered: cash > ownFunds ? sumUnits(uncoveredLoans(ledger, plan)) : 0,
    ownFunds,
    barter: sumUnits(plan.deliveries.value),
    pool: terms.pool,
    poolGain: terms.parts.loans ? poolGain(terms, proof) : 0,
    transportCost: formatTrimmed(transportCost, decimals + RATE_DECIMALS, decimals),
    objective: formatTrimmed(objective, decimals + OBJECTIVE_DECIMALS, decimals),
    ...(proof.relaxed && { lots: lotTotals(ledger, terms, plan, proof.relaxed, objective) }),
  };
  // Deliveries in lots are not in the network.
  return { totals, cost: inLots ? ofGoods - objective : -objective };
}

function lotTotals(
  ledger: Ledger,
  terms: Terms,
  plan: SettlementPlan,
  relaxed: ProvedPlan,
  objective: bigint,
): LotTotals {
  const { decimals } = ledger;
  const balancing = sumUnits((plan.balancing ?? NO_PAYMENTS).amount);
  const optimum = -appraise(relaxation(ledger), relaxedTerms(terms), relaxed).cost;
  const bound = boundOn(ledger, optimum, relaxed.proof, balancing);
  audit(objective <= bound, "the plan passes its bound");
  return { balancing, bound: formatTrimmed(bound, decimals + OBJECTIVE_DECIMALS, decimals) };
}

/** The margin of filling the pool. */
function poolGain(terms: Terms, proof: Proof): number {
  const [bank, pool] = (["bank", "pool"] as const).map((place) => BigInt(pricesAt(proof, place)[0][0]));
  const margin = gainsOf(terms).cost * BigInt(terms.loanCost) + proof.step * (pool - bank);
  return Math.max(0, Number(margin)) / 10 ** OBJECTIVE_DECIMALS;
}

function appraiseRedistribution(
  ledger: Ledger,
  terms: Terms,
  plan: RedistributionPlan,
  proof: Proof,
): Appraisal {
  const cost = auditRedistribution(ledger, terms, plan);
  // The limit comes first: the prices of a plan that passes it may be wrong for that reason alone.
  const [total, remaining] = [sumUnits(ledger.debts.amount), exactAmount(sumUnits(plan.amount))];
  checkRedistributionPrices(ledger, terms, plan, proof);
  const objective = formatTrimmed(cost, ledger.decimals + RATE_DECIMALS, ledger.decimals);
  return {
    totals: { ...NO_TOTALS, total, cleared: total - remaining, remaining, objective },
    cost: cost * COST_STEP,
  };
}
