// Which method solves a network. Only the network and its hint decide, so one input always gives one plan.
import { HandOver, needsScaling } from "./costScaling";
import { MAX_COST } from "./limits";
import { Column, mark, release } from "./memory";
import { Hint, Network } from "./network";

/** Below this, either method takes a millisecond or two. */
const FEWEST_ARCS = 2000;
/** Arcs of negative cost start full, and leave excesses everywhere. The simplex then gains only within these bounds. */
const MOST_FULL_SHARE = 1.0 / 3;
const MOST_NODES_WITH_FULL_ARCS = 20_000;
/** From a feasible flow, the simplex gains while cycles times nodes are at most this many for each arc. */
const MOST_PIVOT_WORK = 5000;
/** With this many arcs for each node, a phase costs more than hundreds of pivots, and so many phases make a step slow. */
const DENSE = 25;
const SLOW_PHASES = 8;
/** Each unbalanced node takes a few pivots, and a pivot may visit every node. */
const MOST_UNBALANCED = 5000;
const NO_SIMPLEX: i64 = 0;

@unmanaged
export class Method {
  /** For the simplex: a cost above that of any path, in any stage. */
  readonly penalty: i64;
  readonly startsWithSimplex: bool;
  readonly handOver: HandOver;

  constructor(network: Network, patience: i32) {
    const penalty = (this.penalty = penaltyFor(network));
    const mayPivot = penalty !== NO_SIMPLEX;
    this.startsWithSimplex = mayPivot && network.arcCount >= FEWEST_ARCS && suitsSimplex(network);
    const isDense = network.arcCount / DENSE > network.nodeCount;
    this.handOver = new HandOver(
      patience,
      mayPivot ? MOST_UNBALANCED : 0,
      mayPivot && isDense ? SLOW_PHASES : i32.MAX_VALUE,
    );
  }
}

/** `NO_SIMPLEX` if a potential could pass the limit. */
function penaltyFor(network: Network): i64 {
  let widest: i64 = 0;
  for (let stage = 0; stage < network.stageCount; stage++) widest = max(widest, widestCost(network, stage));
  return widest < MAX_COST / (network.nodeCount + 1) ? (widest + 1) * (network.nodeCount + 1) : NO_SIMPLEX;
}

function suitsSimplex(network: Network): bool {
  if (network.hint === Hint.Optimum || !needsScaling(widestCost(network, 0))) return false;
  if (network.hint === Hint.Flow) return pivotWork(network) <= MOST_PIVOT_WORK * f64(network.arcCount);
  let withSupply = 0;
  for (let node = 0; node < network.nodeCount; node++) withSupply += i32(network.supply[node] !== 0);
  if (withSupply > MOST_UNBALANCED) return false;
  let full = 0;
  for (let arc = 0; arc < network.arcCount; arc++) full += i32(network.costs[arc] < 0);
  return full <= (network.nodeCount > MOST_NODES_WITH_FULL_ARCS ? 0 : MOST_FULL_SHARE * network.arcCount);
}

/** About one pivot for each independent cycle, and each pivot visits a share of the nodes. Parallel arcs count as one. */
function pivotWork(network: Network): f64 {
  const marked = mark();
  const isUsed = Column.filled<u8>(network.nodeCount, 0);
  let nodes = 0;
  let bundles = 0;
  for (let arc = 0; arc < network.arcCount; arc++) {
    const tail = network.tail[arc];
    const head = network.head[arc];
    nodes += 2 - isUsed[tail] - isUsed[head];
    isUsed[tail] = isUsed[head] = 1;
    bundles += i32(arc === 0 || tail !== network.tail[arc - 1] || head !== network.head[arc - 1]);
  }
  release(marked);
  return f64(bundles - nodes) * nodes;
}

function widestCost(network: Network, stage: i32): i64 {
  const cost = network.cost(stage);
  let widest: f64 = 0;
  for (let arc = 0; arc < network.arcCount; arc++) if (abs(cost[arc]) > widest) widest = abs(cost[arc]);
  return i64(widest);
}
