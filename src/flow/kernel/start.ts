import { estimatePotentials } from "./estimate";
import { MAX_AMOUNT } from "./limits";
import { Column } from "./memory";
import { INWARD, OUTWARD, Residual } from "./residual";

/** With fewer edges than this, an estimate costs more time than it saves. */
const WORTH_ESTIMATING = 40_000;
/** No estimate leaves a smaller share of all capacity to route. An amendment starts far below it. */
const NEARLY_BALANCED = 0.001;

/**
 * Chooses potentials for a graph that is just laid out, and puts each arc at the bound that is the cheaper under them.
 *
 * The plain start has potentials of zero. For debts it means "all paid", and what the solver then routes is what
 * cannot be. Estimated potentials replace it if they leave less to route. They do not when they fill an arc
 * whose bound stands for "no limit".
 */
export function chooseStart(graph: Residual, widestCost: i64): void {
  const guess = Column.filled<f32>(graph.nodeCount, 0);
  if (graph.edgeCount >= WORTH_ESTIMATING && widestCost > 0 && !isNearlyBalanced(graph)) {
    estimatePotentials(graph, guess, f32(widestCost));
    if (!helps(graph, guess)) guess.fill(0, graph.nodeCount);
  }
  for (let node = 0; node < graph.nodeCount; node++) settle(graph, guess, node);
}

function isNearlyBalanced(graph: Residual): bool {
  let capacity: f64 = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) capacity += f64(max(graph.capacity[edge], 0));
  let surplus: f64 = 0;
  for (let node = 0; node < graph.nodeCount; node++) surplus += f64(max(graph.excess[node], 0));
  return surplus < NEARLY_BALANCED * capacity;
}

/** 1 if the guess moves the edge's arc to its other bound, and else 0. An edge and its mate agree on that. */
function isTurned(graph: Residual, guess: Column<f32>, node: i32, edge: i32): i64 {
  const reducedCost = f64(graph.cost[edge]) + (f64(guess[node]) - f64(guess[graph.target[edge]]));
  return i64(reducedCost * f64(graph.capacity[edge]) < 0);
}

function helps(graph: Residual, guess: Column<f32>): bool {
  let gain: f64 = 0;
  for (let node = 0; node < graph.nodeCount; node++)
    gain += abs(f64(graph.excess[node])) - imbalanceOf(graph, guess, node);
  return gain > 0;
}

/** How far the node would be from balancing, or Infinity if that sum may pass the limit. */
function imbalanceOf(graph: Residual, guess: Column<f32>, node: i32): f64 {
  let left = f64(graph.excess[node]);
  let passing = abs(left);
  for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
    const sent = f64(isTurned(graph, guess, node, edge) * graph.capacity[edge]);
    left -= sent;
    passing += abs(sent);
  }
  return passing > f64(MAX_AMOUNT) ? Infinity : abs(left);
}

/** Gives each arc's whole span to one of its edges, as residual capacity. */
function settle(graph: Residual, guess: Column<f32>, node: i32): void {
  let left = graph.excess[node];
  for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
    const span = graph.capacity[edge];
    const turned = isTurned(graph, guess, node, edge);
    const hasCapacity = turned ^ i64(span > 0);
    left -= turned * span;
    graph.capacity[edge] = hasCapacity * abs(span);
    graph.ways[edge] = hasCapacity ? OUTWARD : INWARD;
  }
  graph.excess[node] = left;
  // Rounding moves a reduced cost by less than 1: it may become zero, but cannot change its sign.
  graph.potential[node] = i64(floor(f64(guess[node]) + 0.5));
}
