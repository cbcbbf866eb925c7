import type { Network } from "./network";

type Arcs = Pick<Network, "nodeCount" | "arcCount" | "tail" | "head">;

/** This many arcs for each node are enough to show who is near whom. */
const SAMPLED_ARCS = 2;
/** A node with more sampled arcs than this, such as a bank, is near everyone and shows nothing. */
const HUB = 50;
/** A network has neighbourhoods if a search never has more than this share of its nodes waiting. */
const NARROW_FRONT = 0.05;

/**
 * Where arcs join only nearby nodes, renumbers the nodes so that neighbours have close numbers, so that the solver
 * finds them close in memory. Returns null for a network that is too well mixed to gain from that.
 */
export function numberByNeighbourhood(network: Arcs): Int32Array | null {
  const { nodeCount } = network;
  const { last, previous, neighbour } = sampleNeighbours(network);
  const renumbered = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  let found = 0;
  for (let visited = 0, root = 0; visited < nodeCount; visited++) {
    if (visited === found) {
      while (renumbered[root] >= 0) root++;
      queue[(renumbered[root] = found++)] = root;
    }
    for (let link = last[queue[visited]]; link !== 0; link = previous[link]) {
      if (renumbered[neighbour[link]] < 0) queue[(renumbered[neighbour[link]] = found++)] = neighbour[link];
    }
    if (found - visited > NARROW_FRONT * nodeCount) return null;
  }
  return renumbered;
}

export function renumber(network: Network, renumbered: Int32Array): Network {
  const supply = new Float64Array(network.nodeCount);
  renumbered.forEach((number, node) => (supply[number] = network.supply[node]));
  const [tail, head] = [network.tail, network.head].map((ends) => ends.map((node) => renumbered[node]));
  return { ...network, supply, tail, head };
}

/** For each node, a linked list from `last[node]` back to link 0. */
function sampleNeighbours(network: Arcs): Record<"last" | "previous" | "neighbour", Int32Array> {
  const { nodeCount, arcCount, tail, head } = network;
  const stride = Math.max(1, Math.floor(arcCount / (SAMPLED_ARCS * nodeCount)));
  const last = new Int32Array(nodeCount);
  const degree = new Int32Array(nodeCount);
  const previous = new Int32Array(2 * Math.ceil(arcCount / stride) + 1);
  const neighbour = new Int32Array(previous.length);
  let links = 0;

  function link(from: number, to: number): void {
    previous[++links] = last[from];
    neighbour[links] = to;
    last[from] = links;
    degree[from]++;
  }

  for (let arc = 0; arc < arcCount; arc += stride) {
    link(tail[arc], head[arc]);
    link(head[arc], tail[arc]);
  }
  return { last: last.map((link, node) => (degree[node] > HUB ? 0 : link)), previous, neighbour };
}
