import { balanceByAmountScaling } from "./amountScaling";
import { EdgeCosts } from "./edgeCosts";
import { backToSpans } from "./layout";
import { exactCost } from "./limits";
import { Ending, PrimalDual } from "./primalDual";
import { move, Residual } from "./residual";
import { chooseStart } from "./start";

/** Costs up to this size are solved as they are. */
const MAX_UNSCALED_COST = 6;
/** How many bits a scaling step adds: twice as many where it can start from an estimate. */
const STEP_BITS = 2;
const ESTIMATED_STEP_BITS = 4;
/** From the optimum for this many bits, the simplex needs few pivots. */
const LEADING_BITS = 6;
/** The smoothing of an estimate: over the first step's widest cost, and then over the factor of each step. */
const FIRST_SMOOTHING: f32 = 1.2;
const LATER_SMOOTHING: f32 = 0.6;

/** When the primal-dual method leaves the rest to the simplex. */
@unmanaged
export class HandOver {
  constructor(
    /** Within a step, after this many phases, unless more nodes are then unbalanced. Amounts are scaled if so. */
    readonly patience: i32,
    readonly mostUnbalanced: i32,
    /** After the leading bits, if the first step took more phases than this. */
    readonly slowPhases: i32,
  ) {}
}

export function needsScaling(widestCost: i64): bool {
  return widestCost > MAX_UNSCALED_COST;
}

/**
 * Cost scaling, after Röck. Large costs are first truncated to their leading bits. Each scaling step adds more bits
 * and starts from the previous optimum, which is nearly right, so there are O(log C) short steps. Small costs, such
 * as equal weights, take one step. An estimate at the full costs cannot replace the steps: on sparse or local
 * networks with weights, that is four to seven times as slow.
 *
 * Costs are truncated towards zero, so a positive cost only ever rises against the potentials: no arc is saturated
 * for that reason, and a large stand-in for "no limit" never becomes an excess.
 */
@unmanaged
export class CostScaling {
  private readonly fullCost: EdgeCosts;
  private droppedBits: i32 = 0;
  /** Whether an estimate helped the first step. */
  private estimates: bool = false;

  /** Gives the graph the first step's costs. Before `balance` its flow and potentials must suit them, as after `start`. */
  constructor(private readonly graph: Residual) {
    this.fullCost = graph.cost;
    while (needsScaling(graph.widestCost >> this.droppedBits)) this.droppedBits += STEP_BITS;
    if (this.droppedBits > 0) {
      graph.cost = EdgeCosts.blank(graph.edgeCount, graph.widestCost);
      this.truncateCosts();
    }
  }

  /** For a graph that is just laid out. */
  start(): void {
    const widestCost = f32(this.graph.widestCost >> this.droppedBits);
    this.estimates = chooseStart(this.graph, FIRST_SMOOTHING * widestCost);
  }

  /** If it leaves the rest unfinished, for the simplex, the potentials are at the scale of the full costs. */
  balance(handOver: HandOver): Ending {
    const stepBits = this.estimates ? ESTIMATED_STEP_BITS : STEP_BITS;
    const solver = new PrimalDual(this.graph, (this.droppedBits + stepBits - 1) / stepBits + 1);
    let ending = this.step(solver, handOver);
    const costBits = 64 - i32(clz(this.graph.widestCost));
    const leftBits = solver.phases > handOver.slowPhases ? max(0, costBits - LEADING_BITS) : 0;
    while (ending === Ending.Balanced && this.droppedBits > leftBits) {
      this.addBits(min(stepBits, this.droppedBits - leftBits));
      solver.stepsDone++;
      ending = this.step(solver, handOver);
    }
    if (ending === Ending.Infeasible || this.droppedBits === 0) return ending;
    this.raisePotentials(this.droppedBits);
    return Ending.Unfinished;
  }

  private step(solver: PrimalDual, handOver: HandOver): Ending {
    const graph = this.graph;
    const ending = solver.balance(handOver.patience);
    if (ending !== Ending.Unfinished) return ending;
    let unbalanced = 0;
    for (let node = 0; node < graph.nodeCount; node++) unbalanced += i32(graph.excess[node] !== 0);
    return unbalanced > handOver.mostUnbalanced ? balanceByAmountScaling(graph, solver) : ending;
  }

  private raisePotentials(bits: i32): void {
    const potential = this.graph.potential;
    for (let node = 0; node < this.graph.nodeCount; node++)
      potential[node] = exactCost(potential[node] << bits);
  }

  private addBits(bits: i32): void {
    const graph = this.graph;
    this.droppedBits -= bits;
    this.truncateCosts();
    this.raisePotentials(bits);
    if (this.estimates) {
      backToSpans(graph);
      chooseStart(graph, LATER_SMOOTHING * f32(1 << bits));
    } else {
      for (let node = 0; node < graph.nodeCount; node++) saturateNegativeEdges(graph, node);
    }
  }

  private truncateCosts(): void {
    const cost = (this.graph.cost = this.graph.cost.reused(this.graph.widestCost >> this.droppedBits));
    for (let edge = 0; edge < this.graph.edgeCount; edge++) {
      const full = this.fullCost[edge];
      const size = abs(full) >> this.droppedBits;
      cost[edge] = full < 0 ? -size : size;
    }
  }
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
