import { Column } from "./memory";
import { Residual } from "./residual";

const SWEEPS = 8;
/** The smoothing width narrows to this share of its first size. */
const NARROWING: f32 = 0.25;
/** Over-relaxation: each node goes this far past its balance, which speeds up convergence. */
const OVERSHOOT: f32 = 1.4;
/** Keeps a node's moves finite when all its arcs are at a bound. */
const LEAST_SLOPE: f32 = 0.03;

/**
 * Estimates how far each potential is from its optimum. The estimate need not be right: it only saves the exact solver
 * its first and longest phases. The graph must hold spans (layout.ts). No node moves further than five times `smoothing`.
 *
 * An arc's best flow jumps from one bound to the other as its reduced cost passes zero. With that jump smoothed
 * into a ramp, a node's excess depends smoothly on its potential, and Newton's method can bring it near zero.
 * The nodes move in turn, each seeing the moves before its own. SIMD would halve this tenth of a solve, but older
 * processors lack it.
 */
export function estimateShifts(
  graph: Residual,
  reducedCost: Column<i8>,
  smoothing: f32,
  shift: Column<f32>,
): void {
  for (let done = 0; done < SWEEPS; done++) {
    const share: f32 = 1 - ((1 - NARROWING) * f32(done)) / f32(SWEEPS - 1);
    for (let node = 0; node < graph.nodeCount; node++)
      moveNode(graph, reducedCost, shift, node, share * smoothing);
  }
}

/**
 * An arc's tilt is its reduced cost over `smoothing`, cut to between -1 and 1. Its ramp is the cubic
 * `1/2 - 3/4 tilt + 1/4 tilt^3`. The loop only sums the powers of the tilt, so that it holds no constant.
 */
function moveNode(
  graph: Residual,
  reducedCost: Column<i8>,
  shift: Column<f32>,
  node: i32,
  smoothing: f32,
): void {
  const target = graph.target;
  const spans = graph.capacity;
  const own = shift[node];
  const above = own + smoothing;
  const below = own - smoothing;
  let signed: f32 = 0;
  let widths: f32 = 0;
  let tilts: f32 = 0;
  let squares: f32 = 0;
  let cubes: f32 = 0;
  for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
    const span = f32(spans[edge]);
    const width = abs(span);
    const rest = f32(reducedCost[edge]) - shift[target[edge]];
    // Twice the smoothing times the tilt, without a branch.
    const tilt = abs(rest + above) - abs(rest + below);
    signed += span;
    widths += width;
    tilts += width * tilt;
    squares += width * tilt * tilt;
    cubes += width * tilt * tilt * tilt;
  }
  const unit: f32 = 0.5 / smoothing;
  const excess = f32(graph.excess[node]) - 0.5 * signed + unit * (0.75 * tilts - 0.25 * unit * unit * cubes);
  const slope: f32 = 1 + LEAST_SLOPE * widths + 0.75 * (widths - unit * unit * squares);
  shift[node] = own - smoothing * max<f32>(-1, min<f32>((OVERSHOOT * excess) / slope, 1));
}
