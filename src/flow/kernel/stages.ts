import { CostScaling } from "./costScaling";
import { onStart } from "./host";
import { carryFlow, layOut } from "./layout";
import { mark, release } from "./memory";
import { NO_SIMPLEX, simplexPenalty } from "./method";
import { Network } from "./network";
import { Simplex } from "./simplex";
import { solveFromHint } from "./warmStart";

/** Solves for the cost, and then for each tie-break among the optima. Returns false if infeasible. */
export function solveInStages(network: Network, patience: i32): bool {
  const penalty = simplexPenalty(network);
  if (penalty !== NO_SIMPLEX) return new Simplex(network, penalty).solve();
  if (!solveForCost(network, patience)) return false;
  for (let stage = 1; stage < network.stageCount; stage++) {
    keepToOptima(network, stage - 1);
    breakTie(network, stage, patience);
  }
  return true;
}

function solveForCost(network: Network, patience: i32): bool {
  if (network.hasHint && solveFromHint(network)) return true;
  const marked = mark();
  for (let arc = 0; arc < network.arcCount; arc++) network.flow[arc] = network.cheaperBound(0, arc);
  const graph = layOut(network, 0);
  const scaling = new CostScaling(graph);
  scaling.start();
  onStart(graph.arcCount, f64(graph.totalSurplus()));
  const isFeasible = scaling.balance(patience);
  if (isFeasible) graph.writeOptimum(network, 0);
  release(marked);
  return isFeasible;
}

/** The optimal flows are exactly those that leave each arc of non-zero reduced cost at its bound. */
function keepToOptima(network: Network, stage: i32): void {
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (network.reducedCost(stage, arc) === 0) continue;
    network.lower[arc] = network.flow[arc];
    network.upper[arc] = network.flow[arc];
  }
}

/** Moves each arc that has a cost to its cheaper bound, and balances again at the least cost. */
function breakTie(network: Network, stage: i32, patience: i32): void {
  const cost = network.cost(stage);
  let hasMoved = false;
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (cost[arc] === 0 || network.flow[arc] === network.cheaperBound(stage, arc)) continue;
    network.flow[arc] = network.cheaperBound(stage, arc);
    hasMoved = true;
  }
  // Often none can: every optimum uses all of a scarce pool. Potentials of zero then prove it.
  network.potential(stage).fill(0, network.nodeCount);
  if (!hasMoved) return;
  const marked = mark();
  const graph = layOut(network, stage);
  carryFlow(graph, network);
  // The flow that was there is one way to balance, so this cannot fail.
  new CostScaling(graph).balance(patience);
  graph.writeOptimum(network, stage);
  release(marked);
}
