import { EdgeCosts } from "./edgeCosts";
import { exactAmount, MAX_AMOUNT } from "./limits";
import { Column } from "./memory";
import { Network } from "./network";

/** The bits of `Residual.ways`. */
export const OUTWARD: u8 = 1;
export const INWARD: u8 = 2;

export const NO_EDGE = -1;

/**
 * The residual graph of a pseudoflow (within every bound, but not yet balanced), with its node potentials.
 * Each arc is two edges, each the reverse (`mate`) of the other: one raises its flow and the other lowers it, at the
 * opposite cost. The edges that leave `node` are `first[node]` to `first[node + 1] - 1`.
 */
@unmanaged
export class Residual {
  readonly edgeCount: i32;
  readonly potential: Column<i64>;
  readonly target: Column<i32>;
  readonly mate: Column<i32>;
  cost: EdgeCosts;
  /** The residual capacity: how much more the edge can carry. */
  readonly capacity: Column<i64>;
  /** Whether the edge (`OUTWARD`) and its mate (`INWARD`) have residual capacity: all that a search needs. */
  readonly ways: Column<u8>;

  constructor(
    readonly nodeCount: i32,
    readonly arcCount: i32,
    /** The largest absolute cost of any edge. */
    readonly widestCost: i64,
    /** What a node has yet to send: positive for a surplus, negative for a deficit. */
    readonly excess: Column<i64>,
    readonly first: Column<i32>,
    /** By arc: the edge that raises its flow, or `NO_EDGE` for a loop or an arc whose bounds are equal. */
    readonly raising: Column<i32>,
  ) {
    const edgeCount = (this.edgeCount = first[nodeCount]);
    this.potential = Column.filled<i64>(nodeCount, 0);
    this.target = Column.blank<i32>(edgeCount);
    this.mate = Column.blank<i32>(edgeCount);
    this.cost = EdgeCosts.blank(edgeCount, widestCost);
    this.capacity = Column.blank<i64>(edgeCount);
    this.ways = Column.blank<u8>(edgeCount);
  }

  /** Sets the residual capacity of an edge and its mate. */
  @inline carry(edge: i32, forth: i64, back: i64): void {
    const mate = this.mate[edge];
    this.capacity[edge] = forth;
    this.capacity[mate] = back;
    this.ways[edge] = OUTWARD * u8(forth > 0) + INWARD * u8(back > 0);
    this.ways[mate] = OUTWARD * u8(back > 0) + INWARD * u8(forth > 0);
  }

  /** Pushing flow never raises this total, so while it is within the limit, so is every excess. */
  totalSurplus(): i64 {
    const excess = this.excess;
    let surplus: i64 = 0;
    for (let node = 0; node < this.nodeCount && surplus <= MAX_AMOUNT; node++)
      surplus += max(excess[node], 0);
    return exactAmount(surplus);
  }

  /** An arc without edges keeps the flow that it has. */
  writeTo(network: Network, stage: i32): void {
    for (let arc = 0; arc < this.arcCount; arc++) {
      const up = this.raising[arc];
      if (up !== NO_EDGE) network.flow[arc] = network.upper[arc] - f64(this.capacity[up]);
    }
    const potential = network.potential(stage);
    for (let node = 0; node < this.nodeCount; node++) potential[node] = f64(this.potential[node]);
  }
}

export function move(excess: Column<i64>, from: i32, to: i32, amount: i64): void {
  excess[from] = exactAmount(excess[from] - amount);
  excess[to] = exactAmount(excess[to] + amount);
}
