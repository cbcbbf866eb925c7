import type { Cut, Network } from "../flow/network";
import { gather, groupRows, placesIn } from "../ledger/grouping";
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

function canonicalOrder({ nodeCount, arcCount, tail, head, lower, upper, cost }: Network): Int32Array {
  const { rows } = groupRows(tail, nodeCount, groupRows(head, nodeCount).rows);
  const byTerms = (a: number, b: number): number =>
    cost[a] - cost[b] || lower[a] - lower[b] || upper[a] - upper[b] || a - b;
  for (let start = 0, end = 1; end <= arcCount; end++) {
    if (end < arcCount && tail[rows[end]] === tail[rows[start]] && head[rows[end]] === head[rows[start]])
      continue;
    if (end - start > 1) rows.subarray(start, end).sort(byTerms);
    start = end;
  }
  return rows;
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
