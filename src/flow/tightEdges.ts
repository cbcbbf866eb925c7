import { INWARD, OUTWARD, type Residual } from "./residual";

/**
 * A push needs `ahead`, `mate` and `capacity` of an edge at once, so they are three views of one buffer, and an edge's
 * three values share a cache line. Multiply the edge by these strides to index them.
 */
export const INT_STRIDE = 4;
export const FLOAT_STRIDE = 2;
const RECORD_BYTES = 16;

/**
 * The tight (admissible) edges: those of zero reduced cost, the only ones that flow may use. They are often a third
 * of all or fewer, so copying them side by side for a phase costs less than stepping over the others throughout it.
 *
 * An edge without residual capacity points at `nowhere`, a node past the last, so that searches need no capacity test.
 */
export interface TightEdges {
  readonly nowhere: number;
  readonly first: Int32Array;
  readonly mate: Int32Array;
  readonly capacity: Float64Array;
  /** The node that the edge can send to. */
  readonly ahead: Int32Array;
  /** The node that can send back along the edge's mate. */
  readonly behind: Int32Array;
  /** Copies the edges that are tight now. Until `writeBack`, their `capacity` in the graph holds the copy's number. */
  readonly gather: () => void;
  /** Copies their residual capacity back to it. */
  readonly writeBack: () => void;
  readonly clear: () => void;
}

export function createTightEdges(graph: Residual): TightEdges {
  const { nodeCount, target, cost, potential, ways } = graph;
  const nowhere = nodeCount;
  const first = new Int32Array(nodeCount + 1);
  const records = new ArrayBuffer(RECORD_BYTES * (target.length + 1));
  const ahead = new Int32Array(records, 0);
  const mate = new Int32Array(records, 4);
  const capacity = new Float64Array(records, 8);
  const behind = new Int32Array(target.length + 1);
  const original = new Int32Array(target.length);

  function select(node: number): void {
    const own = potential[node];
    let count = first[node];
    for (let edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
      original[count] = edge;
      count += Number(cost[edge] + own === potential[target[edge]]);
    }
    first[node + 1] = count;
  }

  function copyEdge(tight: number): void {
    const edge = original[tight];
    const gap = nowhere - target[edge];
    capacity[FLOAT_STRIDE * tight] = graph.capacity[edge];
    graph.capacity[edge] = tight;
    ahead[INT_STRIDE * tight] = nowhere - gap * Number((ways[edge] & OUTWARD) !== 0);
    behind[tight] = nowhere - gap * Number((ways[edge] & INWARD) !== 0);
  }

  function findMate(tight: number): void {
    mate[INT_STRIDE * tight] = graph.capacity[graph.mate[original[tight]]];
  }

  function restoreEdge(tight: number): void {
    graph.capacity[original[tight]] = capacity[FLOAT_STRIDE * tight];
    ways[original[tight]] =
      OUTWARD * Number(ahead[INT_STRIDE * tight] !== nowhere) + INWARD * Number(behind[tight] !== nowhere);
  }

  function gather(): void {
    for (let node = 0; node < nodeCount; node++) select(node);
    const count = first[nodeCount];
    for (let tight = 0; tight < count; tight++) copyEdge(tight);
    for (let tight = 0; tight < count; tight++) findMate(tight);
  }

  function writeBack(): void {
    for (let tight = 0, count = first[nodeCount]; tight < count; tight++) restoreEdge(tight);
  }

  return { nowhere, first, mate, capacity, ahead, behind, gather, writeBack, clear: () => first.fill(0) };
}
