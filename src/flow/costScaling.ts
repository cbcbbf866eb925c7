import { balanceSurely } from "./amountScaling";
import { exactCost } from "./limits";
import { PrimalDual, type OnShare } from "./primalDual";
import { INWARD, move, OUTWARD, type Residual } from "./residual";

/** Costs up to this size are solved as they are. */
const NARROW = 6;
/** How much finer the costs become from one round to the next. */
const REFINEMENT = 4;

/** What each round divides the costs by, from the first round to the last, which divides by 1. */
export function costSteps(widestCost: number): number[] {
  const steps = [1];
  while (Math.trunc(widestCost / steps[0]) > NARROW) steps.unshift(steps[0] * REFINEMENT);
  return steps;
}

/**
 * Cost scaling, after Röck. Wide costs are first cut down to their leading bits. Each round brings in more bits
 * and starts from the last round's optimum, which is nearly right, so there are O(log C) short rounds.
 * Narrow costs, equal weights among them, take one round. The graph's flow and potentials must suit the first
 * round's costs. Returns false when no flow balances.
 *
 * Costs are cut towards zero, so a positive cost only ever rises against the potentials: no arc is filled on
 * that account, and a large stand-in for "no limit" never becomes an excess.
 */
export function balanceByScaling(graph: Residual, onShare: OnShare): boolean {
  const steps = costSteps(graph.widestCost);
  const solver = new PrimalDual(graph);
  if (steps.length === 1) return balanceSurely(graph, solver, onShare);

  const fullCost = graph.cost.slice();
  for (const [round, step] of steps.entries()) {
    cutCosts(graph, fullCost, step);
    if (round > 0) {
      scalePotentials(graph);
      fillGainfulEdges(graph);
    }
    if (!balanceSurely(graph, solver, (done) => onShare((round + done) / steps.length))) return false;
  }
  return true;
}

function cutCosts({ cost }: Residual, fullCost: Residual["cost"], step: number): void {
  for (let edge = 0; edge < cost.length; edge++) cost[edge] = Math.trunc(fullCost[edge] / step);
}

function scalePotentials({ potential }: Residual): void {
  for (let node = 0; node < potential.length; node++)
    potential[node] = exactCost(potential[node] * REFINEMENT);
}

/** Restores the rule that no edge with residual capacity has a negative reduced cost, at the price of the balance. */
function fillGainfulEdges(graph: Residual): void {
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
