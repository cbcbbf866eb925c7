import { Column } from "./memory";
import { Network } from "./network";
import { move, NO_EDGE, Residual } from "./residual";

/**
 * Puts each node's edges side by side, with one stage's costs and the excesses of the network's flow. `capacity` so
 * far holds each edge's span: how far apart its arc's bounds are, positive on the edge that leaves the cheaper bound
 * and negative on its mate. `carryFlow` or `chooseStart` finishes the graph.
 */
export function layOut(network: Network, stage: i32): Residual {
  const graph = survey(network, stage);
  const next = graph.first.copy(graph.nodeCount);
  const cost = network.cost(stage);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (graph.raising[arc] === NO_EDGE) continue;
    const tail = network.tail[arc];
    const head = network.head[arc];
    const up = next[tail];
    const down = next[head];
    next[tail] = up + 1;
    next[head] = down + 1;
    graph.raising[arc] = up;
    graph.target[up] = head;
    graph.target[down] = tail;
    graph.mate[up] = down;
    graph.mate[down] = up;
    graph.cost[up] = i64(cost[arc]);
    graph.cost[down] = -i64(cost[arc]);
    const width = i64(network.upper[arc] - network.lower[arc]);
    graph.capacity[up] = cost[arc] < 0 ? -width : width;
    graph.capacity[down] = -graph.capacity[up];
  }
  return graph;
}

export function carryFlow(graph: Residual, network: Network): void {
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const up = graph.raising[arc];
    const flow = network.flow[arc];
    if (up !== NO_EDGE) graph.carry(up, i64(network.upper[arc] - flow), i64(flow - network.lower[arc]));
  }
}

/** Moves each arc to its nearer bound, and leaves spans in `capacity` as `layOut` does, positive from that bound. */
export function backToSpans(graph: Residual): void {
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const up = graph.raising[arc];
    if (up === NO_EDGE) continue;
    const down = graph.mate[up];
    const spare = graph.capacity[up];
    const carried = graph.capacity[down];
    const goesUp = spare < carried;
    if (min(spare, carried) > 0)
      move(graph.excess, graph.target[down], graph.target[up], goesUp ? spare : -carried);
    graph.capacity[up] = goesUp ? -(spare + carried) : spare + carried;
    graph.capacity[down] = -graph.capacity[up];
  }
}

/** Counts each node's edges and its excess. `raising` so far only marks the arcs that get no edges. */
function survey(network: Network, stage: i32): Residual {
  const nodeCount = network.nodeCount;
  const cost = network.cost(stage);
  const raising = Column.filled<i32>(network.arcCount, 0);
  const first = Column.filled<i32>(nodeCount + 1, 0);
  const excess = Column.blank<i64>(nodeCount);
  let widestCost: f64 = 0;
  for (let node = 0; node < nodeCount; node++) excess[node] = i64(network.supply[node]);
  for (let arc = 0; arc < network.arcCount; arc++) {
    const tail = network.tail[arc];
    const head = network.head[arc];
    move(excess, tail, head, i64(network.flow[arc]));
    if (tail === head || network.lower[arc] === network.upper[arc]) {
      raising[arc] = NO_EDGE;
    } else {
      first[tail + 1] += 1;
      first[head + 1] += 1;
      if (abs(cost[arc]) > widestCost) widestCost = abs(cost[arc]);
    }
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  return new Residual(nodeCount, network.arcCount, i64(widestCost), excess, first, raising);
}
