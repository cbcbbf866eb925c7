import type { Cut, Hint, Network } from "../../flow/network";
import type { Debts } from "../../ledger/debts";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import { issuedAs, splitAtIssued, type IssuedArcs } from "../amendment";
import type { ProvedPlan } from "../checkPlan";
import { greatestCommonDivisor, NetworkBuilder } from "../networkBuilder";
import { deliveriesOf, noLoans, type SettlementPlan } from "../plan";
import type { Proof } from "../proof";
import type { Reduction } from "../reduction";
import { relieves, shortfallOf, type Cause } from "../shortfall";
import type { Terms } from "../terms";
import { addBarterArcs } from "./barterArcs";
import { settlementCriteria } from "./checkPrices";
import { shareEvenly } from "./evenShares";
import { addLoanArcs, type LoanArcs } from "./loanArcs";

/** Half a ten-thousandth of a ten-thousandth, the finest gain there is, in the objective's decimals. */
const FINEST_GAIN = 5;

/**
 * The one network of all five settlement models. Flow is money, from payer to payee, and costs are gains with the
 * opposite sign. Nobody has a supply: an enterprise pays exactly what it receives. Opposite debts
 * are not netted first, since that can lose the optimum. Only deliveries that are given leave each a `surplus` to pay on.
 */
export function reduceSettlement(
  ledger: Ledger,
  terms: Terms,
  near: ProvedPlan | null,
  surplus?: Float64Array,
): Reduction & Pick<Proof, "step"> {
  const { debts, enterprises, supply, demand, decimals } = ledger;
  const { parts, alpha, beta, amendment } = terms;
  const issued = issuedAs("settlement", amendment);
  const common = [alpha, beta].reduce(greatestCommonDivisor, RATE_ONE);
  const perRate = (2 * RATE_ONE) / common;

  const otherArcs = parts.loans || parts.barter ? 3 * (enterprises.count + supply.count + demand.count) : 0;
  const builder = new NetworkBuilder(enterprises.count, debts.count + otherArcs);
  // Under secured lending, debts and loans reach an enterprise through a second node, its cover.
  const intake = terms.secured === "yes" ? builder.addNodes(enterprises.count) : 0;
  const debtArcs = builder.addRange(
    () => parts.debts && addDebtArcs(builder, debts, (2 * beta) / common, intake),
  );
  const loanArcs = parts.loans ? addLoanArcs(builder, ledger, terms, { perRate, intake }, surplus) : null;
  const barterCosts = { gainPerWeight: alpha / common, perRouteCost: perRate };
  const barterArcs = parts.barter ? addBarterArcs(builder, ledger, barterCosts, issued?.deliveries) : null;
  const criteria = settlementCriteria(ledger, terms);
  const linear = criteria.filter((criterion) => criterion !== "evenShares");
  const counted = {
    leastBorrowing: loanArcs?.borrowing,
    leastBarter: barterArcs?.purchases,
    leastOwnFunds: loanArcs?.ownFunds,
  };
  const { network: whole, costUnit } = builder.finish(surplus ?? [], builder.tieBreaks(linear, counted));
  const lines: IssuedArcs[] = [
    { criterion: "leastChange", arcs: debtArcs, issued: (debt) => issued?.settled[debt] ?? 0 },
    ...(loanArcs?.lines ?? []),
    ...(barterArcs?.lines ?? []),
  ];
  const { network, join } = splitAtIssued(whole, linear, lines, amendment);
  const step = BigInt(costUnit) * BigInt(common * FINEST_GAIN);

  return {
    network,
    step,
    hint: near ? hintFrom(near, network, step, loanArcs) : undefined,
    interpret(optimum) {
      const even = terms.shares === "even" ? shareEvenly(ledger, network, optimum) : null;
      const { potentials } = even ?? optimum;
      const flow = join((even ?? optimum).flow);
      const plan: SettlementPlan = {
        kind: "settlement",
        settled: parts.debts ? flow.subarray(0, debts.count) : new Float64Array(debts.count),
        loans: loanArcs?.readLoans(flow) ?? noLoans(enterprises.count),
        deliveries: barterArcs?.readDeliveries(flow) ?? deliveriesOf([]),
      };
      const withLoans = loanArcs?.readPrices(network, potentials);
      const prices = criteria.map((criterion, rank) => ({
        criterion,
        ...(withLoans?.[rank] ?? { enterprise: potentials[rank].subarray(0, enterprises.count) }),
        ...barterArcs?.readPrices(potentials[rank]),
        ...(criterion === "evenShares" && { band: even?.band }),
      }));
      return { plan, proof: { step, prices } };
    },
    explain(cuts) {
      // With loans anyone may keep cash, so only a lack of money makes sense to the reader.
      const cut = cuts.find(({ side }) => parts.loans && side === "deficit") ?? cuts[0];
      const causes = pressingMinimums(ledger, cut, intake);
      return shortfallOf(network, cut, { code: "minimums", knownNodes: enterprises.count, decimals, causes });
    },
  };
}

function hintFrom(
  { plan, proof }: ProvedPlan,
  network: Network,
  step: bigint,
  loanArcs: LoanArcs | null,
): Hint | undefined {
  const [prices] = proof.prices;
  if (plan.kind !== "settlement" || !prices.enterprise) return undefined;
  const hint = { flow: new Float64Array(network.arcCount), potential: new Float64Array(network.nodeCount) };
  hint.flow.set(plan.settled);
  hint.potential.set(prices.enterprise);
  loanArcs?.fillHint(hint, plan, prices);
  const scale = Number(proof.step) / Number(step);
  return { ...hint, potential: hint.potential.map((price) => Math.round(price * scale)) };
}

function addDebtArcs(builder: NetworkBuilder, debts: Debts, gainPerWeight: number, intake: number): void {
  const { debtor, creditor, amount, weight, minimum } = debts;
  builder.addArcs({
    tail: debtor,
    head: intake === 0 ? creditor : creditor.map((enterprise) => intake + enterprise),
    lower: minimum,
    upper: amount,
    cost: weight?.map((each) => -gainPerWeight * each) ?? -gainPerWeight * RATE_ONE,
  });
}

function pressingMinimums(
  { debts: { debtor, creditor, minimum } }: Ledger,
  cut: Cut,
  intake: number,
): Cause[] {
  const causes: Cause[] = [];
  minimum?.forEach((units, debt) => {
    if (units > 0 && relieves(cut, intake + creditor[debt], debtor[debt])) {
      causes.push({ kind: "minimum", from: debtor[debt], to: creditor[debt], units });
    }
  });
  return causes;
}
