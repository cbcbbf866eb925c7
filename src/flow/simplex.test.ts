import fc from "fast-check";
import { expect, it } from "vitest";
import { splitMix32 } from "../base/random";
import type { Hint, Network } from "./network";
import { solveFlow } from "./solveFlow";
import { networkOf, randomNetworks, type ArcRow } from "./testing/networks";
import { verifyCut, verifyFlow } from "./verify";

const PADDING = 2000;

/** With enough dear loops, which can carry nothing, to be given to the simplex. */
function padded(network: Network): Network {
  const longer = (column, value = 0) => column.constructor.from([...column, ...Array(PADDING).fill(value)]);
  const { arcCount, tail, head, lower, upper, cost, tieBreaks = [] } = network;
  const [ends, bounds] = [
    [tail, head],
    [lower, upper],
  ].map((pair) => pair.map((column) => longer(column)));
  return {
    ...network,
    arcCount: arcCount + PADDING,
    tail: ends[0],
    head: ends[1],
    lower: bounds[0],
    upper: bounds[1],
    cost: longer(cost, 100),
    tieBreaks: tieBreaks.map((each) => longer(each)),
  };
}

/** Only the primal-dual method reports a start. */
function proved(network: Network, hint?: Hint) {
  let isSimplex = true;
  const result = solveFlow(network, { hint, onStart: () => (isSimplex = false) });
  const faults =
    result.status === "optimal"
      ? [verifyFlow(network, result)]
      : result.cuts.map((cut) => verifyCut(network, cut));
  expect(new Set(faults)).toEqual(new Set([null]));
  return { status: result.status, isSimplex };
}

it("proves an optimum or infeasibility, with loops, lower bounds and tie-breaks", () => {
  const property = fc.property(randomNetworks(8, 30), fc.nat(), (network, seed) => {
    const random = splitMix32(seed);
    const tieBreaks = [0, 1].map(() => network.cost.map(() => Math.floor(5 * random()) - 2));
    const tied = { ...network, cost: network.cost.map((cost) => cost % 2), tieBreaks };
    for (const each of [network, tied])
      expect(proved(padded(each))).toEqual({ status: solveFlow(each).status, isSimplex: true });
  });
  fc.assert(property, { seed: 1976, numRuns: 400 });
});

it("starts from any flow within the bounds, and from none that is outside them", () => {
  const property = fc.property(randomNetworks(8, 30), fc.nat(), (small, seed) => {
    const random = splitMix32(seed);
    const network = padded(small);
    const { lower, upper } = network;
    const within = lower.map((least, arc) => least + Math.floor(random() * (upper[arc] - least + 1)));
    for (const flow of [within, upper.map((most) => most + 1)])
      expect(proved(network, { flow })).toEqual({ status: solveFlow(small).status, isSimplex: true });
  });
  fc.assert(property, { seed: 1979, numRuns: 300 });
});

function grid(side: number, costOf: (random: () => number) => number): Network {
  const random = splitMix32(side);
  const arcs: ArcRow[] = [];
  for (let node = 0; node < side * side; node++)
    for (const other of [node + 1, node + side].filter((each) => each < side * side))
      arcs.push([node, other, 0, 3, costOf(random)], [other, node, 0, 3, costOf(random)]);
  const supply = Array.from(
    { length: side * side },
    (_, node) => 2 * (Number(node < side) - Number(node >= side * side - side)),
  );
  return networkOf(supply, arcs);
}

it("solves a grid whose pivots are mostly degenerate, and whose tree is numbered anew on the way", () => {
  expect(proved(grid(90, (random) => Math.floor(100 * random())))).toEqual({
    status: "optimal",
    isSimplex: true,
  });
});

it("leaves a network with many supplies to the primal-dual method", () => {
  const network = grid(80, (random) => Math.floor(100 * random()));
  const supply = network.supply.map((_, node) => (node % 2 === 0 ? 1 : -1));
  expect(proved({ ...network, supply })).toEqual({ status: "optimal", isSimplex: false });
});

it.each([
  ["small costs", (random) => Math.floor(3 * random())],
  ["negative costs", (random) => -Math.floor(100 * random())],
  ["costs that would pass the limit on a long path", (random) => (random() < 0.001 ? 2 ** 45 : 1)],
])("leaves %s to the primal-dual method", (_, costOf) => {
  expect(proved(grid(40, costOf))).toEqual({ status: "optimal", isSimplex: false });
});
