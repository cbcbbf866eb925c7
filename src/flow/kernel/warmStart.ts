/*
 * A network that differs little from one already solved can start from that one's optimum. It is only a hint: any
 * flow and any potentials lead to an optimum of this network. It takes a quarter off an amendment for the most, and two
 * fifths off the solves of a credit curve. But it may change which optimum is found, so a round's own plan takes none.
 */
import { needsScaling } from "./costScaling";
import { onStart } from "./host";
import { carryFlow, layOut } from "./layout";
import { MAX_AMOUNT } from "./limits";
import { mark, release } from "./memory";
import { Network } from "./network";
import { Ending, PrimalDual } from "./primalDual";
import { NEARLY_BALANCED } from "./start";

/** A hint that needs more phases than a usual solve was a bad one. */
const MOST_PHASES = 20;

/** Solves for the cost, from what the network's flow and potentials hold. Returns false if it has given up. */
export function solveFromHint(network: Network): bool {
  if (!fitHint(network)) return false;
  const marked = mark();
  const graph = layOut(network, 0);
  carryFlow(graph, network);
  for (let node = 0; node < graph.nodeCount; node++) graph.potential[node] = i64(network.potentials[node]);
  const surplus = f64(graph.totalSurplus());
  // Without cost scaling, large costs take a phase for every small change of a price.
  let isSolved = !needsScaling(graph.widestCost) || surplus < NEARLY_BALANCED * totalOf(network);
  if (isSolved) {
    onStart(graph.arcCount, surplus);
    isSolved = new PrimalDual(graph, 1).balance(MOST_PHASES) === Ending.Balanced;
  }
  if (isSolved) graph.writeTo(network, 0);
  release(marked);
  return isSolved;
}

/** Gives each arc a flow that suits its bounds and its reduced cost. Returns false if an excess could pass the limit. */
function fitHint(network: Network): bool {
  const flow = network.flow;
  for (let arc = 0; arc < network.arcCount; arc++) {
    const reducedCost = network.reducedCost(0, arc);
    const lower = network.lower[arc];
    const upper = network.upper[arc];
    const kept = select(lower, select(upper, flow[arc], flow[arc] > upper), flow[arc] < lower);
    flow[arc] = select(kept, select(upper, lower, reducedCost < 0), reducedCost === 0);
  }
  return totalOf(network) <= f64(MAX_AMOUNT / 2);
}

/** All flows and supplies together, without their signs. */
function totalOf(network: Network): f64 {
  let total: f64 = 0;
  for (let arc = 0; arc < network.arcCount; arc++) total += abs(network.flow[arc]);
  for (let node = 0; node < network.nodeCount; node++) total += abs(network.supply[node]);
  return total;
}
