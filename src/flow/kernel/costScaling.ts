import { balanceByAmountScaling } from "./amountScaling";
import { EdgeCosts } from "./edgeCosts";
import { exactCost } from "./limits";
import { PrimalDual } from "./primalDual";
import { move, Residual } from "./residual";

/** Costs up to this size are solved as they are. */
const MAX_UNSCALED_COST = 6;
/** How many bits each scaling step adds. */
const STEP_BITS = 2;

/**
 * Cost scaling, after Röck. Large costs are first truncated to their leading bits. Each scaling step adds more bits
 * and starts from the previous optimum, which is nearly right, so there are O(log C) short steps. Small costs, such
 * as equal weights, take one step.
 *
 * Costs are truncated towards zero, so a positive cost only ever rises against the potentials: no arc is saturated
 * for that reason, and a large stand-in for "no limit" never becomes an excess.
 */
@unmanaged
export class CostScaling {
  private readonly fullCost: EdgeCosts;
  private droppedBits: i32 = 0;

  /** Gives the graph the first step's costs. Its flow and potentials must suit them before `balance`. */
  constructor(private readonly graph: Residual) {
    this.fullCost = graph.cost;
    while (this.widestCost > MAX_UNSCALED_COST) this.droppedBits += STEP_BITS;
    if (this.droppedBits > 0) {
      graph.cost = EdgeCosts.blank(graph.edgeCount, graph.widestCost);
      this.truncateCosts();
    }
  }

  /** In the current step. */
  get widestCost(): i64 {
    return this.graph.widestCost >> this.droppedBits;
  }

  /** Returns false if infeasible. */
  balance(patience: i32): bool {
    const solver = new PrimalDual(this.graph, this.droppedBits / STEP_BITS + 1);
    while (balanceByAmountScaling(this.graph, solver, patience)) {
      if (this.droppedBits === 0) return true;
      this.droppedBits -= STEP_BITS;
      solver.stepsDone++;
      this.truncateCosts();
      scalePotentials(this.graph);
      for (let node = 0; node < this.graph.nodeCount; node++) saturateNegativeEdges(this.graph, node);
    }
    return false;
  }

  private truncateCosts(): void {
    for (let edge = 0; edge < this.graph.edgeCount; edge++) {
      const full = this.fullCost[edge];
      const size = abs(full) >> this.droppedBits;
      this.graph.cost[edge] = full < 0 ? -size : size;
    }
  }
}

function scalePotentials(graph: Residual): void {
  for (let node = 0; node < graph.nodeCount; node++)
    graph.potential[node] = exactCost(graph.potential[node] << STEP_BITS);
}

/** Restores reduced cost optimality by saturating each residual edge of negative reduced cost. This creates excesses. */
function saturateNegativeEdges(graph: Residual, node: i32): void {
  const own = graph.potential[node];
  for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
    const free = graph.capacity[edge];
    const isNegative = graph.cost[edge] + own < graph.potential[graph.target[edge]];
    // One test that rarely holds is cheaper than two that often do.
    if (free * i64(isNegative) === 0) continue;
    move(graph.excess, node, graph.target[edge], free);
    graph.carry(edge, 0, graph.capacity[graph.mate[edge]] + free);
  }
}
