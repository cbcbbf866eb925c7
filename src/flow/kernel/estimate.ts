import { Column } from "./memory";
import { Residual } from "./residual";

const SWEEPS = 8;
/** The smoothing width narrows from the first of these shares of the largest cost to the second. */
const FIRST_SMOOTHING: f32 = 1.2;
const LAST_SMOOTHING: f32 = 0.3;
/** Over-relaxation: each node goes this far past its balance, which speeds up convergence. */
const OVERSHOOT: f32 = 1.4;
/** Keeps a node's moves finite when all its arcs are at a bound. */
const LEAST_SLOPE: f32 = 0.03;

/**
 * Estimates the optimal potentials. The estimate need not be right: it only saves the exact solver its first and
 * longest phases.
 *
 * An arc's best flow jumps from one bound to the other as its reduced cost passes zero. With that jump smoothed
 * into a ramp, a node's excess depends smoothly on its potential, and Newton's method can bring it near zero.
 * The nodes move in turn, each seeing the moves before its own.
 */
export function estimatePotentials(graph: Residual, potential: Column<f32>, widestCost: f32): void {
  for (let done = 0; done < SWEEPS; done++) {
    const share = FIRST_SMOOTHING + ((LAST_SMOOTHING - FIRST_SMOOTHING) * f32(done)) / f32(SWEEPS - 1);
    for (let node = 0; node < graph.nodeCount; node++) moveNode(graph, potential, node, share * widestCost);
  }
}

function moveNode(graph: Residual, potential: Column<f32>, node: i32, smoothing: f32): void {
  const target = graph.target;
  const cost = graph.cost;
  const spans = graph.capacity;
  const own = potential[node];
  const sharpness: f32 = 1 / smoothing;
  let smoothedExcess = f32(graph.excess[node]);
  let slope: f32 = 1;
  for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
    const span = f32(spans[edge]);
    const width = abs(span);
    const tilt = clamp((f32(cost[edge]) + own - potential[target[edge]]) * sharpness);
    // At a reduced cost of zero the arc is half full.
    smoothedExcess += width * tilt * (0.75 - 0.25 * tilt * tilt) - 0.5 * span;
    slope += width * (LEAST_SLOPE + 0.75 * (1 - tilt * tilt));
  }
  potential[node] = own - smoothing * clamp((OVERSHOOT * smoothedExcess) / slope);
}

/** To between -1 and 1, without a branch. */
function clamp(value: f32): f32 {
  return (abs(value + 1) - abs(value - 1)) * 0.5;
}
