import { expect, it } from "vitest";
import { MAX_AMOUNT } from "./limits";
import type { Network } from "./network";
import { solveFlow } from "./solveFlow";
import { mixedDebts, networkOf, type ArcRow } from "./testing/networks";
import { verifyCut, verifyFlow } from "./verify";

const SIZE = 2000;
const WORTH_ESTIMATING = 21_000;
const closed = (arcs: ArcRow[]) => networkOf(new Array<number>(SIZE).fill(0), arcs);

function surplusWithAllPaid({ tail, head, upper, cost }: Network) {
  const excess = new Array<number>(SIZE).fill(0);
  cost.forEach((own, arc) => {
    if (own >= 0) return;
    excess[tail[arc]] -= upper[arc];
    excess[head[arc]] += upper[arc];
  });
  return excess.reduce((sum, own) => sum + Math.max(own, 0), 0);
}

/** The share of the plain start's surplus that the chosen start leaves to route. */
function shareLeft(network: Network) {
  let left = NaN;
  const result = solveFlow(network, { onStart: (_, surplus) => (left = surplus) });
  expect(result.status === "optimal" && verifyFlow(network, result)).toBeNull();
  return left / surplusWithAllPaid(network);
}

it.each([1, 5, 100, 10_000])(
  "starts nearer to balance, and ends at the optimum, with weights to %i",
  (heaviest) => {
    const network = closed(mixedDebts(SIZE, WORTH_ESTIMATING, heaviest, heaviest));
    expect(shareLeft(network)).toBeLessThan(0.5);
  },
);

it.each([1e12, MAX_AMOUNT])(
  "keeps the plain start where a guess would fill arcs as wide as %i",
  (noLimit) => {
    const debts = mixedDebts(SIZE, WORTH_ESTIMATING, 1, 7);
    const free = mixedDebts(SIZE, SIZE, 1, 8).map(([from, to]): ArcRow => [from, to, 0, noLimit, 0]);
    expect(shareLeft(closed([...debts, ...free]))).toBe(1);
  },
);

it("still proves a large network infeasible", () => {
  const network = closed([...mixedDebts(SIZE, WORTH_ESTIMATING, 1, 9), [0, 1, 1e6, 1e6, -1]]);
  const result = solveFlow(network);
  expect(result.status === "infeasible" && result.cuts.map((cut) => verifyCut(network, cut))).toEqual([
    null,
    null,
  ]);
});

it("takes lower bounds that stand for no limit, on arcs that start at their upper", () => {
  const arcs = [1, 2, 3].map((upper): ArcRow => [0, 1, upper - MAX_AMOUNT, upper, -1]);
  const result = solveFlow(networkOf([6, -6], arcs));
  expect(result.status === "optimal" && [...result.flow]).toEqual([1, 2, 3]);
});

it("takes few phases for each further scaling step, since it estimates again", () => {
  const network = closed(mixedDebts(SIZE, WORTH_ESTIMATING, 1000, 11));
  let phases = 0;
  const result = solveFlow(network, { onFraction: () => phases++ });
  expect(result.status === "optimal" && verifyFlow(network, result)).toBeNull();
  expect(phases).toBeLessThan(37);
});
