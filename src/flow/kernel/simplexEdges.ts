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

  /** The edges whose arcs start between their bounds, and so can move both ways. */
  readonly interior: Column<i32>;
  interiorCount: i32 = 0;

  /** For the network's flow. Arcs that lie together are dealt apart, so that a block is a fair sample. */
  constructor(
    private readonly network: Network,
    stage: i32,
  ) {
    const arcCount = network.arcCount;
    this.from = Column.blank<i32>(arcCount);
    this.to = Column.blank<i32>(arcCount);
    this.cost = Column.blank<i64>(arcCount);
    this.arc = Column.blank<i32>(arcCount);
    this.interior = Column.blank<i32>(arcCount);
    const stride = min(max(arcCount / max(network.nodeCount, 1), LEAST_STRIDE), WIDEST_STRIDE);
    for (let start = 0; start < stride; start++) this.addEvery(stride, start, network.cost(stage));
  }

  private addEvery(stride: i32, start: i32, cost: Column<f64>): void {
    const network = this.network;
    for (let arc = start; arc < network.arcCount; arc += stride) {
      if (network.tail[arc] === network.head[arc] || network.lower[arc] === network.upper[arc]) continue;
      const edge = this.count++;
      this.arc[edge] = arc;
      this.from[edge] = network.tail[arc] + 1;
      this.to[edge] = network.head[arc] + 1;
      this.cost[edge] = i64(cost[arc]);
      if (network.flow[arc] === network.upper[arc]) this.reverse(edge);
      else if (network.flow[arc] !== network.lower[arc]) this.interior[this.interiorCount++] = edge;
    }
  }

  /** Under the flow at the start. */
  @inline isInterior(edge: i32): bool {
    const arc = this.arc[edge];
    return (
      this.network.lower[arc] < this.network.flow[arc] && this.network.flow[arc] < this.network.upper[arc]
    );
  }

  /** How much more the edge could carry from the network's node `start`, under the flow at the start. */
  room(edge: i32, start: i32): i64 {
    const network = this.network;
    const arc = this.arc[edge];
    const flow = network.flow[arc];
    return i64(network.tail[arc] === start ? network.upper[arc] - flow : flow - network.lower[arc]);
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
