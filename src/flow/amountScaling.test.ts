import fc from "fast-check";
import { expect, it } from "vitest";
import type { Network } from "./network";
import { solveFlow } from "./solveFlow";
import { networkOf, randomNetworks } from "./testing/networks";
import { verifyFlow } from "./verify";

/** With a loop so dear that the simplex's penalty would pass the limit. */
function withoutSimplex({ supply, tail, head, lower, upper, cost }: Network): Network {
  const arcs = Array.from(tail, (_, arc) => [tail, head, lower, upper, cost].map((column) => column[arc]));
  return networkOf([...supply], [...arcs, [0, 0, 0, 1, 2 ** 51]]);
}

it("proves an optimum or infeasibility, however many phases run before scaling", () => {
  const property = fc.property(randomNetworks(6, 25).map(withoutSimplex), fc.nat(2), (network, patience) => {
    const result = solveFlow(network, { patience });
    expect(result.status).toBe(solveFlow(network).status);
    if (result.status === "optimal") expect(verifyFlow(network, result)).toBeNull();
  });
  fc.assert(property, { seed: 1972, numRuns: 400 });
});
