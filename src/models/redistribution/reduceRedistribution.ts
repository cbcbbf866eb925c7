import type { Cut } from "../../flow/network";
import { groupRows, rowNumbers, rowsWhere } from "../../ledger/grouping";
import { netDebtOf, type Ledger } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { issuedAs, splitAtIssued, type IssuedArcs } from "../amendment";
import { NetworkBuilder, unlimitedAbove } from "../networkBuilder";
import { findPair } from "../plan";
import type { Reduction } from "../reduction";
import { relieves, shortfallOf, type Cause } from "../shortfall";
import type { Terms } from "../terms";
import { COST_STEP, redistributionCriteria } from "./checkPrices";
import { addHub } from "./hub";
import { NewDebts } from "./newDebts";
import { addIssuedPairs, addListedPairs, addPresentPairs, type NetworkInProgress } from "./pairArcs";
import { addRangeTree } from "./rangeTree";

/**
 * Each enterprise supplies its net debt, and flow is the debt that replaces the old. Under the rule `any`, the
 * `routed` debtors reach unlisted creditors through the exact range tree, and the others through the cheap hub.
 */
export function reduceRedistribution(ledger: Ledger, terms: Terms, routed = new Int32Array()): Reduction {
  const { enterprises, decimals } = ledger;
  const rule = terms.newDebts;
  const netDebt = netDebtOf(ledger);
  const shared = startNetwork(ledger, netDebt);
  const { builder, outlet } = shared;

  const freePairs = addListedPairs(shared, (cost) => cost === 0);
  addListedPairs(shared, (cost) => cost > 0);
  if (rule !== "any") addPresentPairs(shared, rule === "none");
  const issued = issuedAs("redistribution", terms.amendment);
  if (rule === "any" && issued) addIssuedPairs(shared, issued);
  const pairs = { start: freePairs.start, end: builder.arcCount };
  const isRouted = new Set(routed);
  const unrouted = rowsWhere(enterprises.count, (debtor) => !isRouted.has(debtor));
  const hub = rule === "any" ? addHub(shared, unrouted) : null;
  const tree = rule === "any" && routed.length > 0 ? addRangeTree(shared, routed) : null;
  const criteria = redistributionCriteria(ledger, terms);
  const tieBreaks = builder.tieBreaks(criteria, { leastFreeDebt: freePairs });
  const { network: whole, costUnit } = builder.finish(netDebt, tieBreaks);
  const ownerOf = new Int32Array(whole.nodeCount);
  outlet.forEach((node, enterprise) => (ownerOf[node] = enterprise));
  const pairOf = (arc: number): [number, number] => [ownerOf[whole.tail[arc]], whole.head[arc]];
  const issuedOn = (arc: number): number => issued?.amount[findPair(issued, ...pairOf(arc))] ?? 0;
  const lines: IssuedArcs[] = [
    { criterion: "leastChange", arcs: pairs, issued: (place) => issuedOn(pairs.start + place) },
    ...[hub, tree].flatMap((way): IssuedArcs[] =>
      way ? [{ criterion: "leastChange", arcs: way.entries, issued: () => 0 }] : [],
    ),
  ];
  const { network, join } = splitAtIssued(whole, criteria, lines, terms.amendment);

  return {
    network,
    interpret({ flow: split, potentials }) {
      const flow = join(split);
      const newDebts = new NewDebts();
      const stuck = hub?.read(flow, newDebts) ?? [];
      if (stuck.length > 0) {
        // Routing the debtors that the hub could not serve is usually enough. Routing all who have a listed pair
        // always is.
        const toRoute = Int32Array.from(routed.length === 0 ? stuck : new Set(ledger.limits.debtor));
        return { tighten: () => reduceRedistribution(ledger, terms, toRoute) };
      }
      tree?.read(flow, newDebts);
      for (let arc = pairs.start; arc < pairs.end; arc++)
        if (flow[arc] > 0) newDebts.add(...pairOf(arc), flow[arc]);

      const prices = criteria.map((criterion, rank) => ({
        criterion,
        enterprise: potentials[rank].slice(0, enterprises.count),
        debtLimit: Float64Array.from(outlet, (node) => potentials[rank][node]),
      }));
      return { plan: newDebts.toPlan(ledger), proof: { step: BigInt(costUnit) * COST_STEP, prices } };
    },
    explain: ([cut]) =>
      shortfallOf(network, cut, {
        code: "limits",
        knownNodes: enterprises.count,
        decimals,
        causes: bindingLimits(shared, cut),
      }),
  };
}

function startNetwork(ledger: Ledger, netDebt: Float64Array): NetworkInProgress {
  const { debts, limits, enterprises } = ledger;
  const builder = new NetworkBuilder(enterprises.count, debts.count + limits.count + 3 * enterprises.count);
  const allNetDebt = sumUnits(netDebt.filter((amount) => amount > 0));
  const unlimited = unlimitedAbove(allNetDebt);
  const outlet = rowNumbers(enterprises.count);
  enterprises.debtLimit.forEach((limit, enterprise) => {
    if (limit >= allNetDebt) return;
    outlet[enterprise] = builder.addNodes();
    builder.addArc(enterprise, outlet[enterprise], limit, 0);
  });
  return { builder, ledger, listed: groupRows(limits.debtor, enterprises.count), outlet, unlimited };
}

function bindingLimits({ ledger: { enterprises, limits }, outlet }: NetworkInProgress, cut: Cut): Cause[] {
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
