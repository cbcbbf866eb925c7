import { expect, it } from "vitest";
import { layOutEdges, residualOf } from "./layout";
import { MAX_AMOUNT } from "./limits";
import type { Network } from "./network";
import { totalSurplus, writeFlow } from "./residual";
import { solveFlow } from "./solveFlow";
import { chooseStart, WORTH_ESTIMATING } from "./start";
import { mixedDebts, networkOf, type ArcRow } from "./testing/networks";
import { verifyCut, verifyFlow } from "./verify";

const SIZE = 2000;
const closed = (arcs: ArcRow[]) => networkOf(new Array<number>(SIZE).fill(0), arcs);
const surplusOf = (network: Network, flow: Float64Array) => totalSurplus(residualOf(network, flow));

function start(network: Network) {
  const flow = new Float64Array(network.arcCount);
  const graph = chooseStart(layOutEdges(network));
  writeFlow(network, graph, flow);
  return { flow, potential: graph.potential };
}

it.each([1, 5, 100, 10_000])(
  "starts nearer to balance, and ends at the optimum, with weights to %i",
  (heaviest) => {
    const network = closed(mixedDebts(SIZE, WORTH_ESTIMATING, heaviest, heaviest));
    expect(surplusOf(network, start(network).flow)).toBeLessThan(surplusOf(network, network.upper) / 2);
    const result = solveFlow(network);
    expect(result.status === "optimal" && verifyFlow(network, result)).toBeNull();
  },
);

it.each([1e12, MAX_AMOUNT])(
  "keeps the plain start where a guess would fill arcs as wide as %i",
  (noLimit) => {
    const debts = mixedDebts(SIZE, WORTH_ESTIMATING, 1, 7);
    const free = mixedDebts(SIZE, SIZE, 1, 8).map(([from, to]): ArcRow => [from, to, 0, noLimit, 0]);
    const network = closed([...debts, ...free]);
    const { flow, potential } = start(network);
    expect(new Set(potential)).toEqual(new Set([0]));
    expect(new Set(flow.subarray(debts.length))).toEqual(new Set([0]));
    const result = solveFlow(network);
    expect(result.status === "optimal" && verifyFlow(network, result)).toBeNull();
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
