// What whole lots leave over is set off against debts where it can be. The rest is cash.
import { allocateNetwork, type Network } from "../../flow/network";
import { solveFlow } from "../../flow/solveFlow";
import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { Deliveries } from "../plan";
import { OBJECTIVE_DECIMALS } from "../proof";
import { reduceSettlement } from "../settlement/reduceSettlement";
import { aroundDeliveries, type Terms } from "../terms";
import { costOfCash } from "./evenOut";
import type { Link, Lots } from "./lots";
import { netSalesOf } from "./netSales";

export interface Balanced {
  readonly deliveries: Deliveries;
  /** By enterprise: what it receives in cash, or below zero what it pays. */
  readonly cash: Float64Array;
  /** The objective, less the cost of the cash. */
  readonly worth: number;
}

/** All the solves that try single changes may together have about this many arcs. */
const MOST_ARCS = 20_000;

/**
 * The search has taken the set-off as it was in the guiding plan. Where a lot is large beside the debts, it may be better
 * to do without both. So those who pay most each try a lot less, under the true set-off. Null if no plan meets the minimums.
 */
export function withLeastCash(ledger: Ledger, terms: Terms, lots: Lots): Balanced | null {
  const balance = (): Balanced | null => balanced(ledger, terms, lots);
  let best = balance();
  let tries = Math.floor(MOST_ARCS / (ledger.debts.count + ledger.enterprises.count + 200));

  function attempt(changes: readonly (readonly [Link, number])[]): boolean {
    for (const [link, more] of changes) lots.add(link, more);
    const tried = balance();
    const isBetter = tried !== null && tried.worth > (best?.worth ?? -Infinity);
    if (isBetter) best = tried;
    else for (const [link, more] of changes) lots.add(link, -more);
    return isBetter;
  }

  for (let hasGained = terms.parts.debts; hasGained;) {
    const cash = best?.cash;
    const stake = ({ seller, buyer, lotValue }: Link): number =>
      cash ? Math.max(cash[seller], -cash[buyer]) / lotValue : 1;
    const suspects = lots.links.filter(
      (link) => stake(link) > 0 && (cash ? link.lots : lots.roomOn(link)) > 0,
    );
    // With no plan yet, a minimum needs more goods.
    hasGained = suspects
      .sort((a, b) => stake(b) * b.lotValue - stake(a) * a.lotValue)
      .some((link) => tries-- > 0 && attempt([[link, cash ? -1 : 1]]));
  }
  // The plan is never worse than the deliveries that were issued, or than none.
  if (terms.amendment) attempt(lots.links.map((link) => [link, link.issued - link.lots]));
  attempt(lots.links.map((link) => [link, -link.lots]));
  return best;
}

function balanced(ledger: Ledger, terms: Terms, lots: Lots): Balanced | null {
  const deliveries = lots.deliveries();
  const net = netSalesOf(ledger, deliveries);
  const around = reduceSettlement(ledger, aroundDeliveries({ ...terms, shares: "any" }), null, net);
  const { arcCount, cost } = around.network;
  const traders = rowsWhere(net.length, (enterprise) => net[enterprise] !== 0);
  const result = solveFlow(withCashArcs(around.network, traders));
  if (result.status !== "optimal") return null;

  const cash = new Float64Array(net.length);
  traders.forEach((trader, place) => (cash[trader] = Math.sign(net[trader]) * result.flow[arcCount + place]));
  const ofSetOff =
    -cost.reduce((sum, each, arc) => sum + each * result.flow[arc], 0) *
    Number(`${around.step}e-${OBJECTIVE_DECIMALS}`);
  const ofGoods = lots.links.reduce((sum, link) => sum + link.lots * link.lotGain, 0);
  const paid = cash.reduce((sum, units) => sum + Math.max(units, 0), 0);
  return { deliveries, cash, worth: ofSetOff + ofGoods - costOfCash(lots) * paid };
}

/** A trader may settle its supply through one more node. That is minimised first, and the network's own cost then. */
function withCashArcs(network: Network, traders: Int32Array): Network {
  const { nodeCount: hub, arcCount, supply } = network;
  const wider = allocateNetwork(hub + 1, arcCount + traders.length);
  for (const column of ["supply", "tail", "head", "lower", "upper"] as const)
    wider[column].set(network[column]);
  traders.forEach((trader, place) => {
    const arc = arcCount + place;
    [wider.tail[arc], wider.head[arc]] = supply[trader] > 0 ? [trader, hub] : [hub, trader];
    wider.upper[arc] = Math.abs(supply[trader]);
    wider.cost[arc] = 1;
  });
  const own = new Float64Array(wider.arcCount);
  own.set(network.cost);
  return { ...wider, tieBreaks: [own] };
}
