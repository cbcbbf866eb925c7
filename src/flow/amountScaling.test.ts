import fc from "fast-check";
import { expect, it } from "vitest";
import { solveFlow } from "./solveFlow";
import { networkOf, randomNetworks, type ArcRow } from "./testing/networks";
import { verifyFlow } from "./verify";

it("proves an optimum or infeasibility, however many phases run before scaling", () => {
  const property = fc.property(randomNetworks(6, 25), fc.nat(2), (network, patience) => {
    const result = solveFlow(network, { patience });
    expect(result.status).toBe(solveFlow(network).status);
    if (result.status === "optimal") expect(verifyFlow(network, result)).toBeNull();
  });
  fc.assert(property, { seed: 1972, numRuns: 400 });
});

it("lends a small pool to a long chain of nearly equal debts in few phases", () => {
  const size = 4000;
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
