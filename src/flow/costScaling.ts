import { balanceSurely } from "./amountScaling";
import { exactCost } from "./limits";
import { PrimalDual, type OnShare } from "./primalDual";
import { INWARD, move, OUTWARD, type Residual } from "./residual";

/** Costs up to this size are solved as they are. */
const NARROW = 6;
/** How much finer the costs become from one round to the next. */
const REFINEMENT = 4;

/**
 * Cost scaling, after Röck. Wide costs are first cut down to their leading bits. Each round brings in more bits
 * and starts from the last round's optimum, which is nearly right, so there are O(log C) short rounds.
 * Narrow costs, equal weights among them, take one round. Returns false when no flow balances.
 *
 * Costs are cut towards zero, so a positive cost only ever rises against the potentials: no arc is filled on
 * that account, and a large stand-in for "no limit" never becomes an excess.
 */
export function balanceByScaling(graph: Residual, onShare: OnShare): boolean {
  const solver = new PrimalDual(graph);
  const rounds = countRounds(graph.cost);
  if (rounds === 1) return balanceSurely(graph, solver, onShare);

  const fullCost = graph.cost.slice();
  for (let round = 0; round < rounds; round++) {
    refine(graph, fullCost, REFINEMENT ** (rounds - 1 - round));
    fillGainfulEdges(graph);
    if (!balanceSurely(graph, solver, (done) => onShare((round + done) / rounds))) return false;
  }
  return true;
}

function countRounds(cost: Float64Array): number {
  let widest = 0;
  for (let edge = 0; edge < cost.length; edge++) if (cost[edge] > widest) widest = cost[edge];
  let rounds = 1;
  for (; widest > NARROW; widest = Math.trunc(widest / REFINEMENT)) rounds++;
  return rounds;
}

function refine({ cost, potential }: Residual, fullCost: Float64Array, step: number): void {
  for (let node = 0; node < potential.length; node++)
    potential[node] = exactCost(potential[node] * REFINEMENT);
  for (let edge = 0; edge < cost.length; edge++) cost[edge] = Math.trunc(fullCost[edge] / step);
}

/** Restores the rule that no edge with room has a negative reduced cost, at the price of the balance. */
function fillGainfulEdges(graph: Residual): void {
  const { nodeCount, first, target, mate, cost, room, ways, excess, potential } = graph;
  for (let node = 0; node < nodeCount; node++) {
    for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
      if (room[edge] === 0 || cost[edge] + potential[node] >= potential[target[edge]]) continue;
      move(excess, node, target[edge], room[edge]);
      room[mate[edge]] += room[edge];
      room[edge] = 0;
      ways[edge] = INWARD;
      ways[mate[edge]] = OUTWARD;
    }
  }
}
