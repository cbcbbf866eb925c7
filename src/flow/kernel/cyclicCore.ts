/*
 * In a circulation, an arc between two strongly connected components carries nothing. In real networks of debts
 * that is half of the arcs, and most of the nodes have no others. The solver is given only the rest: the core.
 */
import { Components, NO_ARC } from "./components";
import { exactCost } from "./limits";
import { Column } from "./memory";
import { Network } from "./network";
import { solveInStages } from "./stages";

/** With more arcs for each node, nearly all of them lie on cycles, and the search would not pay. */
const MOST_ARCS_PER_NODE = 6;
/** The core must be smaller than this share of the arcs, to be worth copying. */
const LARGEST_SHARE = 0.9;
const OUTSIDE = -1;

/** Does nothing and returns false, unless the network is a sparse circulation, many of whose arcs lie on no cycle. */
export function solveByCore(whole: Network, patience: i32): bool {
  if (whole.arcCount > MOST_ARCS_PER_NODE * whole.nodeCount || !isPlainCirculation(whole)) return false;
  const components = new Components(whole);
  const numberOf = Column.filled<i32>(whole.nodeCount, OUTSIDE);
  const kept = Column.blank<i32>(whole.arcCount);
  let arcs = 0;
  for (let arc = 0; arc < whole.arcCount; arc++) {
    if (!components.liesOnCycle(arc)) continue;
    kept[arcs++] = arc;
    // Every node of the core is the tail of some arc in it.
    numberOf[whole.tail[arc]] = 0;
  }
  if (arcs >= LARGEST_SHARE * whole.arcCount) return false;
  let nodes = 0;
  for (let node = 0; node < whole.nodeCount; node++) if (numberOf[node] !== OUTSIDE) numberOf[node] = nodes++;

  const core = partOf(whole, kept, arcs, numberOf, nodes);
  // No flow at all is feasible, so this cannot fail.
  solveInStages(core, patience);
  whole.flow.fill(0, whole.arcCount);
  for (let arc = 0; arc < arcs; arc++) whole.flow[kept[arc]] = core.flow[arc];
  for (let stage = 0; stage < whole.stageCount; stage++) {
    for (let node = 0; node < whole.nodeCount; node++)
      whole.potential(stage)[node] = numberOf[node] === OUTSIDE ? 0 : core.potential(stage)[numberOf[node]];
  }
  raiseUpstream(whole, components);
  return true;
}

/** An arc of no capacity, such as an empty pool, has a price that is read from the potentials. It keeps the network whole. */
function isPlainCirculation(network: Network): bool {
  for (let node = 0; node < network.nodeCount; node++) if (network.supply[node] !== 0) return false;
  for (let arc = 0; arc < network.arcCount; arc++)
    if (network.lower[arc] !== 0 || network.upper[arc] === 0) return false;
  return true;
}

function partOf(
  whole: Network,
  kept: Column<i32>,
  arcCount: i32,
  numberOf: Column<i32>,
  nodeCount: i32,
): Network {
  const stageCount = whole.stageCount;
  const part = new Network(
    nodeCount,
    arcCount,
    stageCount,
    whole.supply,
    Column.blank<i32>(arcCount),
    Column.blank<i32>(arcCount),
    Column.filled<f64>(arcCount, 0),
    Column.blank<f64>(arcCount),
    Column.blank<f64>(stageCount * arcCount),
    Column.blank<f64>(arcCount),
    Column.blank<f64>(stageCount * nodeCount),
  );
  for (let arc = 0; arc < arcCount; arc++) {
    const original = kept[arc];
    part.tail[arc] = numberOf[whole.tail[original]];
    part.head[arc] = numberOf[whole.head[original]];
    part.upper[arc] = whole.upper[original];
    for (let stage = 0; stage < stageCount; stage++) part.cost(stage)[arc] = whole.cost(stage)[original];
    part.flow[arc] = whole.flow[original];
  }
  for (let node = 0; node < whole.nodeCount; node++)
    if (numberOf[node] !== OUTSIDE) part.potentials[numberOf[node]] = whole.potentials[node];
  part.hint = whole.hint;
  return part;
}

/**
 * Raises each component's potentials together, until every arc out of it has a positive reduced cost. That proves
 * those arcs empty, whatever the tie-breaks. A component comes after all that it leads to, so one pass is enough.
 */
function raiseUpstream(whole: Network, components: Components): void {
  const order = components.order;
  const potential = whole.potential(0);
  for (let start = 0, end = 0; start < whole.nodeCount; start = end) {
    const own = components.component[order[start]];
    let rise: f64 = 0;
    for (; end < whole.nodeCount && components.component[order[end]] === own; end++) {
      for (let arc = components.firstArc[order[end]]; arc !== NO_ARC; arc = components.nextArc[arc])
        if (!components.liesOnCycle(arc)) rise = max(rise, 1 - whole.reducedCost(0, arc));
    }
    for (let at = start; at < end; at++)
      potential[order[at]] = f64(exactCost(i64(potential[order[at]] + rise)));
  }
}
