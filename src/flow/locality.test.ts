import { expect, it } from "vitest";
import { numberByNeighbourhood } from "./locality";
import { solveFlow } from "./solveFlow";
import { mixedDebts, networkOf, type ArcRow } from "./testing/networks";
import { verifyCut, verifyFlow } from "./verify";

const SIZE = 1000;
const BANK = SIZE;
const scattered = (place: number) => (place * 389) % SIZE;
const ring = Array.from({ length: SIZE }, (_, place): ArcRow => [
  scattered(place),
  scattered(place + 1),
  0,
  5 + (place % 7),
  -1,
]);
const loans = ring.map(([node], place): ArcRow =>
  place % 2 ? [BANK, node, 0, 1, 1] : [node, BANK, 0, 1, 0],
);
const noSupply = () => new Array<number>(SIZE + 1).fill(0);

it("numbers neighbours close together, even though a bank is adjacent to all of them", () => {
  const renumbered = numberByNeighbourhood(networkOf(noSupply(), [...ring, ...loans]))!;
  expect(new Set(renumbered).size).toBe(SIZE + 1);
  expect(Math.max(...ring.map(([from, to]) => Math.abs(renumbered[from] - renumbered[to])))).toBeLessThan(5);
});

it("leaves a well-mixed network as it is", () => {
  expect(numberByNeighbourhood(networkOf(noSupply(), mixedDebts(SIZE, 10 * SIZE, 1, 3)))).toBeNull();
});

it.each([
  [3, "optimal"],
  [300, "infeasible"],
])("answers in the caller's numbers when %i must be sent", (amount, status) => {
  const supply = Object.assign(noSupply(), { 17: amount, 600: -amount });
  const arcs = [...ring, ...loans];
  const network = {
    ...networkOf(supply, arcs),
    tieBreaks: [Float64Array.from(arcs, ([from]) => Number(from === BANK))],
  };
  const result = solveFlow(network);
  expect(result.status).toBe(status);
  const faults =
    result.status === "optimal"
      ? [verifyFlow(network, result)]
      : result.cuts.map((cut) => verifyCut(network, cut));
  expect(new Set(faults)).toEqual(new Set([null]));
});
