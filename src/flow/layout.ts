import { cheaperBound, type Network } from "./network";
import { move, NO_EDGE, waysOf, type Residual } from "./residual";

const LARGEST_BYTE = 127;

/**
 * A network's edges, node by node, before they have residual capacity. A layout becomes one residual graph, which
 * takes over its arrays: `span` turns into `capacity`.
 */
export interface EdgeLayout extends Omit<Residual, "potential" | "capacity" | "ways"> {
  /** How far apart the arc's bounds are. Positive on the edge that leaves the cheaper bound, negative on its mate. */
  readonly span: Float64Array;
}

/** `excess` is that of `flow`, or without one, of each arc at its cheaper bound. */
export function layOutEdges(network: Network, flow?: Float64Array): EdgeLayout {
  const { nodeCount, arcCount, tail, head, lower, upper } = network;
  const { first, raising, excess, widestCost } = survey(network, flow);
  const edgeCount = first[nodeCount];
  const target = new Int32Array(edgeCount);
  const mate = new Int32Array(edgeCount);
  const cost = widestCost <= LARGEST_BYTE ? new Int8Array(edgeCount) : new Float64Array(edgeCount);
  const span = new Float64Array(edgeCount);
  const next = first.slice();

  function place(arc: number): void {
    const up = (raising[arc] = next[tail[arc]]++);
    const down = next[head[arc]]++;
    const signedSpan = network.cost[arc] < 0 ? lower[arc] - upper[arc] : upper[arc] - lower[arc];
    target[up] = head[arc];
    target[down] = tail[arc];
    mate[up] = down;
    mate[down] = up;
    cost[up] = network.cost[arc];
    cost[down] = -network.cost[arc];
    span[up] = signedSpan;
    span[down] = -signedSpan;
  }

  for (let arc = 0; arc < arcCount; arc++) if (raising[arc] !== NO_EDGE) place(arc);
  return { nodeCount, widestCost, excess, first, target, mate, cost, span, raising };
}

/** The results of one pass over the arcs. `raising` so far only marks the arcs that get no edges. */
function survey(
  network: Network,
  flow?: Float64Array,
): Pick<EdgeLayout, "first" | "raising" | "excess" | "widestCost"> {
  const { nodeCount, arcCount, tail, head, lower, upper, cost } = network;
  const raising = new Int32Array(arcCount);
  const first = new Int32Array(nodeCount + 1);
  const excess = network.supply.slice();
  let widestCost = 0;

  function count(arc: number): void {
    move(excess, tail[arc], head[arc], flow ? flow[arc] : cheaperBound(network, arc));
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
  return { first, raising, excess, widestCost };
}

/** The residual graph of a given flow, with potentials of zero. */
export function residualOf(network: Network, flow: Float64Array): Residual {
  const { arcCount, lower, upper } = network;
  const { span: capacity, ...layout } = layOutEdges(network, flow);
  const { nodeCount, raising, mate } = layout;
  const ways = new Uint8Array(capacity.length);

  function carry(arc: number): void {
    const up = raising[arc];
    const down = mate[up];
    capacity[up] = upper[arc] - flow[arc];
    capacity[down] = flow[arc] - lower[arc];
    ways[up] = waysOf(capacity[up], capacity[down]);
    ways[down] = waysOf(capacity[down], capacity[up]);
  }

  for (let arc = 0; arc < arcCount; arc++) if (raising[arc] !== NO_EDGE) carry(arc);
  return { ...layout, capacity, ways, potential: new Float64Array(nodeCount) };
}
