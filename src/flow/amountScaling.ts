import { MAX_AMOUNT } from "./limits";
import type { OnSolverProgress, PrimalDual } from "./primalDual";
import { move, NO_EDGE, waysOf, type Residual } from "./residual";

/** Most networks balance in a quarter as many phases. */
const PHASES_BEFORE_SCALING = 80;
/** How much finer the amounts become from one scaling step to the next. */
const REFINEMENT = 4;

/**
 * Capacity scaling: makes a pseudoflow feasible in few phases. Returns false if infeasible.
 *
 * A long chain whose amounts differ by little, with a pool too small for it, makes each phase move very little flow,
 * and there are as many phases as nodes. Rounded to a coarse step, the same amounts take a few values and a few
 * phases. So after `maxPhases`, the step starts large and shrinks to 1, each time starting from the previous
 * potentials. Only the result at step 1 counts: the others are approximations.
 */
export function balanceByAmountScaling(
  graph: Residual,
  solver: PrimalDual,
  onFraction: OnSolverProgress,
  maxPhases = PHASES_BEFORE_SCALING,
): boolean {
  // Each scaling step reports its progress from zero, but progress must not go backwards.
  let most = 0;
  const onBestFraction: OnSolverProgress = (done) => onFraction((most = Math.max(most, done)));
  const ending = solver.balance(onBestFraction, maxPhases);
  if (ending !== "unfinished") return ending === "balanced";

  const exact = exactAmounts(graph);
  for (let step = coarsestStep(exact.spans); ; step /= REFINEMENT) {
    roundSupplies(exact.supply, step, graph.excess);
    roundArcs(graph, exact, step);
    const isBalanced = solver.balance(onBestFraction, Infinity) === "balanced";
    if (step === 1) return isBalanced;
  }
}

interface Amounts {
  /** For each arc that has edges, the one that raises its flow, and how far apart its bounds are. */
  readonly edges: Int32Array;
  readonly spans: Float64Array;
  /** Each node's excess when every arc is at its lower bound. */
  readonly supply: Float64Array;
}

function exactAmounts({ raising, target, mate, capacity, excess }: Residual): Amounts {
  const edges = raising.filter((edge) => edge !== NO_EDGE);
  const supply = excess.slice();
  for (const edge of edges) move(supply, target[edge], target[mate[edge]], capacity[mate[edge]]);
  return { edges, supply, spans: Float64Array.from(edges, (edge) => capacity[edge] + capacity[mate[edge]]) };
}

function coarsestStep(spans: Float64Array): number {
  const widest = spans.reduce((most, span) => Math.max(most, span), 0);
  // Rounding adds up to a step to every arc, and the sum of those must stay well within the limit.
  const ceiling = Math.min(widest, MAX_AMOUNT / spans.length) / REFINEMENT ** 2;
  let step = 1;
  while (step <= ceiling) step *= REFINEMENT;
  return step;
}

/** What is rounded off one supply is carried to the next, so that their sum stays as it was. */
function roundSupplies(supply: Float64Array, step: number, excess: Float64Array): void {
  let carried = 0;
  for (let node = 0; node < supply.length; node++) {
    excess[node] = Math.round((supply[node] + carried) / step) * step;
    carried += supply[node] - excess[node];
  }
}

/** Widens each arc to a whole number of steps, with a flow that suits its reduced cost. */
function roundArcs(graph: Residual, { edges, spans }: Amounts, step: number): void {
  const { target, mate, cost, capacity, ways, excess, potential } = graph;
  edges.forEach((up, arc) => {
    const down = mate[up];
    const span = Math.min(Math.ceil(spans[arc] / step) * step, MAX_AMOUNT);
    const reducedCost = cost[up] + potential[target[down]] - potential[target[up]];
    const kept = Math.min(Math.round(capacity[down] / step) * step, span);
    const flow = reducedCost === 0 ? kept : reducedCost < 0 ? span : 0;
    move(excess, target[down], target[up], flow);
    capacity[up] = span - flow;
    capacity[down] = flow;
    ways[up] = waysOf(capacity[up], flow);
    ways[down] = waysOf(flow, capacity[up]);
  });
}
