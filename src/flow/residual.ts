import { exactAmount } from "./limits";
import type { Network } from "./network";

/** The bits of `Residual.ways`. */
export const OUTWARD = 1;
export const INWARD = 2;

export const NO_EDGE = -1;

const LARGEST_BYTE = 127;

/**
 * A flow that keeps every bound but need not balance yet, with the potentials that go with it.
 * Each arc is two edges, mates of each other: one raises its flow and the other lowers it, at the opposite cost.
 * The edges that leave `node` are `first[node]` to `first[node + 1] - 1`.
 */
export interface Residual {
  readonly nodeCount: number;
  /** What a node has yet to send: positive for a surplus, negative for a deficit. */
  readonly excess: Float64Array;
  readonly potential: Float64Array;
  readonly first: Int32Array;

  readonly target: Int32Array;
  readonly mate: Int32Array;
  /** In bytes where they fit: there is less memory to fill, and to read in every phase. */
  readonly cost: Int8Array | Float64Array;
  /** How much more the edge can carry. */
  readonly room: Float64Array;
  /** Whether the edge has room (`OUTWARD`) and whether its mate has (`INWARD`): all that a search needs to know. */
  readonly ways: Uint8Array;

  /** By arc: the edge that raises its flow, or `NO_EDGE` for an arc that has no choice to make. */
  readonly raising: Int32Array;
}

export function waysOf(room: number, mateRoom: number): number {
  return OUTWARD * Number(room > 0) + INWARD * Number(mateRoom > 0);
}

export function buildResidual(
  network: Network,
  flow: Float64Array,
  potential: Float64Array,
  widestCost: number,
): Residual {
  const { nodeCount } = network;
  const { first, raising } = countEdges(network);
  const edgeCount = first[nodeCount];
  const graph: Residual = {
    nodeCount,
    excess: excessOf(network, flow),
    potential,
    first,
    target: new Int32Array(edgeCount),
    mate: new Int32Array(edgeCount),
    cost: widestCost <= LARGEST_BYTE ? new Int8Array(edgeCount) : new Float64Array(edgeCount),
    room: new Float64Array(edgeCount),
    ways: new Uint8Array(edgeCount),
    raising,
  };
  placeEdges(network, flow, graph);
  return graph;
}

function countEdges({
  nodeCount,
  arcCount,
  tail,
  head,
  lower,
  upper,
}: Network): Pick<Residual, "first" | "raising"> {
  const raising = new Int32Array(arcCount);
  const first = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc++) {
    if (tail[arc] === head[arc] || lower[arc] === upper[arc]) {
      raising[arc] = NO_EDGE;
    } else {
      first[tail[arc] + 1]++;
      first[head[arc] + 1]++;
    }
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  return { first, raising };
}

function placeEdges(network: Network, flow: Float64Array, graph: Residual): void {
  const { arcCount, tail, head, lower, upper } = network;
  const { target, mate, cost, room, ways, raising } = graph;
  const next = graph.first.slice();

  function place(arc: number): void {
    const up = (raising[arc] = next[tail[arc]]++);
    const down = next[head[arc]]++;
    const above = upper[arc] - flow[arc];
    const below = flow[arc] - lower[arc];
    target[up] = head[arc];
    target[down] = tail[arc];
    mate[up] = down;
    mate[down] = up;
    cost[up] = network.cost[arc];
    cost[down] = -network.cost[arc];
    room[up] = above;
    room[down] = below;
    ways[up] = waysOf(above, below);
    ways[down] = waysOf(below, above);
  }

  for (let arc = 0; arc < arcCount; arc++) if (raising[arc] !== NO_EDGE) place(arc);
}

function excessOf({ arcCount, supply, tail, head }: Network, flow: Float64Array): Float64Array {
  const excess = supply.slice();
  for (let arc = 0; arc < arcCount; arc++) move(excess, tail[arc], head[arc], flow[arc]);
  return excess;
}

export function move(excess: Float64Array, from: number, to: number, amount: number): void {
  excess[from] = exactAmount(excess[from] - amount);
  excess[to] = exactAmount(excess[to] + amount);
}

/** Pushing flow about never raises this total, so while it is exact, so is every excess. */
export function totalSurplus({ excess }: Residual): number {
  let surplus = 0;
  for (let node = 0; node < excess.length; node++) surplus += Math.max(excess[node], 0);
  return exactAmount(surplus);
}

export function writeFlow({ upper }: Network, { raising, room }: Residual, flow: Float64Array): void {
  for (let arc = 0; arc < flow.length; arc++) {
    if (raising[arc] !== NO_EDGE) flow[arc] = upper[arc] - room[raising[arc]];
  }
}
