import { exactAmount } from "../flow/limits";
import type { Network } from "../flow/network";
import { flowCost, verifyFlow } from "../flow/verify";
import type { Input, Ledger } from "../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS, sumUnits } from "../ledger/money";
import type { Amendment } from "./amendment";
import { MODELS, type Model } from "./model";
import type { Solved, Totals } from "./outcome";
import type { RedistributionPlan, SettlementPlan } from "./plan";
import { checkShape, OBJECTIVE_DECIMALS, pricesAt, type Proof } from "./proof";
import { auditRedistribution } from "./redistribution/auditRedistribution";
import { checkRedistributionPrices, COST_STEP } from "./redistribution/checkPrices";
import type { Settings } from "./settings";
import { auditSettlement, gainsOf } from "./settlement/auditSettlement";
import { checkSettlementPrices } from "./settlement/checkPrices";
import { uncoveredLoans } from "./settlement/creditTerms";
import { accept, audit, orRefused, type Refused } from "./solveError";
import { modelFor, resolveTerms, type Terms } from "./terms";

/** A plan with its claimed proof of optimality. */
export type ProvedPlan = Pick<Solved, "plan" | "proof">;

/** Audits a plan and proves it optimal, from the input and the prices alone. No network is built or solved. */
export function checkPlan(
  input: Input,
  settings: Settings,
  proved: ProvedPlan,
  amendment: Amendment | null = null,
): Solved | Refused {
  return orRefused(() => {
    const start = performance.now();
    const model = modelFor(input, settings);
    const { totals } = appraise(input, model, settings, proved, amendment);
    const seconds = { solve: 0, verify: (performance.now() - start) / 1000 };
    const { plan, proof } = proved;
    return { status: "optimal", model, verified: true, plan, proof, totals, seconds };
  });
}

interface Appraisal {
  readonly totals: Totals;
  /** The objective as a cost to be minimised, in the units of `Proof.step`. */
  readonly cost: bigint;
}

/** A plan has no totals until it has passed. Throws a SolveError at the first fault. */
export function appraise(
  input: Input,
  model: Model,
  settings: Settings,
  { plan, proof }: ProvedPlan,
  amendment: Amendment | null,
): Appraisal {
  audit(plan.kind === MODELS[model].plan, "the plan is of another model");
  if (input.kind === "network" || plan.kind === "circulation") {
    audit(input.kind === "network" && plan.kind === "circulation", "the plan is for other input");
    return appraiseFlow(input.network, plan.flow, proof);
  }
  const terms = resolveTerms(input.ledger, model, settings, amendment);
  return plan.kind === "settlement"
    ? appraiseSettlement(input.ledger, terms, plan, proof)
    : appraiseRedistribution(input.ledger, terms, plan, proof);
}

const NO_TOTALS: Totals = {
  total: 0,
  cleared: 0,
  remaining: 0,
  borrowed: 0,
  fromPool: 0,
  uncovered: 0,
  ownFunds: 0,
  barter: 0,
  pool: 0,
  poolGain: 0,
  transportCost: "0",
  objective: "0",
};

function appraiseSettlement(ledger: Ledger, terms: Terms, plan: SettlementPlan, proof: Proof): Appraisal {
  const { objective, transportCost } = auditSettlement(ledger, terms, plan);
  checkSettlementPrices(ledger, terms, plan, proof);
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
  };
  return { totals, cost: -objective };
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

/** A bare network is the user's own, so the verifier is its whole audit. */
function appraiseFlow(network: Network, flow: Float64Array, proof: Proof): Appraisal {
  checkShape(proof, ["objective"], { node: network.nodeCount });
  accept(verifyFlow(network, { flow, potentials: pricesAt(proof, "node") }));
  const cost = flowCost(network, flow);
  return { totals: { ...NO_TOTALS, objective: String(cost) }, cost };
}
