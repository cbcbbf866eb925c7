/*
 * The last tie-break: of the optimal flows, the one with the most gain in bands (bands.ts).
 *
 * It is one more solve, on the arcs that the earlier stages leave free. A debtor is split in two nodes, joined by its
 * bands, and its debts leave from the second. The bands' gains fall, so the solver fills them in order. Most debtors can
 * reach only a few bands, and one that stays within a single band is not split: its debts carry that band's gain.
 */
import { freeArcs } from "../../flow/freeArcs";
import type { Network, OptimalFlow } from "../../flow/network";
import { solveFlow } from "../../flow/solveFlow";
import { rowNumbers, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { NetworkBuilder } from "../networkBuilder";
import { audit } from "../solveError";
import { BANDS, bandStart, lastGain, nextGain } from "./bands";

export interface EvenShares extends OptimalFlow {
  /** By enterprise: what a unit settled gains at the margin, from the gain of its next unit to that of its last. */
  readonly band: Float64Array;
}

/** By debtor: all that it owes, what it pays so far, and the range that the free arcs leave to that. */
type Shares = Record<"owes" | "paid" | "least" | "most", Float64Array>;

/** The first arcs of the network must be the ledger's debts. The potentials gain one more set. */
export function shareEvenly(
  { debts, enterprises }: Ledger,
  whole: Network,
  optimum: OptimalFlow,
): EvenShares {
  const free = freeArcs(whole, optimum.potentials);
  const flow = optimum.flow.slice();
  const byDebtor = (amounts: Float64Array): Float64Array =>
    sumByKey(debts.debtor, amounts, enterprises.count);
  const [owes, paid] = [debts.amount, flow].map(byDebtor);
  const shares = { owes, paid, ...reachOf(whole, flow, free, debts.count, paid) };

  const builder = new NetworkBuilder(whole.nodeCount, free.length + 4 * enterprises.count);
  const { outlet, ownGain } = splitDebtors(builder, shares);
  const start: number[] = [];
  for (let place = 0; place < free.length; place++) {
    const arc = free[place];
    const tail = whole.tail[arc];
    const isDebt = arc < debts.count;
    const span = whole.upper[arc] - whole.lower[arc];
    builder.addArc(isDebt ? outlet[tail] : tail, whole.head[arc], span, isDebt ? -ownGain[tail] : 0);
    start.push(flow[arc] - whole.lower[arc]);
  }
  outlet.forEach((node, debtor) => node !== debtor && addBands(builder, shares, debtor, node, start));

  const { network, costUnit } = builder.finish([], []);
  const result = solveFrom(network, Float64Array.from(start));
  free.forEach((arc, place) => (flow[arc] = whole.lower[arc] + result.flow[place]));

  const potential = result.potentials[0].map((price) => price * costUnit);
  // Bands that the free debts cannot reach have no arcs, so the potentials alone may put the gain outside its range.
  const band = byDebtor(flow).map((units, debtor) => {
    const gain = ownGain[debtor] + potential[debtor] - potential[outlet[debtor]];
    return Math.max(nextGain(owes[debtor], units), Math.min(gain, lastGain(owes[debtor], units)));
  });
  return { flow, potentials: [...optimum.potentials, potential.subarray(0, whole.nodeCount)], band };
}

/** By debtor: the node that its debts leave from, and their gain if that is its own node. */
function splitDebtors(
  builder: NetworkBuilder,
  { owes, least, most }: Shares,
): { outlet: Int32Array; ownGain: Float64Array } {
  const outlet = rowNumbers(owes.length);
  const ownGain = new Float64Array(owes.length);
  for (let debtor = 0; debtor < owes.length; debtor++) {
    if (least[debtor] === most[debtor]) continue;
    const gain = nextGain(owes[debtor], least[debtor]);
    if (gain === lastGain(owes[debtor], most[debtor])) ownGain[debtor] = gain;
    else outlet[debtor] = builder.addNodes();
  }
  return { outlet, ownGain };
}

/** Also adds to `start` what each band carries so far. */
function addBands(
  builder: NetworkBuilder,
  shares: Shares,
  debtor: number,
  outlet: number,
  start: number[],
): void {
  const owes = shares.owes[debtor];
  const most = shares.most[debtor];
  for (let from = shares.least[debtor], band = BANDS - nextGain(owes, from); from < most; band++) {
    const width = Math.min(bandStart(owes, band + 1), most) - from;
    if (width === 0) continue;
    builder.addArc(debtor, outlet, width, band - BANDS);
    start.push(Math.max(0, Math.min(shares.paid[debtor] - from, width)));
    from += width;
  }
}

/** Gives the network the supplies under which `start` is feasible. */
function solveFrom(network: Network, start: Float64Array): OptimalFlow {
  const { supply, tail, head } = network;
  for (let arc = 0; arc < start.length; arc++) {
    supply[tail[arc]] += start[arc];
    supply[head[arc]] -= start[arc];
  }
  const result = solveFlow(network, { hint: { flow: start } });
  audit(result.status === "optimal", "even shares lost the optimum");
  return result;
}

/**
 * Bounds what each debtor can pay: by its own free debts, and by its other free arcs, since it pays out what comes in.
 * The second bound is one unit wider than that. It then never holds the flow back, and so has no part in the prices.
 */
function reachOf(
  { nodeCount, tail, head, lower, upper }: Network,
  flow: Float64Array,
  free: Int32Array,
  debtCount: number,
  paid: Float64Array,
): Record<"least" | "most", Float64Array> {
  const [less, more, lessIn, moreIn] = [0, 0, 1, 1].map((units) => new Float64Array(nodeCount).fill(units));
  for (let place = 0; place < free.length; place++) {
    const arc = free[place];
    const down = flow[arc] - lower[arc];
    const up = upper[arc] - flow[arc];
    const isDebt = arc < debtCount;
    (isDebt ? less : moreIn)[tail[arc]] += down;
    (isDebt ? more : lessIn)[tail[arc]] += up;
    lessIn[head[arc]] += down;
    moreIn[head[arc]] += up;
  }
  return {
    least: paid.map((units, debtor) => units - Math.min(less[debtor], lessIn[debtor])),
    most: paid.map((units, debtor) => units + Math.min(more[debtor], moreIn[debtor])),
  };
}
