import type { Cut } from "../../flow/network";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import { greatestCommonDivisor, NetworkBuilder } from "../networkBuilder";
import { deliveriesOf, noLoans, type SettlementPlan } from "../plan";
import type { Reduction } from "../reduction";
import { relieves, shortfallOf, type Cause } from "../shortfall";
import type { Terms } from "../terms";
import { addBarterArcs } from "./barterArcs";
import { settlementCriteria } from "./checkPrices";
import { addDebtArcs } from "./debtArcs";
import { addLoanArcs } from "./loanArcs";
import { settleOldestFirst } from "./oldestFirst";

/** Half a ten-thousandth of a ten-thousandth, the finest gain there is, in the objective's decimals. */
const FINEST_GAIN = 5;

/**
 * The one network of all five settlement models. Flow is money, from payer to payee, and costs are gains with the
 * opposite sign. Nobody has a supply: an enterprise pays exactly what it receives.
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
  const criteria = settlementCriteria(terms);
  const counted = { leastBorrowing: loanArcs?.borrowing, leastBarter: barterArcs?.purchases };
  const { network, costUnit } = builder.finish([], builder.tieBreaks(criteria, counted));

  return {
    network,
    interpret({ flow, potentials }) {
      const plan: SettlementPlan = {
        kind: "settlement",
        settled: readSettled?.(flow) ?? new Float64Array(debts.count),
        loans: loanArcs?.readLoans(network, flow) ?? noLoans(enterprises.count),
        deliveries: barterArcs?.readDeliveries(flow) ?? deliveriesOf([]),
      };
      if (terms.cutOff) settleOldestFirst(debts, plan.settled);
      const withLoans = loanArcs?.readPrices(network, potentials);
      const prices = criteria.map((criterion, rank) => ({
        criterion,
        ...(withLoans?.[rank] ?? { enterprise: potentials[rank].subarray(0, enterprises.count) }),
        ...barterArcs?.readPrices(potentials[rank]),
      }));
      return { plan, proof: { step: BigInt(costUnit) * BigInt(common * FINEST_GAIN), prices } };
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
