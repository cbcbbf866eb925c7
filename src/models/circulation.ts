import type { Cut, Network } from "../flow/network";
import type { Reduction } from "./reduction";
import { relieves, shortfallOf, type Cause } from "./shortfall";

/** The bare problem is its own network. */
export function reduceCirculation(network: Network): Reduction {
  return {
    network,
    interpret: ({ flow, potentials: [node] }) => ({
      plan: { kind: "circulation", flow },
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

function fullArcs({ arcCount, tail, head, upper }: Network, cut: Cut): Cause[] {
  const causes: Cause[] = [];
  for (let arc = 0; arc < arcCount; arc++) {
    if (relieves(cut, tail[arc], head[arc])) {
      causes.push({ kind: "arc", from: tail[arc], to: head[arc], units: upper[arc] });
    }
  }
  return causes;
}
