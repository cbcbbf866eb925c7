import { exactAmount } from "../../flow/limits";
import type { Cut, OptimalFlow } from "../../flow/network";
import { flowCost } from "../../flow/verify";
import type { Ledger } from "../../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS, RATE_ONE, sumUnits } from "../../ledger/money";
import { greatestCommonDivisor, NetworkBuilder } from "../networkBuilder";
import type { Totals } from "../outcome";
import type { SettlementPlan } from "../plan";
import type { Reduction } from "../reduction";
import { audit } from "../solveError";
import { relieves, shortfallOf, type Cause } from "../shortfall";
import type { Terms } from "../terms";
import { auditSettlement, OBJECTIVE_DECIMALS } from "./auditSettlement";
import { addBarterArcs, deliveriesOf } from "./barterArcs";
import { addDebtArcs } from "./debtArcs";
import { addLoanArcs, noLoans } from "./loanArcs";

/** Half a ten-thousandth of a ten-thousandth, the finest gain there is, in the objective's decimals. */
const FINEST_GAIN = 5;

/**
 * The one network of all five settlement models. Flow is money, from payer to payee, and costs are gains with
 * their sign turned. Nobody has a supply: an enterprise pays exactly what it receives.
 */
export function reduceSettlement(ledger: Ledger, terms: Terms): Reduction {
  const { debts, enterprises, supply, demand, decimals } = ledger;
  const { parts, alpha, beta } = terms;
  const common = [alpha, beta].reduce(greatestCommonDivisor, RATE_ONE);
  const perRate = (2 * RATE_ONE) / common;

  const builder = new NetworkBuilder(
    enterprises.count,
    debts.count + 3 * (enterprises.count + supply.count + demand.count),
  );
  const readSettled = parts.debts ? addDebtArcs(builder, debts, (2 * beta) / common) : null;
  const loanArcs = parts.loans ? addLoanArcs(builder, ledger, terms, perRate * terms.loanCost) : null;
  const barterArcs = parts.barter
    ? addBarterArcs(builder, ledger, { gainPerWeight: alpha / common, perRouteCost: perRate })
    : null;
  const tieBreaks = [loanArcs?.borrowing, alpha === 0 ? barterArcs?.purchases : undefined];
  const { network, costUnit } = builder.finish(
    [],
    tieBreaks.filter((range) => range !== undefined),
  );
  const gainPerCost = BigInt(costUnit) * BigInt(common * FINEST_GAIN);

  function auditedTotals(plan: SettlementPlan, optimum: OptimalFlow): Totals {
    const { objective, transportCost } = auditSettlement(ledger, terms, plan);
    audit(
      objective === -flowCost(network, optimum.flow) * gainPerCost,
      "the plan is not worth the proved optimum",
    );

    const [total, cleared] = [sumUnits(debts.amount), sumUnits(plan.settled)];
    const poolPrice = loanArcs?.poolPrice(network, optimum) ?? 0;
    return {
      total,
      cleared,
      remaining: total - cleared,
      borrowed: exactAmount(sumUnits(plan.loans.cash)),
      barter: sumUnits(plan.deliveries.value),
      pool: terms.pool,
      poolGain: (poolPrice * Number(gainPerCost)) / 10 ** OBJECTIVE_DECIMALS,
      transportCost: formatTrimmed(transportCost, decimals + RATE_DECIMALS, decimals),
      objective: formatTrimmed(objective, decimals + OBJECTIVE_DECIMALS, decimals),
    };
  }

  return {
    network,
    interpret(optimum) {
      const { flow } = optimum;
      const plan: SettlementPlan = {
        kind: "settlement",
        settled: readSettled?.(flow) ?? new Float64Array(debts.count),
        loans: loanArcs?.readLoans(network, flow) ?? noLoans(enterprises.count),
        deliveries: barterArcs?.readDeliveries(flow) ?? deliveriesOf([]),
      };
      return { plan, audit: () => auditedTotals(plan, optimum) };
    },
    explain(cuts) {
      // With loans anyone may keep cash, so only a lack of money makes sense to the reader.
      const cut = cuts.find(({ side }) => parts.loans && side === "deficit") ?? cuts[0];
      const causes = pressingMinimums(ledger, cut);
      return shortfallOf(network, cut, { code: "minimums", knownNodes: enterprises.count, decimals, causes });
    },
  };
}

function pressingMinimums({ debts: { debtor, creditor, minimum } }: Ledger, cut: Cut): Cause[] {
  const causes: Cause[] = [];
  minimum?.forEach((units, debt) => {
    if (units > 0 && relieves(cut, creditor[debt], debtor[debt])) {
      causes.push({ kind: "minimum", from: debtor[debt], to: creditor[debt], units });
    }
  });
  return causes;
}
