import { allocate, Column } from "./memory";
import { INWARD, OUTWARD, Residual } from "./residual";

/** What a push needs of an edge, together in one cache line. */
@unmanaged
class TightEdge {
  /** The node that the edge can send to. */
  ahead: i32 = 0;
  mate: i32 = 0;
  capacity: i64 = 0;
}

/** A `Column` of tight edges themselves, not of their addresses. */
@unmanaged
export class Records {
  [key: number]: TightEdge;

  @inline @operator("[]") get(edge: i32): TightEdge {
    return changetype<TightEdge>(changetype<usize>(this) + usize(edge) * offsetof<TightEdge>());
  }
}

/**
 * The tight (admissible) edges: those of zero reduced cost, the only ones that flow may use. They are often a third
 * of all or fewer, so copying them side by side for a phase costs less than stepping over the others throughout it.
 *
 * An edge without residual capacity points at `nowhere`, a node past the last, so that searches need no capacity test.
 */
@unmanaged
export class TightEdges {
  readonly nowhere: i32;
  readonly first: Column<i32>;
  readonly records: Records;
  /** The node that can send back along the edge's mate. */
  readonly behind: Column<i32>;
  private readonly original: Column<i32>;

  constructor(private readonly graph: Residual) {
    const room = graph.edgeCount + 1;
    this.nowhere = graph.nodeCount;
    this.first = Column.filled<i32>(graph.nodeCount + 1, 0);
    this.records = changetype<Records>(allocate(u64(room) * offsetof<TightEdge>()));
    this.behind = Column.blank<i32>(room);
    this.original = Column.blank<i32>(room);
  }

  clear(): void {
    this.first.fill(0, this.nowhere + 1);
  }

  /** Copies the edges that are tight now. Until `writeBack`, their `capacity` in the graph holds the copy's number. */
  gather(): void {
    for (let node = 0; node < this.nowhere; node++) this.select(node);
    this.copyEdges();
    this.findMates();
  }

  /** Copies their residual capacity back to the graph. */
  writeBack(): void {
    const nowhere = this.nowhere;
    for (let tight = 0, count = this.first[nowhere]; tight < count; tight++) {
      const edge = this.original[tight];
      const record = this.records[tight];
      this.graph.capacity[edge] = record.capacity;
      this.graph.ways[edge] =
        OUTWARD * u8(record.ahead !== nowhere) + INWARD * u8(this.behind[tight] !== nowhere);
    }
  }

  private select(node: i32): void {
    const graph = this.graph;
    const original = this.original;
    const potential = graph.potential;
    const target = graph.target;
    const cost = graph.cost;
    const own = potential[node];
    let count = this.first[node];
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      original[count] = edge;
      count += i32(cost[edge] + own === potential[target[edge]]);
    }
    this.first[node + 1] = count;
  }

  private copyEdges(): void {
    const graph = this.graph;
    const nowhere = this.nowhere;
    for (let tight = 0, count = this.first[nowhere]; tight < count; tight++) {
      const edge = this.original[tight];
      const target = graph.target[edge];
      const ways = graph.ways[edge];
      const record = this.records[tight];
      record.capacity = graph.capacity[edge];
      record.ahead = select(target, nowhere, (ways & OUTWARD) !== 0);
      this.behind[tight] = select(target, nowhere, (ways & INWARD) !== 0);
      graph.capacity[edge] = tight;
    }
  }

  private findMates(): void {
    const capacity = this.graph.capacity;
    const mate = this.graph.mate;
    for (let tight = 0, count = this.first[this.nowhere]; tight < count; tight++)
      this.records[tight].mate = i32(capacity[mate[this.original[tight]]]);
  }
}
