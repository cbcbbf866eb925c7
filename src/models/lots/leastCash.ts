// What whole lots leave over is set off against debts where it can be. The rest is cash.
import { allocateNetwork, type Network } from "../../flow/network";
import { solveFlow } from "../../flow/solveFlow";
import { groupBy, rowsWhere } from "../../ledger/grouping";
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
/** The share of a lot that is paid in cash. */
const PLAINLY_TOO_LARGE = 0.25;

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

  /** Those whose ends have most cash between them come first. With no plan yet, all that could have a lot more. */
  function suspects(): Link[] {
    const cash = best?.cash;
    if (!cash) return lots.links.filter((link) => lots.roomOn(link) > 0);
    return lots.links
      .filter((link) => link.lots > 0 && stakeOf(link, cash) > 0)
      .sort((a, b) => stakeOf(b, cash) - stakeOf(a, cash));
  }

  if (terms.parts.debts) {
    // However large the round, there is time to try all the plainest cases together.
    const plainest = suspects().filter(
      (link) => best && stakeOf(link, best.cash) > PLAINLY_TOO_LARGE * link.lotValue,
    );
    const oneEach = groupBy(plainest, ({ buyer }) => buyer).map(([link]) => [link, -1] as const);
    if (oneEach.length > 1) attempt(oneEach);
    while (suspects().some((link) => tries-- > 0 && attempt([[link, best ? -1 : 1]])));
  }
  // The plan is never worse than the deliveries that were issued, or than none.
  if (terms.amendment) attempt(lots.links.map((link) => [link, link.issued - link.lots]));
  attempt(lots.links.map((link) => [link, -link.lots]));
  return best;
}

function stakeOf({ seller, buyer }: Link, cash: Float64Array): number {
  return Math.max(cash[seller], -cash[buyer]);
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
