/*
 * In a circulation, an arc between two strongly connected components carries nothing. In real networks of debts
 * that is half of the arcs, and most of the nodes have no others. The solver is given only the rest: the core.
 */
import { findComponents, NO_ARC, type Components } from "./components";
import { exactCost } from "./limits";
import { allocateNetwork, type Network, type OptimalFlow } from "./network";

export interface Core {
  readonly network: Network;
  /** The same optimum in the whole network. */
  readonly extend: (optimum: OptimalFlow) => OptimalFlow;
}

/** With more arcs for each node, nearly all of them lie on cycles, and the search would not pay. */
const MOST_ARCS_PER_NODE = 6;
/** The core must be smaller than this share of the arcs, to be worth copying. */
const LARGEST_SHARE = 0.9;
const OUTSIDE = -1;

/** Null unless the network is a sparse circulation without lower bounds, many of whose arcs lie on no cycle. */
export function cyclicCore(whole: Network): Core | null {
  const { nodeCount, arcCount, tail, head } = whole;
  if (arcCount > MOST_ARCS_PER_NODE * nodeCount || !isPlainCirculation(whole)) return null;
  const components = findComponents(whole);
  const { component } = components;

  const numberOf = new Int32Array(nodeCount).fill(OUTSIDE);
  const kept = new Int32Array(arcCount);
  let [nodes, arcs] = [0, 0];
  for (let arc = 0; arc < arcCount; arc++) {
    if (component[tail[arc]] !== component[head[arc]]) continue;
    kept[arcs++] = arc;
    // Every node of the core is the tail of some arc in it.
    if (numberOf[tail[arc]] === OUTSIDE) numberOf[tail[arc]] = nodes++;
  }
  if (arcs >= LARGEST_SHARE * arcCount) return null;

  const network = partOf(whole, kept.subarray(0, arcs), numberOf, nodes);
  function extend(optimum: OptimalFlow): OptimalFlow {
    const flow = new Float64Array(arcCount);
    for (let arc = 0; arc < arcs; arc++) flow[kept[arc]] = optimum.flow[arc];
    const potentials = optimum.potentials.map((inCore) => {
      const potential = new Float64Array(nodeCount);
      for (let node = 0; node < nodeCount; node++)
        if (numberOf[node] !== OUTSIDE) potential[node] = inCore[numberOf[node]];
      return potential;
    });
    raiseUpstream(whole, components, potentials[0]);
    return { flow, potentials };
  }
  return { network, extend };
}

/** An arc of no capacity, such as an empty pool, has a price that is read from the potentials. It keeps the network whole. */
function isPlainCirculation({ nodeCount, arcCount, supply, lower, upper }: Network): boolean {
  for (let node = 0; node < nodeCount; node++) if (supply[node] !== 0) return false;
  for (let arc = 0; arc < arcCount; arc++) if (lower[arc] !== 0 || upper[arc] === 0) return false;
  return true;
}

function partOf(whole: Network, kept: Int32Array, numberOf: Int32Array, nodeCount: number): Network {
  const part = allocateNetwork(nodeCount, kept.length);
  const { tail, head, upper, cost } = part;
  for (let arc = 0; arc < kept.length; arc++) {
    const original = kept[arc];
    tail[arc] = numberOf[whole.tail[original]];
    head[arc] = numberOf[whole.head[original]];
    upper[arc] = whole.upper[original];
    cost[arc] = whole.cost[original];
  }
  const tieBreaks = whole.tieBreaks?.map((costs) => cost.map((_, arc) => costs[kept[arc]]));
  return { ...part, tieBreaks };
}

/**
 * Raises each component's potentials together, until every arc out of it has a positive reduced cost. That proves
 * those arcs empty, whatever the tie-breaks. A component comes after all that it leads to, so one pass is enough.
 */
function raiseUpstream({ head, cost }: Network, components: Components, potential: Float64Array): void {
  const { component, order, firstArc, nextArc } = components;
  for (let start = 0, end = 0; start < order.length; start = end) {
    const own = component[order[start]];
    let rise = 0;
    for (; end < order.length && component[order[end]] === own; end++) {
      const node = order[end];
      for (let arc = firstArc[node]; arc !== NO_ARC; arc = nextArc[arc])
        if (component[head[arc]] !== own)
          rise = Math.max(rise, potential[head[arc]] - potential[node] - cost[arc] + 1);
    }
    for (let at = start; at < end; at++) potential[order[at]] = exactCost(potential[order[at]] + rise);
  }
}
