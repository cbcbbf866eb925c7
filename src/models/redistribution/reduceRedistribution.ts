import { exactAmount } from "../../flow/limits";
import type { Cut } from "../../flow/network";
import { flowCost } from "../../flow/verify";
import { groupRows, rowNumbers, rowsWhere, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS, sumUnits } from "../../ledger/money";
import { NetworkBuilder } from "../networkBuilder";
import type { Totals } from "../outcome";
import type { RedistributionPlan } from "../plan";
import { NO_TOTALS, type Reduction } from "../reduction";
import { audit } from "../solveError";
import type { NewDebtRule } from "../settings";
import { relieves, shortfallOf, type Cause } from "../shortfall";
import { auditRedistribution } from "./auditRedistribution";
import { addHub } from "./hub";
import { NewDebts } from "./newDebts";
import { addListedPairs, addPresentPairs, type RedistributionNetwork } from "./pairArcs";
import { addRangeTree } from "./rangeTree";

/**
 * Each enterprise supplies its net debt, and flow is the debt that replaces the old. Under the rule `any`, the
 * `routed` debtors reach unlisted creditors through the exact range tree, and the others through the cheap hub.
 */
export function reduceRedistribution(ledger: Ledger, rule: NewDebtRule, routed: Int32Array): Reduction {
  const { debts, enterprises, decimals } = ledger;
  const owed = sumByKey(debts.creditor, debts.amount, enterprises.count);
  const netDebt = sumByKey(debts.debtor, debts.amount, enterprises.count).map(
    (owes, index) => owes - owed[index],
  );
  const layout = layOut(ledger, netDebt);
  const { builder, outlet } = layout;

  const freePairs = addListedPairs(layout, (cost) => cost === 0);
  addListedPairs(layout, (cost) => cost > 0);
  if (rule !== "any") addPresentPairs(layout, rule === "none");
  const pairsEnd = builder.arcCount;
  const isRouted = new Set(routed);
  const unrouted = rowsWhere(enterprises.count, (debtor) => !isRouted.has(debtor));
  const readHub = rule === "any" ? addHub(layout, unrouted) : null;
  const readTree = rule === "any" && routed.length > 0 ? addRangeTree(layout, routed) : null;
  // A debt that costs nothing could otherwise be left standing for no reason.
  const { network, costUnit } = builder.finish(netDebt, freePairs.end > freePairs.start ? [freePairs] : []);

  function auditedTotals(plan: RedistributionPlan, flow: Float64Array): Totals {
    const [total, remaining] = [sumUnits(debts.amount), exactAmount(sumUnits(plan.amount))];
    const cost = auditRedistribution(ledger, rule, plan);
    audit(cost === flowCost(network, flow) * BigInt(costUnit), "the plan does not cost the proved optimum");
    const objective = formatTrimmed(cost, decimals + RATE_DECIMALS, decimals);
    return { ...NO_TOTALS, total, cleared: total - remaining, remaining, objective };
  }

  return {
    network,
    interpret({ flow }) {
      const newDebts = new NewDebts();
      if (readHub) {
        const stuck = readHub(flow, newDebts);
        // Routing the stuck debtors is mostly enough. Routing all who have a listed pair always is.
        if (stuck.length > 0) {
          return {
            debtorsToRoute: Int32Array.from(routed.length === 0 ? stuck : new Set(ledger.limits.debtor)),
          };
        }
      }
      readTree?.(flow, newDebts);
      const ownerOf = new Int32Array(network.nodeCount);
      outlet.forEach((node, enterprise) => (ownerOf[node] = enterprise));
      for (let arc = freePairs.start; arc < pairsEnd; arc++) {
        if (flow[arc] > 0) newDebts.add(ownerOf[network.tail[arc]], network.head[arc], flow[arc]);
      }

      const plan = newDebts.toPlan(ledger);
      return { plan, audit: () => auditedTotals(plan, flow) };
    },
    explain: ([cut]) =>
      shortfallOf(network, cut, {
        code: "limits",
        knownNodes: enterprises.count,
        decimals,
        causes: bindingLimits(layout, cut),
      }),
  };
}

function layOut(ledger: Ledger, netDebt: Float64Array): RedistributionNetwork {
  const { debts, limits, enterprises } = ledger;
  const builder = new NetworkBuilder(enterprises.count, debts.count + limits.count + 3 * enterprises.count);
  const unlimited = sumUnits(netDebt.filter((amount) => amount > 0));
  const outlet = rowNumbers(enterprises.count);
  enterprises.debtLimit.forEach((limit, enterprise) => {
    if (limit >= unlimited) return;
    outlet[enterprise] = builder.addNodes();
    builder.addArc(enterprise, outlet[enterprise], limit, 0);
  });
  return { builder, ledger, listed: groupRows(limits.debtor, enterprises.count), outlet, unlimited };
}

function bindingLimits(
  { ledger: { enterprises, limits }, outlet }: RedistributionNetwork,
  cut: Cut,
): Cause[] {
  const causes: Cause[] = [];
  enterprises.debtLimit.forEach((units, from) => {
    if (relieves(cut, from, outlet[from])) causes.push({ kind: "debt-limit", from, to: null, units });
  });
  limits.limit.forEach((units, row) => {
    const [from, to] = [limits.debtor[row], limits.creditor[row]];
    if (relieves(cut, outlet[from], to)) causes.push({ kind: "pair-limit", from, to, units });
  });
  return causes;
}
