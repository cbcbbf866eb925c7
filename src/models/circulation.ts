import type { Cut, Network } from "../flow/network";
import { sortArcs } from "../flow/sorting";
import { gather, placesIn, rowNumbers } from "../ledger/grouping";
import type { Reduction } from "./reduction";
import { relieves, shortfallOf, type Cause } from "./shortfall";

/** The bare problem is its own network. Its arcs are sorted, so that their order does not choose among equal optima. */
export function reduceCirculation(given: Network): Reduction {
  const order = canonicalOrder(given);
  const network: Network = {
    ...given,
    tail: gather(given.tail, order),
    head: gather(given.head, order),
    lower: gather(given.lower, order),
    upper: gather(given.upper, order),
    cost: gather(given.cost, order),
  };
  return {
    network,
    interpret: ({ flow, potentials: [node] }) => ({
      plan: { kind: "circulation", flow: gather(flow, placesIn(order)) },
      proof: { step: 1n, prices: [{ criterion: "objective", node }] },
    }),
    explain: ([cut]) =>
      shortfallOf(network, cut, {
        code: "bounds",
        knownNodes: network.nodeCount,
        decimals: 0,
        causes: fullArcs(network, cut),
      }),
  };
}

function canonicalOrder(network: Network): Int32Array {
  const { lower, upper, cost } = network;
  const { order, first } = sortArcs(network, rowNumbers(network.nodeCount));
  const byTerms = (a: number, b: number): number =>
    cost[a] - cost[b] || lower[a] - lower[b] || upper[a] - upper[b] || a - b;
  for (let bundle = 0; bundle + 1 < first.length; bundle++)
    if (first[bundle + 1] - first[bundle] > 1) order.subarray(first[bundle], first[bundle + 1]).sort(byTerms);
  return order;
}

function fullArcs({ arcCount, tail, head, upper }: Network, cut: Cut): Cause[] {
  const causes: Cause[] = [];
  for (let arc = 0; arc < arcCount; arc++) {
    if (relieves(cut, tail[arc], head[arc])) {
      causes.push({ kind: "arc", from: tail[arc], to: head[arc], units: upper[arc] });
    }
  }
  return causes;
}
