import { refuseAmounts, refuseArc, refuseCosts, refuseSupply } from "./host";
import { MAX_AMOUNT, MAX_COST } from "./limits";
import { Hint, Network } from "./network";

/** The rest of the kernel checks no index, and takes every double for an integer. */
export function checkNetwork(network: Network): void {
  for (let node = 0; node < network.nodeCount; node++)
    if (!isAmount(network.supply[node])) refuseSupply(node);
  for (let arc = 0; arc < network.arcCount; arc++) if (!isArc(network, arc)) refuseArc(arc);
}

/** Takes the network's flow and potentials as a hint, unless one of them is no exact integer. */
export function acceptOptimum(network: Network): void {
  for (let arc = 0; arc < network.arcCount; arc++) if (!isWhole(network.flow[arc], MAX_AMOUNT)) return;
  // Far from the limit, so that the hint's own size cannot be the reason to refuse a network.
  for (let node = 0; node < network.nodeCount; node++)
    if (!isWhole(network.potentials[node], MAX_COST / 4)) return;
  network.hint = Hint.Optimum;
}

/** Takes the network's flow as a hint, unless it is out of bounds somewhere, or no exact integer. */
export function acceptFlow(network: Network): void {
  for (let arc = 0; arc < network.arcCount; arc++) {
    const flow = network.flow[arc];
    if (!isWhole(flow, MAX_AMOUNT) || flow < network.lower[arc] || flow > network.upper[arc]) return;
  }
  network.hint = Hint.Flow;
}

function isWhole(value: f64, limit: i64): bool {
  return abs(value) <= f64(limit) && value === floor(value);
}

function isArc(network: Network, arc: i32): bool {
  const span = network.upper[arc] - network.lower[arc];
  return (
    max(u32(network.tail[arc]), u32(network.head[arc])) < u32(network.nodeCount) &&
    isAmount(network.lower[arc]) &&
    isAmount(network.upper[arc]) &&
    isCost(network.cost(0)[arc]) &&
    isAmount(span) &&
    span >= 0
  );
}

function isAmount(amount: f64): bool {
  if (!(abs(amount) <= f64(MAX_AMOUNT))) refuseAmounts();
  return amount === floor(amount);
}

function isCost(cost: f64): bool {
  if (!(abs(cost) <= f64(MAX_COST))) refuseCosts();
  return cost === floor(cost);
}
