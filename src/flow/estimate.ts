import type { CostScale } from "./costScaling";
import type { Network } from "./network";

const SWEEPS = 10;
/** The blur narrows from the first of these shares of the widest cost to the second. */
const FIRST_BLUR = 1.2;
const LAST_BLUR = 0.3;
/** The share of its last move that a node repeats, which carries news across a network faster. */
const MOMENTUM = 0.45;
/** All nodes move at once, so each goes only part of the way. */
const DAMPING = 0.8;
/** Keeps a node's moves finite when all its arcs are at a bound. */
const LEAST_SLOPE = 0.03;

/**
 * Guesses the optimal potentials, for the first round's costs. The guess need not be right: it only saves
 * the exact solver its first and longest phases.
 *
 * An arc's best flow jumps from one bound to the other as its reduced cost passes zero. With that jump blurred
 * into a ramp, a node's excess depends smoothly on its potential, and Newton's method can bring it near zero.
 */
export function estimatePotentials(network: Network, { widest, firstStep }: CostScale): Float32Array {
  const { nodeCount, arcCount, supply, tail, head, lower, upper, cost } = network;
  const potential = new Float32Array(nodeCount);
  const lastMove = new Float32Array(nodeCount);
  /** Two for each node, side by side: its excess, and how fast that grows with its potential. */
  const sums = new Float32Array(2 * nodeCount);
  const perStep = 1 / firstStep;

  function addArc(arc: number, sharpness: number): void {
    const from = tail[arc];
    const to = head[arc];
    const span = upper[arc] - lower[arc];
    const tilt = clamp((Math.trunc(cost[arc] * perStep) + potential[from] - potential[to]) * sharpness);
    const flow = lower[arc] + span * (0.5 - tilt * (0.75 - 0.25 * tilt * tilt));
    const slope = span * (LEAST_SLOPE + 0.75 * (1 - tilt * tilt));
    sums[2 * from] -= flow;
    sums[2 * from + 1] += slope;
    sums[2 * to] += flow;
    sums[2 * to + 1] += slope;
  }

  function moveNode(node: number, blur: number): void {
    const newtonMove = -(supply[node] + sums[2 * node]) / (sums[2 * node + 1] + 1);
    lastMove[node] = MOMENTUM * lastMove[node] + blur * clamp(DAMPING * newtonMove);
    potential[node] += lastMove[node];
  }

  function sweep(blur: number): void {
    sums.fill(0);
    for (let arc = 0, sharpness = 1 / blur; arc < arcCount; arc++) addArc(arc, sharpness);
    for (let node = 0; node < nodeCount; node++) moveNode(node, blur);
  }

  for (let done = 0; done < SWEEPS; done++) {
    sweep(Math.trunc(widest * perStep) * (FIRST_BLUR + ((LAST_BLUR - FIRST_BLUR) * done) / (SWEEPS - 1)));
  }
  return potential;
}

/** To between -1 and 1, without a branch. */
function clamp(value: number): number {
  return (Math.abs(value + 1) - Math.abs(value - 1)) * 0.5;
}
