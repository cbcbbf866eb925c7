import { costSteps } from "./costScaling";
import { estimatePotentials } from "./estimate";
import type { Layout } from "./layout";
import { exactAmount, MAX_AMOUNT } from "./limits";
import { INWARD, OUTWARD, type Residual } from "./residual";

/** Fewer arcs than this are solved too soon for an estimate to pay. */
export const WORTH_ESTIMATING = 20_000;

/**
 * Chooses potentials for the first round's costs, and puts each arc at the bound that is the cheaper under them.
 *
 * The plain start has potentials of zero. For debts it means "all paid", and what the solver then routes is what
 * cannot be. Estimated potentials replace it if they leave less to route. They do not when they fill an arc
 * whose bound stands for "no limit".
 */
export function chooseStart(layout: Layout): Residual {
  const { nodeCount, widestCost, first, target, cost, span, excess, raising } = layout;
  const guess = new Float32Array(nodeCount);
  const ways = new Uint8Array(span.length);
  const [step] = costSteps(widestCost);
  const perStep = 1 / step;
  const sums = { imbalance: 0, passing: 0 };

  function chooseBounds(node: number): void {
    const own = guess[node];
    let left = excess[node];
    let passing = Math.abs(left);
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const reducedCost = Math.trunc(cost[edge] * perStep) + (own - guess[target[edge]]);
      // The full cost breaks a tie, and after that the arc stays empty.
      const isFull = Number((reducedCost === 0 ? cost[edge] : reducedCost) * span[edge] < 0);
      ways[edge] = INWARD + (OUTWARD - INWARD) * (isFull ^ Number(span[edge] > 0));
      left -= isFull * span[edge];
      passing += isFull * Math.abs(span[edge]);
    }
    sums.imbalance += Math.abs(left);
    sums.passing += passing;
  }

  /** Returns how far the flow is from balancing, or Infinity if its sums may not be exact. */
  function chooseAllBounds(): number {
    sums.imbalance = sums.passing = 0;
    for (let node = 0; node < nodeCount; node++) chooseBounds(node);
    // What an arc carries passes both its ends.
    return sums.passing > 2 * MAX_AMOUNT ? Infinity : sums.imbalance;
  }

  const plainImbalance = chooseAllBounds();
  if (raising.length >= WORTH_ESTIMATING && widestCost > 0) {
    guess.set(estimatePotentials(layout, step));
    if (!(chooseAllBounds() < plainImbalance)) {
      guess.fill(0);
      chooseAllBounds();
    }
  }
  // Rounding moves a reduced cost by less than 1: it may become zero, but cannot change its sign.
  return atBounds(layout, ways, new Float64Array(guess).map(Math.round));
}

/** Each arc's whole span becomes the room of that one of its edges which `ways` leaves open. */
function atBounds({ span, ...layout }: Layout, ways: Uint8Array, potential: Float64Array): Residual {
  const { nodeCount, first, excess } = layout;

  function settle(node: number): void {
    let left = excess[node];
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const room = Math.abs(span[edge]) * Number(ways[edge] === OUTWARD);
      // At its lower bound, an arc has all its room on the raising edge. Room lost since then is flow sent.
      left = exactAmount(left + (room - span[edge] * Number(span[edge] > 0)));
      span[edge] = room;
    }
    excess[node] = left;
  }

  for (let node = 0; node < nodeCount; node++) settle(node);
  return { ...layout, room: span, ways, potential };
}
