import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError, MAX_AMOUNT, MAX_COST } from "./limits";
import type { Network } from "./network";
import { solveFlow } from "./solveFlow";
import { LinearProgram, type Sum } from "./testing/linearProgram";
import { networkOf, randomNetworks, type ArcRow } from "./testing/networks";
import { flowCost, verifyCut, verifyFlow, weighCut } from "./verify";

function optimum(network: Network, onFraction?: () => void) {
  const result = solveFlow(network, { onFraction });
  if (result.status !== "optimal") throw new Error("expected a flow");
  expect(verifyFlow(network, result)).toBeNull();
  return result;
}

describe("against HiGHS", () => {
  it.each([
    { widestCost: 1, maxNodes: 8 },
    { widestCost: 6, maxNodes: 40 },
    { widestCost: 100, maxNodes: 40 },
    { widestCost: 10_000, maxNodes: 20 },
  ])(
    "finds the same optimum and tie-break, or none, with costs up to $widestCost",
    ({ widestCost, maxNodes }) => {
      const seen = new Set<string>();
      const property = fc.property(randomNetworks(widestCost, maxNodes), (network) => {
        const program = new LinearProgram();
        const flows = Array.from(network.lower, (lower, arc) => program.variable(lower, network.upper[arc]));
        const weighed = (by: (arc: number) => number): Sum => flows.map((name, arc) => [by(arc), name]);
        network.supply.forEach((supply, node) =>
          program.require(
            weighed((arc) => Number(network.tail[arc] === node) - Number(network.head[arc] === node)),
            "=",
            supply,
          ),
        );
        const best = program.settle(weighed((arc) => network.cost[arc]));

        const result = solveFlow(network);
        seen.add(result.status);
        expect(result.status).toBe(best === null ? "infeasible" : "optimal");
        if (result.status === "infeasible") {
          expect(result.cuts.map((cut) => verifyCut(network, cut))).toEqual([null, null]);
          return;
        }
        const [tieBreak] = network.tieBreaks;
        expect(verifyFlow(network, result)).toBeNull();
        expect(Number(flowCost(network, result.flow))).toBeCloseTo(best!, 3);
        expect(result.flow.reduce((sum, flow, arc) => sum + flow * tieBreak[arc], 0)).toBeCloseTo(
          program.minimum(weighed((arc) => tieBreak[arc]))!,
          2,
        );
      });
      fc.assert(property, { seed: 2016, numRuns: 80 });
      expect(seen.size).toBe(2);
    },
  );
});

describe("an infeasible network", () => {
  it("gets the smaller cut first, with the whole shortfall", () => {
    const network = networkOf(
      [10, 0, 0, -10],
      [
        [0, 1, 0, 3, 1],
        [1, 2, 0, 50, 1],
        [2, 3, 0, 50, 1],
      ],
    );
    const result = solveFlow(network);
    if (result.status !== "infeasible") throw new Error("expected a cut");
    expect(result.cuts[0]).toEqual({ side: "surplus", inside: Uint8Array.of(1, 0, 0, 0) });
    expect(weighCut(network, result.cuts[0])).toEqual({ required: 10n, available: 3n });
  });

  it.each([[[5, -3]], [[3, -5]], [[0, -5]]])("is one whose supplies %j do not add up to zero", (supply) => {
    const network = networkOf(supply, [[0, 1, 0, 9, 1]]);
    const result = solveFlow(network);
    expect(result.status === "infeasible" && result.cuts.map((cut) => verifyCut(network, cut))).toEqual([
      null,
    ]);
  });
});

describe("at the limits of exact arithmetic", () => {
  it("moves the largest amount to the last unit", () => {
    const network = networkOf(
      [0, 0],
      [
        [0, 1, 0, MAX_AMOUNT, -1],
        [1, 0, 0, MAX_AMOUNT - 1, -1],
      ],
    );
    expect(flowCost(network, optimum(network).flow)).toBe(-2n * BigInt(MAX_AMOUNT - 1));
  });

  it("distinguishes costs that differ in their last bit", () => {
    const network = networkOf(
      [1, -1],
      [
        [0, 1, 0, 1, 2 ** 50],
        [0, 1, 0, 1, 2 ** 50 - 1],
      ],
    );
    expect([...optimum(network).flow]).toEqual([0, 1]);
  });

  it("does not turn unused capacity into an excess while it scales costs", () => {
    const arcs = Array.from({ length: 50 }, (_, arc): ArcRow => [0, 1, 0, MAX_AMOUNT, 1000 + arc]);
    expect(optimum(networkOf([7, -7], arcs)).flow[0]).toBe(7);
  });

  it.each<[string, Network]>([
    [
      "amounts",
      networkOf(
        [0, 0],
        [
          [0, 1, 0, MAX_AMOUNT, -1],
          [0, 1, 0, 1, -1],
          [1, 0, 0, 1, -1],
        ],
      ),
    ],
    ["costs", networkOf([0, 0], [[0, 1, 0, 1, MAX_COST + 1]])],
    [
      "costs",
      networkOf(
        [1, 0, -1],
        [
          [0, 1, 0, 1, MAX_COST],
          [1, 2, 0, 1, MAX_COST],
        ],
      ),
    ],
  ])("refuses %s that it cannot hold", (quantity, network) => {
    expect(() => solveFlow(network)).toThrow(new LimitError(quantity as "amounts" | "costs"));
  });

  it.each<ArcRow>([
    [0, 2, 0, 1, 1],
    [0, 1, 2, 1, 1],
    [0, 1, 0, 1.5, 1],
  ])("refuses the malformed arc %j %j %j %j", (...arc) => {
    expect(() => solveFlow(networkOf([0, 0], [arc]))).toThrow(TypeError);
  });
});

it.each<[string, (node: number) => number]>([
  ["rising", (node) => node + 5],
  ["peaked", (node) => 5 + Math.min(node, 20_000 - node)],
  ["ragged", (node) => 5 + ((node * node) % 9973)],
])("clears a long ring of %s debts in few phases, without recursion", (_, amountOf) => {
  const size = 20_000;
  const arcs = Array.from({ length: size }, (_, node): ArcRow => [
    node,
    (node + 1) % size,
    0,
    amountOf(node),
    -1,
  ]);
  let phases = 0;
  const { flow } = optimum(networkOf(new Array<number>(size).fill(0), arcs), () => phases++);
  expect(new Set(flow)).toEqual(new Set([5]));
  expect(phases).toBeLessThan(30);
});
