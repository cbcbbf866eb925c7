// Which method solves a network. Only the network decides, so one input always gives one plan.
import { needsScaling } from "./costScaling";
import { MAX_COST } from "./limits";
import { Network } from "./network";

/** Below this, either method takes a millisecond or two. */
const FEWEST_ARCS = 2000;
/** Arcs of negative cost start full, and leave excesses everywhere. The simplex then gains only within these bounds. */
const MOST_FULL_SHARE = 1.0 / 3;
const MOST_NODES_WITH_FULL_ARCS = 20_000;

export const NO_SIMPLEX: i64 = 0;

/** A cost above that of any path, where the network simplex is the quicker method. Otherwise `NO_SIMPLEX`. */
export function simplexPenalty(network: Network): i64 {
  const arcCount = network.arcCount;
  if (network.hasHint || arcCount < FEWEST_ARCS) return NO_SIMPLEX;
  let full = 0;
  for (let arc = 0; arc < arcCount; arc++) full += i32(network.costs[arc] < 0);
  const mostFull = network.nodeCount > MOST_NODES_WITH_FULL_ARCS ? 0 : MOST_FULL_SHARE * arcCount;
  if (full > mostFull || !needsScaling(widestCost(network, 0))) return NO_SIMPLEX;
  // No potential of any stage can then pass the limit.
  const widestAllowed = MAX_COST / (network.nodeCount + 1) - 1;
  for (let stage = 0; stage < network.stageCount; stage++)
    if (widestCost(network, stage) > widestAllowed) return NO_SIMPLEX;
  return (widestCost(network, 0) + 1) * (network.nodeCount + 1);
}

function widestCost(network: Network, stage: i32): i64 {
  const cost = network.cost(stage);
  let widest: f64 = 0;
  for (let arc = 0; arc < network.arcCount; arc++) if (abs(cost[arc]) > widest) widest = abs(cost[arc]);
  return i64(widest);
}
