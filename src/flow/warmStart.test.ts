import fc from "fast-check";
import { expect, it } from "vitest";
import { MAX_AMOUNT, MAX_COST } from "./limits";
import type { Hint, Network } from "./network";
import { solveFlow } from "./solveFlow";
import { mixedDebts, networkOf, randomNetworks, type ArcRow } from "./testing/networks";
import { verifyFlow } from "./verify";

const closed = (size: number, arcs: ArcRow[]) => networkOf(new Array<number>(size).fill(0), arcs);

/** The proved optimum as a hint, and the surplus of each start that was tried. */
function solved(network: Network, hint?: Hint) {
  const starts: number[] = [];
  const result = solveFlow(network, { hint, onStart: (_, surplus) => starts.push(surplus) });
  if (result.status !== "optimal") throw new Error(result.status);
  expect(verifyFlow(network, result)).toBeNull();
  return { hint: { flow: result.flow, potential: result.potentials[0] }, starts };
}

it.each([3, 1000])("proves an optimum or infeasibility from any hint, with costs to %i", (widest) => {
  const wild = fc.constantFrom(NaN, 0.5, Infinity, MAX_COST, -MAX_AMOUNT);
  const numbers = fc.array(
    fc.oneof({ arbitrary: fc.integer({ min: -30, max: 30 }), weight: 40 }, { arbitrary: wild, weight: 1 }),
    { minLength: 1 },
  );
  const property = fc.property(randomNetworks(widest, 12), numbers, numbers, (network, flows, prices) => {
    const hint = {
      flow: network.cost.map((_, arc) => flows[arc % flows.length]),
      potential: network.supply.map((_, node) => prices[node % prices.length]),
    };
    const result = solveFlow(network, { hint });
    expect(result.status).toBe(solveFlow(network).status);
    if (result.status === "optimal") expect(verifyFlow(network, result)).toBeNull();
  });
  fc.assert(property, { seed: 2016, numRuns: 400 });
});

const band = (size: number) =>
  mixedDebts(size, 8 * size, 1, 4).map(([from, to, ...rest]): ArcRow => [
    (from * 7) % size,
    ((from + size + (to % 9) - 4) * 7) % size,
    ...rest,
  ]);

it.each([
  ["a dense network", 300, mixedDebts(300, 3000, 1, 1)],
  ["one with weights", 300, mixedDebts(300, 3000, 100, 2)],
  ["one that is cut down to its cycles", 1000, mixedDebts(1000, 1800, 1, 3)],
  ["one that is renumbered", 3000, band(3000)],
])("has only a lost arc's flow to route again in %s", (_, size, arcs) => {
  const { hint } = solved(closed(size, arcs));
  const least = Math.min(...hint.flow.filter((units) => units > 0));
  const lost = hint.flow.findIndex((units, arc) => units === least && arcs[arc][0] !== arcs[arc][1]);
  const rest = arcs.filter((_, arc) => arc !== lost);
  const flow = hint.flow.filter((_, arc) => arc !== lost);
  expect(solved(closed(size, rest), { ...hint, flow }).starts).toEqual([least]);
});

it("starts afresh where large costs would leave much to route", () => {
  const network = closed(300, mixedDebts(300, 3000, 100, 5));
  const hint = { flow: new Float64Array(3000), potential: Float64Array.from(network.supply.keys()) };
  expect(solved(network, hint)).toEqual(solved(network));
});

it("starts afresh where the hint would fill arcs that have no limit", () => {
  const free = [0, 1, 2].map((): ArcRow => [0, 1, 0, MAX_AMOUNT, 0]);
  const network = closed(2, [...free, [1, 0, 0, 5, -1]]);
  const hint = { flow: new Float64Array(4), potential: Float64Array.of(0, 1) };
  expect(solved(network, hint)).toEqual(solved(network));
});
