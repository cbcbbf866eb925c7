// The verifier shares no code with the solver, so that one mistake cannot be in both.
import { ExactSums } from "./exactSums";
import type { Cut, Network, OptimalFlow } from "./network";

/** Three numbers of this size add up exactly. */
const LARGEST_TERM = 2 ** 51;

/**
 * Returns null when the flow is proved optimal, or else the first violation. A flow within its bounds that
 * balances at every node is optimal if no arc could gain, at its reduced cost, by moving from where it is.
 */
export function verifyFlow(network: Network, { flow, potentials }: OptimalFlow): string | null {
  const { nodeCount, arcCount, cost, tieBreaks = [] } = network;
  const fits =
    flow.length === arcCount &&
    potentials.length === 1 + tieBreaks.length &&
    potentials.every((potential) => potential.length === nodeCount);
  if (!fits) return "the flow is for another network";
  if (![cost, ...tieBreaks, ...potentials].every(areExactTerms)) return "a potential or cost is not exact";
  return imbalanceIn(network, flow) ?? slackIn(network, flow, potentials);
}

function imbalanceIn(network: Network, flow: Float64Array): string | null {
  const { nodeCount, arcCount, supply, tail, head, lower, upper } = network;
  const unsent = new ExactSums(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const value = flow[arc];
    if (!Number.isSafeInteger(value) || value < lower[arc] || value > upper[arc]) {
      return `arc ${arc} is out of bounds`;
    }
    unsent.add(tail[arc], -value);
    unsent.add(head[arc], value);
  }
  for (let node = 0; node < nodeCount; node++) {
    unsent.add(node, supply[node]);
    if (!unsent.isZero(node)) return `node ${node} does not balance`;
  }
  return null;
}

/** The flow must be within its bounds. Only the signs of the products count: a test of each factor is mispredicted. */
function slackIn(network: Network, flow: Float64Array, potentials: readonly Float64Array[]): string | null {
  const { arcCount, tail, head, lower, upper, tieBreaks = [] } = network;
  const isUndecided = new Uint8Array(arcCount).fill(1);
  for (const [rank, cost] of [network.cost, ...tieBreaks].entries()) {
    const potential = potentials[rank];
    for (let arc = 0; arc < arcCount; arc++) {
      const reducedCost = isUndecided[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (reducedCost * (flow[arc] - lower[arc]) > 0) return `arc ${arc} should carry less`;
      if (reducedCost * (flow[arc] - upper[arc]) > 0) return `arc ${arc} should carry more`;
      isUndecided[arc] &= Number(reducedCost === 0);
    }
  }
  return null;
}

function areExactTerms(terms: Float64Array): boolean {
  for (let i = 0; i < terms.length; i++)
    if (!Number.isInteger(terms[i]) || Math.abs(terms[i]) > LARGEST_TERM) return false;
  return true;
}

export interface CutBalance {
  /** What has to cross the cut: the supplies inside it, and the lower bounds that add to them. */
  readonly required: bigint;
  /** The most that can. The cut proves infeasibility when this is less than `required`. */
  readonly available: bigint;
}

export function weighCut(network: Network, { inside, side }: Cut): CutBalance {
  const { nodeCount, arcCount, supply, tail, head, lower, upper } = network;
  const relieving = side === "surplus" ? tail : head;
  let required = 0n;
  let available = 0n;
  for (let node = 0; node < nodeCount; node++) {
    if (inside[node]) required += BigInt(side === "surplus" ? supply[node] : -supply[node]);
  }
  for (let arc = 0; arc < arcCount; arc++) {
    if (inside[tail[arc]] === inside[head[arc]]) continue;
    if (inside[relieving[arc]]) available += BigInt(upper[arc]);
    else required += BigInt(lower[arc]);
  }
  return { required, available };
}

/** Returns null when the cut proves that no flow exists. */
export function verifyCut(network: Network, cut: Cut): string | null {
  const fits = cut.inside.length === network.nodeCount && cut.inside.every((mark) => mark <= 1);
  if (!fits) return "the cut is for another network";
  const { required, available } = weighCut(network, cut);
  return required > available ? null : "the cut can carry all that must cross it";
}

export function flowCost({ arcCount, cost }: Network, flow: Float64Array): bigint {
  const sum = new ExactSums(1);
  for (let arc = 0; arc < arcCount; arc++) sum.addProduct(0, cost[arc], flow[arc]);
  return sum.total(0);
}
