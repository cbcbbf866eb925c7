import { Column, mark, release } from "./memory";
import { Hint, Network } from "./network";

/** This many arcs for each node are enough to show who is near whom. */
const SAMPLED_ARCS = 2;
/** A node with more sampled arcs than this, such as a bank, is near everyone and shows nothing. */
const HUB = 50;
/** A network has neighbourhoods if a search never has more than this share of its nodes waiting. */
const NARROW_FRONT = 0.05;
const UNSEEN = -1;

/**
 * Where arcs join only nearby nodes, gives neighbours close numbers, so that the solver finds them close in memory.
 * Returns false for a network that is too well mixed to gain from that.
 */
export function numberByNeighbourhood(
  nodeCount: i32,
  arcCount: i32,
  tail: Column<i32>,
  head: Column<i32>,
  numberOf: Column<i32>,
): bool {
  const marked = mark();
  const sample = new Neighbours(nodeCount, arcCount, tail, head);
  const queue = Column.blank<i32>(nodeCount);
  numberOf.fill(UNSEEN, nodeCount);
  let visited = 0;
  for (let found = 0, root = 0; visited < nodeCount; visited++) {
    if (visited === found) {
      while (numberOf[root] !== UNSEEN) root++;
      numberOf[root] = found;
      queue[found++] = root;
    }
    const node = queue[visited];
    for (
      let link = sample.degree[node] > HUB ? 0 : sample.last[node];
      link !== 0;
      link = sample.previous[link]
    ) {
      const other = sample.neighbour[link];
      if (numberOf[other] !== UNSEEN) continue;
      numberOf[other] = found;
      queue[found++] = other;
    }
    if (found - visited > NARROW_FRONT * nodeCount) break;
  }
  release(marked);
  return visited === nodeCount;
}

export function renumber(network: Network, numberOf: Column<i32>): void {
  for (let arc = 0; arc < network.arcCount; arc++) {
    network.tail[arc] = numberOf[network.tail[arc]];
    network.head[arc] = numberOf[network.head[arc]];
  }
  renumberValues(network.supply, numberOf, network.nodeCount);
  if (network.hint === Hint.Optimum) renumberValues(network.potentials, numberOf, network.nodeCount);
}

function renumberValues(values: Column<f64>, numberOf: Column<i32>, nodeCount: i32): void {
  const given = values.copy(nodeCount);
  for (let node = 0; node < nodeCount; node++) values[numberOf[node]] = given[node];
}

/** Puts values by node back under the numbers that the nodes had. */
export function restore<T>(values: Column<T>, numberOf: Column<i32>, nodeCount: i32): void {
  const renumbered = values.copy(nodeCount);
  for (let node = 0; node < nodeCount; node++) values[node] = renumbered[numberOf[node]];
}

/** For each node, a list of some of its neighbours, from `last[node]` through `previous` back to link 0. */
@unmanaged
class Neighbours {
  readonly last: Column<i32>;
  readonly degree: Column<i32>;
  readonly previous: Column<i32>;
  readonly neighbour: Column<i32>;
  private links: i32 = 0;

  constructor(nodeCount: i32, arcCount: i32, tail: Column<i32>, head: Column<i32>) {
    const stride = max(1, arcCount / max(1, SAMPLED_ARCS * nodeCount));
    const room = 2 * (arcCount / stride) + 3;
    this.last = Column.filled<i32>(nodeCount, 0);
    this.degree = Column.filled<i32>(nodeCount, 0);
    this.previous = Column.blank<i32>(room);
    this.neighbour = Column.blank<i32>(room);
    for (let arc = 0; arc < arcCount; arc += stride) {
      this.link(tail[arc], head[arc]);
      this.link(head[arc], tail[arc]);
    }
  }

  private link(from: i32, to: i32): void {
    const link = ++this.links;
    this.previous[link] = this.last[from];
    this.neighbour[link] = to;
    this.last[from] = link;
    this.degree[from] += 1;
  }
}
