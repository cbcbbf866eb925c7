import { INWARD, OUTWARD, type Residual } from "./residual";

/**
 * A push needs `ahead`, `mate` and `room` of an edge at once, so they are three views of one buffer, and an edge's
 * three values share a cache line. Multiply the edge by these strides to index them.
 */
export const INT_STRIDE = 4;
export const FLOAT_STRIDE = 2;
const RECORD_BYTES = 16;

/**
 * The edges of zero reduced cost, the only ones that flow may use. They are often a third of all or fewer,
 * so copying them side by side for a phase costs less than stepping over the others throughout it.
 *
 * An edge without room points at `nowhere`, a node past the last, so that searches need no test for room.
 */
export class TightEdges {
  readonly nowhere: number;
  readonly first: Int32Array;
  readonly mate: Int32Array;
  readonly room: Float64Array;
  /** The node that the edge can send to. */
  readonly ahead: Int32Array;
  /** The node that can send back along the edge's mate. */
  readonly behind: Int32Array;
  private readonly original: Int32Array;
  private readonly copy: Int32Array;

  constructor(private readonly graph: Residual) {
    const edgeCount = graph.target.length;
    this.nowhere = graph.nodeCount;
    this.first = new Int32Array(graph.nodeCount + 1);
    const records = new ArrayBuffer(RECORD_BYTES * (edgeCount + 1));
    this.ahead = new Int32Array(records, 0);
    this.mate = new Int32Array(records, 4);
    this.room = new Float64Array(records, 8);
    this.behind = new Int32Array(edgeCount);
    this.original = new Int32Array(edgeCount);
    this.copy = new Int32Array(edgeCount);
  }

  gather(): void {
    const count = this.select();
    this.copyEdges(count);
    this.pairMates(count);
  }

  writeBack(): void {
    const { room, ways } = this.graph;
    const { original, ahead, behind, nowhere } = this;
    for (let tight = 0, count = this.first[nowhere]; tight < count; tight++) {
      room[original[tight]] = this.room[FLOAT_STRIDE * tight];
      ways[original[tight]] =
        OUTWARD * Number(ahead[INT_STRIDE * tight] !== nowhere) + INWARD * Number(behind[tight] !== nowhere);
    }
  }

  private select(): number {
    const { nodeCount, first, target, cost, potential } = this.graph;
    const { original } = this;
    let count = 0;
    for (let node = 0; node < nodeCount; node++) {
      const own = potential[node];
      for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
        original[count] = edge;
        count += Number(cost[edge] + own === potential[target[edge]]);
      }
      this.first[node + 1] = count;
    }
    return count;
  }

  private copyEdges(count: number): void {
    const { target, room, ways } = this.graph;
    const { original, copy, ahead, behind, nowhere } = this;
    for (let tight = 0; tight < count; tight++) {
      const edge = original[tight];
      const gap = nowhere - target[edge];
      copy[edge] = tight;
      this.room[FLOAT_STRIDE * tight] = room[edge];
      ahead[INT_STRIDE * tight] = nowhere - gap * Number((ways[edge] & OUTWARD) !== 0);
      behind[tight] = nowhere - gap * Number((ways[edge] & INWARD) !== 0);
    }
  }

  private pairMates(count: number): void {
    const { original, copy, mate } = this;
    const originalMate = this.graph.mate;
    for (let tight = 0; tight < count; tight++)
      mate[INT_STRIDE * tight] = copy[originalMate[original[tight]]];
  }
}
