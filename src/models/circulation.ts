import type { Cut, Network } from "../flow/network";
import { flowCost } from "../flow/verify";
import { NO_TOTALS, type Reduction } from "./reduction";
import { relieves, shortfallOf, type Cause } from "./shortfall";

/** The bare problem needs no reduction, so the verifier is its whole audit. */
export function reduceCirculation(network: Network): Reduction {
  return {
    network,
    interpret: ({ flow }) => ({
      plan: { kind: "circulation", flow },
      audit: () => ({ ...NO_TOTALS, objective: String(flowCost(network, flow)) }),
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
