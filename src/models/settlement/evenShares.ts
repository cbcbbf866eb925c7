/*
 * The last tie-break: of the optimal flows, the one with the most gain in bands (bands.ts).
 *
 * It is one more solve, on the arcs that the earlier stages leave free. Each debtor is split in two nodes, joined by
 * its bands, and its debts leave from the second. The bands' gains fall, so the solver fills them in order.
 */
import { freeArcs } from "../../flow/freeArcs";
import type { Network, OptimalFlow } from "../../flow/network";
import { solveFlow } from "../../flow/solveFlow";
import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { NetworkBuilder } from "../networkBuilder";
import { audit } from "../solveError";
import { BANDS, bandStart, lastGain, nextGain } from "./bands";

export interface EvenShares extends OptimalFlow {
  /** By enterprise: what a unit settled gains at the margin, from the gain of its next unit to that of its last. */
  readonly band: Float64Array;
}

/** The first arcs of the network must be the ledger's debts. The potentials gain one more set. */
export function shareEvenly(
  { debts, enterprises }: Ledger,
  whole: Network,
  optimum: OptimalFlow,
): EvenShares {
  const { nodeCount, tail, head, lower, upper } = whole;
  const { count } = enterprises;
  const free = freeArcs(whole, optimum.potentials);
  const flow = optimum.flow.slice();
  const owes = sumByKey(debts.debtor, debts.amount, count);
  const paid = (): Float64Array => sumByKey(debts.debtor, flow.subarray(0, debts.count), count);

  // A free arc carries its flow above its lower bound. What all the other flow leaves over is a supply.
  const builder = new NetworkBuilder(nodeCount + count, free.length + count);
  const supply = new Float64Array(nodeCount + count);
  const undecided = new Float64Array(count);
  for (const arc of free) {
    const isDebt = arc < debts.count;
    builder.addArc(isDebt ? nodeCount + tail[arc] : tail[arc], head[arc], upper[arc] - lower[arc], 0);
    if (isDebt) undecided[tail[arc]] += upper[arc] - lower[arc];
    supply[tail[arc]] += flow[arc] - lower[arc];
    supply[head[arc]] -= flow[arc] - lower[arc];
    flow[arc] = lower[arc];
  }
  paid().forEach((least, debtor) => {
    const most = least + undecided[debtor];
    for (let band = 0; band < BANDS && least < most; band++) {
      const width =
        Math.min(bandStart(owes[debtor], band + 1), most) - Math.max(bandStart(owes[debtor], band), least);
      if (width > 0) builder.addArc(debtor, nodeCount + debtor, width, band - BANDS);
    }
  });

  const { network, costUnit } = builder.finish(supply, []);
  const result = solveFlow(network);
  audit(result.status === "optimal", "even shares lost the optimum");
  free.forEach((arc, place) => (flow[arc] += result.flow[place]));

  const potential = result.potentials[0].map((price) => price * costUnit);
  // Bands that the free debts cannot reach have no arcs, so the potentials alone may put the gain outside its range.
  const band = paid().map((units, debtor) => {
    const gain = potential[debtor] - potential[nodeCount + debtor];
    return Math.max(nextGain(owes[debtor], units), Math.min(gain, lastGain(owes[debtor], units)));
  });
  return { flow, potentials: [...optimum.potentials, potential.subarray(0, nodeCount)], band };
}
