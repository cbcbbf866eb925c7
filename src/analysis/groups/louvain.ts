/*
 * The Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre, 2008). Each node moves to the neighbouring community
 * that raises modularity the most. Then each community becomes a node, and the same is done again.
 *
 * Weights are whole numbers and ties go to the lowest number, so the order of the edges plays no part.
 */
import { groupRows, rowNumbers, sumByKey } from "../../ledger/grouping";

/** Undirected. Each edge is listed at both its ends, and those of node `v` run from `first[v]` to `first[v + 1] - 1`. */
interface Graph {
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  /** By node: the weight of all its edges, with those inside it. */
  readonly degree: Float64Array;
}

export interface Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Whole numbers above 0. */
  readonly weight: ArrayLike<number>;
}

/** Later sweeps move few nodes, and the next level mends what they would. */
const MOST_SWEEPS = 4;

/** For each node, its community. They are numbered from 0, and a node with no edge is alone in one. */
export function louvain(nodeCount: number, edges: Edges): Int32Array {
  let graph = graphOf(nodeCount, edges);
  let communityOf = rowNumbers(nodeCount);
  for (;;) {
    const { labels, count } = renumbered(moveNodes(graph));
    if (count === graph.degree.length) return communityOf;
    communityOf = communityOf.map((node) => labels[node]);
    graph = contracted(graph, labels, count);
  }
}

function graphOf(nodeCount: number, { from, to, weight: weights }: Edges): Graph {
  const first = new Int32Array(nodeCount + 1);
  for (let edge = 0; edge < from.length; edge++) {
    first[from[edge] + 1]++;
    first[to[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const next = first.slice();
  const [head, weight] = [new Int32Array(2 * from.length), new Float64Array(2 * from.length)];
  const degree = new Float64Array(nodeCount);
  const enter = (tail: number, other: number, edge: number): void => {
    head[next[tail]] = other;
    weight[next[tail]++] = weights[edge];
    degree[tail] += weights[edge];
  };
  for (let edge = 0; edge < from.length; edge++) {
    enter(from[edge], to[edge], edge);
    enter(to[edge], from[edge], edge);
  }
  return { first, head, weight, degree };
}

function moveNodes({ first, head, weight, degree }: Graph): Int32Array {
  const nodeCount = degree.length;
  const total = degree.reduce((sum, each) => sum + each, 0);
  const communityOf = rowNumbers(nodeCount);
  const communityDegree = degree.slice();
  const weightTo = new Float64Array(nodeCount);
  const neighbours = new Int32Array(nodeCount);
  const mayMove = new Uint8Array(nodeCount).fill(1);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++)
    for (let node = 0; node < nodeCount; node++) {
      if (!mayMove[node]) continue;
      mayMove[node] = 0;
      let found = 0;
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        const community = communityOf[head[edge]];
        if (weightTo[community] === 0) neighbours[found++] = community;
        weightTo[community] += weight[edge];
      }
      const own = communityOf[node];
      const share = degree[node] / total;
      communityDegree[own] -= degree[node];
      let best = own;
      let bestGain = weightTo[own] - share * communityDegree[own];
      for (let at = 0; at < found; at++) {
        const community = neighbours[at];
        const gain = weightTo[community] - share * communityDegree[community];
        weightTo[community] = 0;
        if (gain < bestGain || (gain === bestGain && (best === own || community > best))) continue;
        best = community;
        bestGain = gain;
      }
      communityDegree[best] += degree[node];
      if (best === own) continue;
      communityOf[node] = best;
      for (let edge = first[node]; edge < first[node + 1]; edge++) mayMove[head[edge]] = 1;
    }
  return communityOf;
}

function renumbered(communityOf: Int32Array): { labels: Int32Array; count: number } {
  const numbers = new Int32Array(communityOf.length).fill(-1);
  let count = 0;
  const labels = communityOf.map((community) =>
    numbers[community] < 0 ? (numbers[community] = count++) : numbers[community],
  );
  return { labels, count };
}

/** A node for each community. Edges inside one are left only in its degree. */
function contracted(graph: Graph, labels: Int32Array, count: number): Graph {
  const members = groupRows(labels, count);
  const first = new Int32Array(count + 1);
  const [head, weight] = [new Int32Array(graph.head.length), new Float64Array(graph.head.length)];
  const placeOf = new Int32Array(count).fill(-1);
  let end = 0;
  for (let community = 0; community < count; community++) {
    const start = end;
    for (let at = members.first[community]; at < members.first[community + 1]; at++) {
      const node = members.rows[at];
      for (let edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
        const other = labels[graph.head[edge]];
        if (other === community) continue;
        if (placeOf[other] < start) head[(placeOf[other] = end++)] = other;
        weight[placeOf[other]] += graph.weight[edge];
      }
    }
    first[community + 1] = end;
  }
  return { first, head: head.subarray(0, end), weight, degree: sumByKey(labels, graph.degree, count) };
}
