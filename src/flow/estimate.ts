import type { EdgeLayout } from "./layout";

const SWEEPS = 8;
/** The smoothing width narrows from the first of these shares of the largest cost to the second. */
const FIRST_SMOOTHING = 1.2;
const LAST_SMOOTHING = 0.3;
/** Over-relaxation: each node goes this far past its balance, which speeds up convergence. */
const OVERSHOOT = 1.4;
/** Keeps a node's moves finite when all its arcs are at a bound. */
const LEAST_SLOPE = 0.03;

/**
 * Estimates the optimal potentials, for costs divided by `step`. The estimate need not be right: it only saves
 * the exact solver its first and longest phases.
 *
 * An arc's best flow jumps from one bound to the other as its reduced cost passes zero. With that jump smoothed
 * into a ramp, a node's excess depends smoothly on its potential, and Newton's method can bring it near zero.
 * The nodes move in turn, each seeing the moves before its own.
 */
export function estimatePotentials(layout: EdgeLayout, step: number): Float32Array {
  const { nodeCount, widestCost, first, target, cost, span, excess } = layout;
  const potential = new Float32Array(nodeCount);
  const perStep = 1 / step;

  function moveNode(node: number, smoothing: number): void {
    const own = potential[node];
    const sharpness = 1 / smoothing;
    let smoothedExcess = excess[node];
    let slope = 1;
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      const width = Math.abs(span[edge]);
      const tilt = clamp((Math.trunc(cost[edge] * perStep) + own - potential[target[edge]]) * sharpness);
      // At a reduced cost of zero the arc is half full.
      smoothedExcess += width * tilt * (0.75 - 0.25 * tilt * tilt) - 0.5 * span[edge];
      slope += width * (LEAST_SLOPE + 0.75 * (1 - tilt * tilt));
    }
    potential[node] = own - smoothing * clamp((OVERSHOOT * smoothedExcess) / slope);
  }

  for (let done = 0; done < SWEEPS; done++) {
    const share = FIRST_SMOOTHING + ((LAST_SMOOTHING - FIRST_SMOOTHING) * done) / (SWEEPS - 1);
    const smoothing = share * Math.trunc(widestCost * perStep);
    for (let node = 0; node < nodeCount; node++) moveNode(node, smoothing);
  }
  return potential;
}

/** To between -1 and 1, without a branch. */
function clamp(value: number): number {
  return (Math.abs(value + 1) - Math.abs(value - 1)) * 0.5;
}
