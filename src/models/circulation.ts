import type { OnProgress } from "../base/progress";
import type { Cut, Network } from "../flow/network";
import { sortArcs } from "../flow/sorting";
import { flowCost, verifyFlow } from "../flow/verify";
import { gather, placesIn, rowNumbers } from "../ledger/grouping";
import { type Appraisal, checked, type ProvedPlan } from "./checkPlan";
import { neededTables } from "./model";
import { NO_TOTALS, type Outcome, type Solved } from "./outcome";
import type { AnyPlan, CirculationPlan } from "./plan";
import { checkShape, pricesAt } from "./proof";
import type { Reduction } from "./reduction";
import type { Settings } from "./settings";
import { relieves, shortfallOf, type Cause } from "./shortfall";
import { solveReduction } from "./solve";
import { accept, audit, orRefused, type Refused, SolveError } from "./solveError";

export function solveCirculation(
  network: Network,
  settings: Settings,
  onProgress?: OnProgress,
): Outcome<CirculationPlan> {
  return orRefused(() =>
    solveReduction(
      modelOf(settings),
      () => reduceCirculation(network),
      (proved) => appraiseFlow(network, proved),
      onProgress,
    ),
  );
}

/** Proves a flow optimal from its potentials, without solving. */
export function checkCirculation(
  network: Network,
  settings: Settings,
  { plan, proof }: ProvedPlan<AnyPlan>,
): Solved<CirculationPlan> | Refused {
  return orRefused(() => {
    const model = modelOf(settings);
    audit(plan.kind === "circulation", "the plan is of another model");
    return checked(model, { plan, proof }, (proved) => appraiseFlow(network, proved));
  });
}

/** Refuses any model that needs a ledger. */
function modelOf({ model }: Settings): "circulation" {
  if (!model || model === "circulation") return "circulation";
  throw new SolveError({ code: "missing-table", model, table: neededTables(model)[0] });
}

/** A bare network is the user's own, so the verifier is its whole audit. */
function appraiseFlow(network: Network, { plan: { flow }, proof }: ProvedPlan<CirculationPlan>): Appraisal {
  checkShape(proof, ["objective"], { node: network.nodeCount });
  accept(verifyFlow(network, { flow, potentials: pricesAt(proof, "node") }));
  const cost = flowCost(network, flow);
  return { totals: { ...NO_TOTALS, objective: String(cost) }, cost };
}

/** The bare problem is its own network. Its arcs are sorted, so that their order does not choose among equal optima. */
function reduceCirculation(given: Network): Reduction<CirculationPlan> {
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
