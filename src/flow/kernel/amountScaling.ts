import { MAX_AMOUNT } from "./limits";
import { Column, mark, release } from "./memory";
import { Ending, PrimalDual } from "./primalDual";
import { move, NO_EDGE, Residual } from "./residual";

/** How many bits each scaling step adds. */
const STEP_BITS = 2;

/**
 * Capacity scaling: makes a pseudoflow feasible in few phases.
 *
 * A long chain whose amounts differ by little, with a pool too small for it, makes each phase move very little flow,
 * and there are as many phases as nodes. The simplex would take as many pivots, each along the whole chain, and twenty
 * times as long as this. Rounded to a coarse step, the same amounts take a few values and a few phases. So the step
 * starts large and shrinks to 1, each time starting from the previous potentials. Only the result at step 1 counts.
 */
export function balanceByAmountScaling(graph: Residual, solver: PrimalDual): Ending {
  let ending = Ending.Unfinished;
  const marked = mark();
  const spans = Column.blank<i64>(graph.arcCount);
  const supply = graph.excess.copy(graph.nodeCount);
  for (
    let bits = droppedBits(keepExactAmounts(graph, spans, supply), graph.arcCount);
    bits >= 0;
    bits -= STEP_BITS
  ) {
    roundSupplies(graph, supply, bits);
    for (let arc = 0; arc < graph.arcCount; arc++)
      if (graph.raising[arc] !== NO_EDGE) roundArc(graph, graph.raising[arc], spans[arc], bits);
    ending = solver.balance(i32.MAX_VALUE);
  }
  release(marked);
  return ending;
}

/**
 * Notes how far apart each arc's bounds are, and turns the excesses in `supply` into those with every arc at its
 * lower bound. Returns the widest span.
 */
function keepExactAmounts(graph: Residual, spans: Column<i64>, supply: Column<i64>): i64 {
  let widest: i64 = 0;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const up = graph.raising[arc];
    if (up === NO_EDGE) continue;
    const down = graph.mate[up];
    move(supply, graph.target[up], graph.target[down], graph.capacity[down]);
    spans[arc] = graph.capacity[up] + graph.capacity[down];
    widest = max(widest, spans[arc]);
  }
  return widest;
}

function droppedBits(widest: i64, arcCount: i32): i32 {
  // Rounding adds up to a step to every arc, and the sum of those must stay well within the limit.
  const ceiling = min(widest, MAX_AMOUNT / (arcCount + 1)) >> (2 * STEP_BITS);
  let bits = 0;
  while (ceiling >> bits > 0) bits += STEP_BITS;
  return bits;
}

function roundUp(amount: i64, bits: i32): i64 {
  return -((-amount >> bits) << bits);
}

function round(amount: i64, bits: i32): i64 {
  return ((((2 * amount) >> bits) + 1) >> 1) << bits;
}

/** What is rounded off one supply is carried to the next, so that their sum stays as it was. */
function roundSupplies(graph: Residual, supply: Column<i64>, bits: i32): void {
  let carried: i64 = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    graph.excess[node] = round(supply[node] + carried, bits);
    carried += supply[node] - graph.excess[node];
  }
}

/** Widens an arc to a whole number of steps, with a flow that suits its reduced cost. */
function roundArc(graph: Residual, up: i32, exactSpan: i64, bits: i32): void {
  const down = graph.mate[up];
  const tail = graph.target[down];
  const head = graph.target[up];
  const span = min(roundUp(exactSpan, bits), MAX_AMOUNT);
  const reducedCost = graph.cost[up] + graph.potential[tail] - graph.potential[head];
  const kept = min(round(graph.capacity[down], bits), span);
  const flow = reducedCost === 0 ? kept : reducedCost < 0 ? span : 0;
  move(graph.excess, tail, head, flow);
  graph.carry(up, span - flow, flow);
}
