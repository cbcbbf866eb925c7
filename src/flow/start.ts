import type { CostScale } from "./costScaling";
import { estimatePotentials } from "./estimate";
import { MAX_AMOUNT } from "./limits";
import type { Network } from "./network";

/** Fewer arcs than this are solved too soon for an estimate to pay. */
export const WORTH_ESTIMATING = 20_000;

/**
 * Puts each arc's `flow` at its cheaper bound, and returns the potentials under which it is the cheaper.
 *
 * The plain start has potentials of zero. For debts it means "all paid", and what the solver then routes is what
 * cannot be. Estimated potentials replace it if they leave less to route. They do not when they fill an arc
 * whose bound stands for "no limit".
 */
export function chooseStart(network: Network, flow: Float64Array, scale: CostScale): Float64Array {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost } = network;
  const guess = new Float32Array(nodeCount);
  const excess = new Float64Array(nodeCount);
  const perStep = 1 / scale.firstStep;

  function placeArc(arc: number): number {
    const reducedCost = Math.trunc(cost[arc] * perStep) + guess[tail[arc]] - guess[head[arc]];
    // The full cost breaks a tie. For a loop, which the solver never sees, this choice is final.
    const gains = Number((reducedCost === 0 ? cost[arc] : reducedCost) < 0);
    const amount = lower[arc] + gains * (upper[arc] - lower[arc]);
    excess[tail[arc]] -= amount;
    excess[head[arc]] += amount;
    return (flow[arc] = amount);
  }

  /** Returns how far the flow is from balancing, or Infinity if its sums may not be exact. */
  function placeArcs(): number {
    excess.set(supply);
    let carried = 0;
    for (let arc = 0; arc < arcCount; arc++) carried += Math.abs(placeArc(arc));
    return carried > MAX_AMOUNT ? Infinity : excess.reduce((sum, own) => sum + Math.abs(own), 0);
  }

  const plainImbalance = placeArcs();
  if (arcCount >= WORTH_ESTIMATING && scale.widest > 0) {
    guess.set(estimatePotentials(network, scale));
    if (!(placeArcs() < plainImbalance)) {
      guess.fill(0);
      placeArcs();
    }
  }
  // Rounding moves a reduced cost by less than 1: it may become zero, but cannot change its sign.
  return new Float64Array(guess).map(Math.round);
}
