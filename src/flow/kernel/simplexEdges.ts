import { Column } from "./memory";
import { Network } from "./network";

const LEAST_STRIDE = 3;
/** Each step of the stride is one more pass over the network's memory. */
const WIDEST_STRIDE = 8;

/**
 * One edge for each arc that can change: the way in which its flow can move, if it is at a bound. Nodes have the tree's
 * numbers. An edge of the tree has zero reduced cost, so the search for one to enter tests no state.
 */
@unmanaged
export class SimplexEdges {
  count: i32 = 0;
  readonly from: Column<i32>;
  readonly to: Column<i32>;
  readonly cost: Column<i64>;
  readonly arc: Column<i32>;

  /** With every arc at its cheaper bound. Arcs that lie together are dealt apart, so that a block is a fair sample. */
  constructor(private readonly network: Network) {
    const arcCount = network.arcCount;
    this.from = Column.blank<i32>(arcCount);
    this.to = Column.blank<i32>(arcCount);
    this.cost = Column.blank<i64>(arcCount);
    this.arc = Column.blank<i32>(arcCount);
    const stride = min(max(arcCount / max(network.nodeCount, 1), LEAST_STRIDE), WIDEST_STRIDE);
    for (let start = 0; start < stride; start++) this.addEvery(stride, start);
  }

  private addEvery(stride: i32, start: i32): void {
    const network = this.network;
    for (let arc = start; arc < network.arcCount; arc += stride) {
      if (network.tail[arc] === network.head[arc] || network.lower[arc] === network.upper[arc]) continue;
      const edge = this.count++;
      this.arc[edge] = arc;
      this.from[edge] = network.tail[arc] + 1;
      this.to[edge] = network.head[arc] + 1;
      this.cost[edge] = i64(network.costs[arc]);
      if (this.cost[edge] < 0) this.reverse(edge);
    }
  }

  @inline span(edge: i32): i64 {
    const arc = this.arc[edge];
    return i64(this.network.upper[arc] - this.network.lower[arc]);
  }

  @inline reducedCost(edge: i32, potential: Column<i64>): i64 {
    return this.cost[edge] + potential[this.from[edge]] - potential[this.to[edge]];
  }

  reverse(edge: i32): void {
    const from = this.from[edge];
    this.from[edge] = this.to[edge];
    this.to[edge] = from;
    this.cost[edge] = -this.cost[edge];
  }

  renumber(numberOf: Column<i32>): void {
    for (let edge = 0; edge < this.count; edge++) {
      this.from[edge] = numberOf[this.from[edge]];
      this.to[edge] = numberOf[this.to[edge]];
    }
  }
}
