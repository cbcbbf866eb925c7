import fc from "fast-check";
import { expect, it } from "vitest";
import { splitMix32 } from "../base/random";
import { solveFlow } from "./solveFlow";
import { networkOf, randomNetworks, type ArcRow } from "./testing/networks";
import { verifyFlow } from "./verify";

it("proves an optimum or infeasibility, wherever in the stages the simplex takes over", () => {
  const property = fc.property(randomNetworks(6, 25), fc.nat(2), fc.nat(), (network, patience, seed) => {
    const random = splitMix32(seed);
    const tieBreaks = [0, 1].map(() => network.cost.map(() => Math.floor(40 * random()) - 20));
    for (const each of [network, { ...network, cost: network.cost.map(() => 0), tieBreaks }]) {
      const result = solveFlow(each, { patience });
      expect(result.status).toBe(solveFlow(each).status);
      if (result.status === "optimal") expect(verifyFlow(each, result)).toBeNull();
    }
  });
  fc.assert(property, { seed: 1972, numRuns: 400 });
});

it.each([4000, 16_000])("lends a small pool to a chain of %i nearly equal debts in few phases", (size) => {
  const [bank, pool] = [size + 1, size + 2];
  const arcs: ArcRow[] = [[bank, pool, 0, size / 4, 1]];
  for (let node = 0; node < size; node++) {
    arcs.push([node, node + 1, 0, 1 + Math.min(node, size - 1 - node), -1]);
    arcs.push(node < size / 2 ? [pool, node, 0, 1, 0] : [node + 1, bank, 0, 1, 0]);
  }
  const network = networkOf(new Array<number>(size + 3).fill(0), arcs);
  const shares: number[] = [];
  const result = solveFlow(network, { onFraction: (done) => shares.push(done) });
  expect(result.status === "optimal" && verifyFlow(network, result)).toBeNull();
  expect(shares.length).toBeLessThan(150);
  expect(shares).toEqual([...shares].sort((left, right) => left - right));
});
