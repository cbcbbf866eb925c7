import { balanceByAmountScaling } from "./amountScaling";
import { exactCost } from "./limits";
import { PrimalDual, type OnSolverProgress } from "./primalDual";
import { INWARD, move, OUTWARD, type Residual } from "./residual";

/** Costs up to this size are solved as they are. */
const MAX_UNSCALED_COST = 6;
/** How much finer the costs become from one scaling step to the next. */
const REFINEMENT = 4;

/** What each scaling step divides the costs by, from the first to the last, which divides by 1. */
export function costSteps(widestCost: number): number[] {
  const steps = [1];
  while (Math.trunc(widestCost / steps[0]) > MAX_UNSCALED_COST) steps.unshift(steps[0] * REFINEMENT);
  return steps;
}

/**
 * Cost scaling, after Röck. Large costs are first truncated to their leading bits. Each scaling step adds more bits
 * and starts from the previous optimum, which is nearly right, so there are O(log C) short steps. Small costs, such
 * as equal weights, take one step. The graph's flow and potentials must suit the first scaling step's costs. Returns
 * false if infeasible.
 *
 * Costs are truncated towards zero, so a positive cost only ever rises against the potentials: no arc is saturated
 * for that reason, and a large stand-in for "no limit" never becomes an excess.
 */
export function balanceByCostScaling(graph: Residual, onFraction: OnSolverProgress): boolean {
  const steps = costSteps(graph.widestCost);
  const solver = new PrimalDual(graph);
  if (steps.length === 1) return balanceByAmountScaling(graph, solver, onFraction);

  const fullCost = graph.cost.slice();
  for (const [level, step] of steps.entries()) {
    truncateCosts(graph, fullCost, step);
    if (level > 0) {
      scalePotentials(graph);
      saturateNegativeEdges(graph);
    }
    if (!balanceByAmountScaling(graph, solver, (done) => onFraction((level + done) / steps.length)))
      return false;
  }
  return true;
}

function truncateCosts({ cost }: Residual, fullCost: Residual["cost"], step: number): void {
  for (let edge = 0; edge < cost.length; edge++) cost[edge] = Math.trunc(fullCost[edge] / step);
}

function scalePotentials({ potential }: Residual): void {
  for (let node = 0; node < potential.length; node++)
    potential[node] = exactCost(potential[node] * REFINEMENT);
}

/**
 * Restores reduced cost optimality by saturating each residual edge of negative reduced cost. This creates excesses.
 */
function saturateNegativeEdges(graph: Residual): void {
  const { nodeCount, first, target, mate, cost, capacity, ways, excess, potential } = graph;
  for (let node = 0; node < nodeCount; node++) {
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      if (capacity[edge] === 0 || cost[edge] + potential[node] >= potential[target[edge]]) continue;
      move(excess, node, target[edge], capacity[edge]);
      capacity[mate[edge]] += capacity[edge];
      capacity[edge] = 0;
      ways[edge] = INWARD;
      ways[mate[edge]] = OUTWARD;
    }
  }
}
