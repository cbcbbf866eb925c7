/*
 * Where a scaling step starts. The plain start keeps the potentials, which at first are zero. For debts that means
 * "all paid", and what the solver then routes is what cannot be. Estimated potentials replace them if they leave less
 * to route. They do not when they fill an arc whose bound stands for "no limit". With large costs, an estimate for
 * each step halves the phases.
 */
import { estimateShifts } from "./estimate";
import { exactAmount, exactCost, MAX_AMOUNT } from "./limits";
import { Column, mark, release } from "./memory";
import { INWARD, OUTWARD, Residual } from "./residual";

/** With fewer edges than this, an estimate costs more time than it saves. */
const WORTH_ESTIMATING = 40_000;
/** No estimate leaves a smaller share of all capacity to route. An amendment starts far below it. */
export const NEARLY_BALANCED = 0.001;
/** Reduced costs are cut to a byte. With a smoothing of at most 12, no estimate can turn an arc whose cost was cut. */
const LARGEST_BYTE: i64 = 127;

/**
 * Moves the potentials of a graph that holds spans (layout.ts), and puts each arc at the bound that is the cheaper under
 * them. `smoothing` is about how wrong they may be. Returns whether an estimate was used.
 */
export function chooseStart(graph: Residual, smoothing: f32): bool {
  const marked = mark();
  const start = new Start(graph);
  let isEstimated: bool = graph.edgeCount >= WORTH_ESTIMATING && smoothing > 0 && !start.isNearlyBalanced;
  if (isEstimated) {
    estimateShifts(graph, start.reducedCost, smoothing, start.shift);
    isEstimated = start.helps();
    if (!isEstimated) start.shift.fill(0, graph.nodeCount);
  }
  for (let node = 0; node < graph.nodeCount; node++) start.settle(node);
  release(marked);
  return isEstimated;
}

@unmanaged
class Start {
  readonly reducedCost: Column<i8>;
  /** By node: what is to be added to its potential. */
  readonly shift: Column<f32>;
  private allCapacity: f64 = 0;
  /** The sum of the excesses, without their signs, that the plain start leaves. */
  private plainImbalance: f64 = 0;

  constructor(private readonly graph: Residual) {
    this.reducedCost = Column.blank<i8>(graph.edgeCount);
    this.shift = Column.filled<f32>(graph.nodeCount, 0);
    for (let node = 0; node < graph.nodeCount; node++) this.survey(node);
  }

  get isNearlyBalanced(): bool {
    return this.plainImbalance < NEARLY_BALANCED * this.allCapacity;
  }

  helps(): bool {
    let imbalance: f64 = 0;
    for (let node = 0; node < this.graph.nodeCount; node++) imbalance += this.imbalanceOf(node);
    return imbalance < this.plainImbalance;
  }

  /** Gives each arc's whole span to one of its edges, as residual capacity. */
  settle(node: i32): void {
    const graph = this.graph;
    const own = f64(this.shift[node]);
    let left = graph.excess[node];
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      const span = graph.capacity[edge];
      const turned = this.isTurned(own, edge);
      const hasCapacity = turned ^ i64(span > 0);
      left = exactAmount(left - turned * span);
      graph.capacity[edge] = hasCapacity * abs(span);
      graph.ways[edge] = select(OUTWARD, INWARD, hasCapacity);
    }
    graph.excess[node] = left;
    // Rounding moves a reduced cost by less than 1: it may become zero, but cannot change its sign.
    graph.potential[node] = exactCost(graph.potential[node] + i64(floor(own + 0.5)));
  }

  private survey(node: i32): void {
    const graph = this.graph;
    const potential = graph.potential;
    const own = potential[node];
    let left = graph.excess[node];
    let capacity: i64 = 0;
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      const exact = graph.cost[edge] + own - potential[graph.target[edge]];
      const reducedCost = max(-LARGEST_BYTE, min(exact, LARGEST_BYTE));
      const span = graph.capacity[edge];
      this.reducedCost[edge] = i8(reducedCost);
      left -= i64(reducedCost * span < 0) * span;
      capacity = min(capacity + abs(span), MAX_AMOUNT);
    }
    this.plainImbalance += abs(f64(left));
    this.allCapacity += f64(capacity);
  }

  /** 1 if the shifts move the edge's arc to its other bound, and else 0. An edge and its mate agree on that. */
  @inline private isTurned(ownShift: f64, edge: i32): i64 {
    const reducedCost = f64(this.reducedCost[edge]) + (ownShift - f64(this.shift[this.graph.target[edge]]));
    return i64(reducedCost * f64(this.graph.capacity[edge]) < 0);
  }

  /** How far the node would be from balancing, or Infinity if that sum may pass the limit. */
  private imbalanceOf(node: i32): f64 {
    const graph = this.graph;
    const own = f64(this.shift[node]);
    let left = f64(graph.excess[node]);
    let passing = abs(left);
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      const sent = f64(this.isTurned(own, edge) * graph.capacity[edge]);
      left -= sent;
      passing += abs(sent);
    }
    return passing > f64(MAX_AMOUNT) ? Infinity : abs(left);
  }
}
