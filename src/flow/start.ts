import { costSteps } from "./costScaling";
import { estimatePotentials } from "./estimate";
import type { EdgeLayout } from "./layout";
import { MAX_AMOUNT } from "./limits";
import { INWARD, OUTWARD, type Residual } from "./residual";

/** With fewer arcs than this, an estimate costs more time than it saves. */
export const WORTH_ESTIMATING = 20_000;

/**
 * Chooses potentials for the first scaling step's costs, and puts each arc at the bound that is the cheaper under them.
 *
 * The plain start has potentials of zero. For debts it means "all paid", and what the solver then routes is what
 * cannot be. Estimated potentials replace it if they leave less to route. They do not when they fill an arc
 * whose bound stands for "no limit".
 */
export function chooseStart(layout: EdgeLayout): Residual {
  const { span, ...graph } = layout;
  const { nodeCount, widestCost, first, target, cost, excess, raising } = graph;
  const [step] = costSteps(widestCost);
  const perStep = 1 / step;
  const guess = new Float32Array(nodeCount);
  const ways = new Uint8Array(span.length);

  /** 1 if the estimate moves the edge's arc to its other bound, and else 0. An edge and its mate agree on that. */
  function isTurned(node: number, edge: number): number {
    const reducedCost = Math.trunc(cost[edge] * perStep) + (guess[node] - guess[target[edge]]);
    return Number(reducedCost * span[edge] < 0);
  }

  /** How far the node would be from balancing, or Infinity if that sum may not be exact. */
  function imbalanceOf(node: number): number {
    let left = excess[node];
    let passing = Math.abs(left);
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const sent = isTurned(node, edge) * span[edge];
      left -= sent;
      passing += Math.abs(sent);
    }
    return passing > MAX_AMOUNT ? Infinity : Math.abs(left);
  }

  function guessHelps(): boolean {
    let gain = 0;
    for (let node = 0; node < nodeCount; node++) gain += Math.abs(excess[node]) - imbalanceOf(node);
    return gain > 0;
  }

  /** Gives each arc's whole span to one of its edges, as residual capacity. */
  function settle(node: number): void {
    let left = excess[node];
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const turned = isTurned(node, edge);
      const hasCapacity = turned ^ Number(span[edge] > 0);
      left -= turned * span[edge];
      span[edge] = hasCapacity * Math.abs(span[edge]);
      ways[edge] = INWARD + (OUTWARD - INWARD) * hasCapacity;
    }
    excess[node] = left;
  }

  if (raising.length >= WORTH_ESTIMATING && widestCost > 0) {
    guess.set(estimatePotentials(layout, step));
    if (!guessHelps()) guess.fill(0);
  }
  for (let node = 0; node < nodeCount; node++) settle(node);
  // Rounding moves a reduced cost by less than 1: it may become zero, but cannot change its sign.
  return { ...graph, capacity: span, ways, potential: new Float64Array(guess).map(Math.round) };
}
