import { exactAmount } from "./limits";
import type { Network } from "./network";

/**
 * Edges grouped by the node they leave: those of `node` are `first[node]` to `first[node + 1] - 1`.
 * Each arc is two edges, mates of each other: one raises its flow and the other lowers it.
 */
export interface Edges {
  readonly first: Int32Array;
  readonly target: Int32Array;
  readonly mate: Int32Array;
  /** How much more the edge can carry. */
  readonly room: Float64Array;
  /** The room of an edge and its mate together, which tells the mate's room without a jump in memory. */
  readonly span: Float64Array;
}

/** A flow that keeps every bound but need not balance yet, with the potentials that go with it. */
export interface Residual extends Edges {
  readonly nodeCount: number;
  readonly cost: Float64Array;
  /** What a node has yet to send: positive for a surplus, negative for a deficit. */
  readonly excess: Float64Array;
  readonly potential: Float64Array;
  /** By arc: the edge that raises its flow, or `NO_EDGE` for an arc that has no choice to make. */
  readonly forward: Int32Array;
}

const NO_EDGE = -1;

export function buildResidual(network: Network, flow: Float64Array): Residual {
  const { nodeCount, arcCount, tail, head, lower, upper } = network;
  const forward = new Int32Array(arcCount);
  const first = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc++) {
    if (tail[arc] === head[arc] || lower[arc] === upper[arc]) {
      forward[arc] = NO_EDGE;
    } else {
      first[tail[arc] + 1]++;
      first[head[arc] + 1]++;
    }
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];

  const edges = allocateEdges(first, first[nodeCount]);
  const { target, mate, room, span } = edges;
  const cost = new Float64Array(target.length);
  const next = first.slice();
  for (let arc = 0; arc < arcCount; arc++) {
    if (forward[arc] === NO_EDGE) continue;
    const raising = (forward[arc] = next[tail[arc]]++);
    const lowering = next[head[arc]]++;
    target[raising] = head[arc];
    target[lowering] = tail[arc];
    mate[raising] = lowering;
    mate[lowering] = raising;
    room[raising] = upper[arc] - flow[arc];
    room[lowering] = flow[arc] - lower[arc];
    span[raising] = span[lowering] = upper[arc] - lower[arc];
    cost[raising] = network.cost[arc];
    cost[lowering] = -network.cost[arc];
  }
  return {
    ...edges,
    nodeCount,
    cost,
    forward,
    excess: excessOf(network, flow),
    potential: new Float64Array(nodeCount),
  };
}

export function allocateEdges(first: Int32Array, count: number): Edges {
  return {
    first,
    target: new Int32Array(count),
    mate: new Int32Array(count),
    room: new Float64Array(count),
    span: new Float64Array(count),
  };
}

function excessOf(network: Network, flow: Float64Array): Float64Array {
  const { arcCount, tail, head } = network;
  const excess = network.supply.slice();
  for (let arc = 0; arc < arcCount; arc++) {
    excess[tail[arc]] = exactAmount(excess[tail[arc]] - flow[arc]);
    excess[head[arc]] = exactAmount(excess[head[arc]] + flow[arc]);
  }
  return excess;
}

/** Pushing flow about never raises this total, so while it is exact, so is every excess. */
export function totalSurplus({ excess }: Residual): number {
  let surplus = 0;
  for (let node = 0; node < excess.length; node++) surplus += Math.max(excess[node], 0);
  return exactAmount(surplus);
}

export function writeFlow(network: Network, { forward, room }: Residual, flow: Float64Array): void {
  for (let arc = 0; arc < flow.length; arc++) {
    if (forward[arc] !== NO_EDGE) flow[arc] = network.upper[arc] - room[forward[arc]];
  }
}
