import fc from "fast-check";
import { expect, it } from "vitest";
import { solveFlow } from "./solveFlow";
import { networkOf } from "./testing/networks";
import { verifyFlow } from "./verify";

const debt = (tail, head, upper = 5) => [tail, head, 0, upper, -1];
/** Two rings, a bridge between them, and a tail at each end. */
const ARCS = [
  debt(0, 1),
  debt(1, 2, 3),
  debt(2, 1),
  debt(2, 3),
  debt(3, 4),
  debt(4, 5, 2),
  debt(5, 3),
  debt(5, 6),
];
const NOBODY = Array(7).fill(0);

function arcsSolvedIn(network) {
  let arcs;
  solveFlow(network, { onStart: (arcCount) => (arcs = arcCount) });
  return arcs;
}

it("keeps only the arcs that lie on a cycle", () => {
  expect(arcsSolvedIn(networkOf(NOBODY, ARCS))).toBe(5);
  expect([...solveFlow(networkOf(NOBODY, ARCS)).flow]).toEqual([0, 3, 3, 0, 2, 2, 2, 0]);
});

it.each([
  ["a supply", [1, 0, 0, 0, 0, 0, -1], ARCS],
  ["a lower bound", NOBODY, [...ARCS, [0, 6, 1, 2, 0]]],
  ["an arc of no capacity", NOBODY, [...ARCS, debt(6, 0, 0)]],
  ["every arc on a cycle", NOBODY, [...ARCS, debt(6, 0)]],
])("leaves a network with %s whole", (_, supply, arcs) => {
  expect(arcsSolvedIn(networkOf(supply, arcs))).toBe(arcs.length);
});

it("proves the core's optimum for the whole network, tie-breaks too", () => {
  const [node, cost] = [fc.nat(19), fc.integer({ min: -9, max: 4 })];
  const rows = fc.array(fc.tuple(node, node, fc.integer({ min: 1, max: 9 }), cost, cost), {
    minLength: 15,
    maxLength: 45,
  });
  let pruned = 0;
  fc.assert(
    fc.property(rows, (arcs) => {
      const network = {
        ...networkOf(
          Array(20).fill(0),
          arcs.map(([tail, head, upper, own]) => [tail, head, 0, upper, own]),
        ),
        tieBreaks: [Float64Array.from(arcs, (arc) => arc[4])],
      };
      pruned += Number(arcsSolvedIn(network) < arcs.length);
      expect(verifyFlow(network, solveFlow(network))).toBeNull();
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(pruned).toBeGreaterThan(200);
});

it("follows a chain too long for recursion", () => {
  const chain = networkOf(
    Array(100_001).fill(0),
    Array.from({ length: 100_000 }, (_, i) => debt(i, i + 1)),
  );
  expect(verifyFlow(chain, solveFlow(chain))).toBeNull();
});
