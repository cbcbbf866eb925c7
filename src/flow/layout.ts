import type { Network } from "./network";
import { move, NO_EDGE, waysOf, type Residual } from "./residual";

const LARGEST_BYTE = 127;

/**
 * A network's edges, node by node, before any flow is chosen. `excess` is as if every arc were at its lower bound.
 * A layout becomes one residual graph, which takes over its arrays: `span` turns into `room`.
 */
export interface Layout extends Omit<Residual, "potential" | "room" | "ways"> {
  /** How far apart the arc's bounds are: positive on the edge that raises its flow, negative on the mate. */
  readonly span: Float64Array;
}

export function layOut(network: Network): Layout {
  const { nodeCount, arcCount, tail, head, lower, upper } = network;
  const { first, raising, widestCost } = countEdges(network);
  const edgeCount = first[nodeCount];
  const excess = network.supply.slice();
  const target = new Int32Array(edgeCount);
  const mate = new Int32Array(edgeCount);
  const cost = widestCost <= LARGEST_BYTE ? new Int8Array(edgeCount) : new Float64Array(edgeCount);
  const span = new Float64Array(edgeCount);
  const next = first.slice();

  function place(arc: number): void {
    if (lower[arc] !== 0) move(excess, tail[arc], head[arc], lower[arc]);
    if (raising[arc] === NO_EDGE) return;
    const up = (raising[arc] = next[tail[arc]]++);
    const down = next[head[arc]]++;
    target[up] = head[arc];
    target[down] = tail[arc];
    mate[up] = down;
    mate[down] = up;
    cost[up] = network.cost[arc];
    cost[down] = -network.cost[arc];
    span[up] = upper[arc] - lower[arc];
    span[down] = lower[arc] - upper[arc];
  }

  for (let arc = 0; arc < arcCount; arc++) place(arc);
  return { nodeCount, widestCost, excess, first, target, mate, cost, span, raising };
}

function countEdges(network: Network): Pick<Layout, "first" | "raising" | "widestCost"> {
  const { nodeCount, arcCount, tail, head, lower, upper, cost } = network;
  const raising = new Int32Array(arcCount);
  const first = new Int32Array(nodeCount + 1);
  let widestCost = 0;

  function count(arc: number): void {
    if (tail[arc] === head[arc] || lower[arc] === upper[arc]) {
      raising[arc] = NO_EDGE;
    } else {
      first[tail[arc] + 1]++;
      first[head[arc] + 1]++;
      if (Math.abs(cost[arc]) > widestCost) widestCost = Math.abs(cost[arc]);
    }
  }

  for (let arc = 0; arc < arcCount; arc++) count(arc);
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  return { first, raising, widestCost };
}

/** The residual graph of a given flow, with potentials of zero. */
export function residualOf(network: Network, flow: Float64Array): Residual {
  const { arcCount, tail, head, lower, upper } = network;
  const { span: room, ...layout } = layOut(network);
  const { nodeCount, raising, mate, excess } = layout;
  const ways = new Uint8Array(room.length);

  function carry(arc: number): void {
    const up = raising[arc];
    const down = mate[up];
    room[up] = upper[arc] - flow[arc];
    room[down] = flow[arc] - lower[arc];
    ways[up] = waysOf(room[up], room[down]);
    ways[down] = waysOf(room[down], room[up]);
    move(excess, tail[arc], head[arc], room[down]);
  }

  for (let arc = 0; arc < arcCount; arc++) if (raising[arc] !== NO_EDGE) carry(arc);
  return { ...layout, room, ways, potential: new Float64Array(nodeCount) };
}
