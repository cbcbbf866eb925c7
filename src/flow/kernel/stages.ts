import { CostScaling, HandOver } from "./costScaling";
import { onStart } from "./host";
import { carryFlow, layOut } from "./layout";
import { mark, release } from "./memory";
import { Method } from "./method";
import { Ending } from "./primalDual";
import { Hint, Network } from "./network";
import { Simplex } from "./simplex";
import { solveFromHint } from "./warmStart";

/** Solves for the cost, and then for each tie-break among the optima. Returns false if infeasible. */
export function solveInStages(network: Network, patience: i32): bool {
  const method = new Method(network, patience);
  if (method.startsWithSimplex) {
    if (network.hint === Hint.None) fillCheaperBounds(network);
    network.potentials.fill(0, network.nodeCount);
    return new Simplex(network, 0, method.penalty).solve();
  }
  const handOver = method.handOver;
  for (let stage = 0; stage < network.stageCount; stage++) {
    if (stage > 0) keepToOptima(network, stage - 1);
    const ending = stage === 0 ? solveForCost(network, handOver) : breakTie(network, stage, handOver);
    if (ending === Ending.Unfinished) return new Simplex(network, stage, method.penalty).solve();
    if (ending === Ending.Infeasible) return false;
  }
  return true;
}

function fillCheaperBounds(network: Network): void {
  for (let arc = 0; arc < network.arcCount; arc++) network.flow[arc] = network.cheaperBound(0, arc);
}

function solveForCost(network: Network, handOver: HandOver): Ending {
  if (network.hint === Hint.Optimum && solveFromHint(network)) return Ending.Balanced;
  const marked = mark();
  fillCheaperBounds(network);
  const graph = layOut(network, 0);
  const scaling = new CostScaling(graph);
  scaling.start();
  onStart(graph.arcCount, f64(graph.totalSurplus()));
  const ending = scaling.balance(handOver);
  graph.writeTo(network, 0);
  release(marked);
  return ending;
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
function breakTie(network: Network, stage: i32, handOver: HandOver): Ending {
  const cost = network.cost(stage);
  let hasMoved = false;
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (cost[arc] === 0 || network.flow[arc] === network.cheaperBound(stage, arc)) continue;
    network.flow[arc] = network.cheaperBound(stage, arc);
    hasMoved = true;
  }
  // Often none can: every optimum uses all of a scarce pool. Potentials of zero then prove it.
  network.potential(stage).fill(0, network.nodeCount);
  if (!hasMoved) return Ending.Balanced;
  const marked = mark();
  const graph = layOut(network, stage);
  carryFlow(graph, network);
  // The flow that was there is one way to balance, so this cannot fail.
  const ending = new CostScaling(graph).balance(handOver);
  graph.writeTo(network, stage);
  release(marked);
  return ending;
}
