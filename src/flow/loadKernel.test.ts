import fc from "fast-check";
import { expect, it } from "vitest";
import { isOutOfMemory } from "../base/outOfMemory";
import { allocateNetwork } from "./network";
import { solveFlow } from "./solveFlow";
import { mixedDebts, networkOf, randomNetworks } from "./testing/networks";

const closed = (size: number, count: number, seed: number) =>
  networkOf(Array(size).fill(0), mixedDebts(size, count, 1000, seed));

it("gives the same answer, whatever earlier solves have left in its memory", () => {
  const networks = [
    closed(2000, 25_000, 1),
    closed(500, 900, 2),
    ...fc.sample(randomNetworks(300, 25), { seed: 5 }),
  ];
  const inTurn = networks.map((network) => solveFlow(network));
  solveFlow(closed(3000, 40_000, 3));
  expect(
    networks
      .toReversed()
      .map((network) => solveFlow(network))
      .toReversed(),
  ).toEqual(inTurn);
});

it("solves again after a solve that was broken off", () => {
  const network = closed(50, 400, 4);
  const whole = solveFlow(network);
  const onFraction = () => {
    throw new Error("Cancelled");
  };
  expect(() => solveFlow(network, { onFraction })).toThrow("Cancelled");
  expect(solveFlow(network)).toEqual(whole);
});

it("says that memory has run out, for a network past what its addresses reach", () => {
  const network = { ...allocateNetwork(0, 0), supply: { length: 0, byteLength: 2 ** 32 } };
  expect(() => solveFlow(network)).toThrow(expect.toSatisfy(isOutOfMemory));
});

it("is never given a column of the wrong length", () => {
  const network = closed(5, 9, 5);
  expect(() => solveFlow({ ...network, tieBreaks: [new Float64Array(8)] })).toThrow(TypeError);
});

it.each([
  ["tail", -1],
  ["head", 5],
  ["lower", 0.5],
  ["lower", 5000],
  ["upper", 1000.5],
  ["cost", 0.5],
  ["supply", 0.5],
] as const)("refuses a network whose %s is %d", (column, value) => {
  const network = closed(5, 9, 5);
  network[column][3] = value;
  expect(() => solveFlow(network)).toThrow(/^(arc|node) 3 has/);
});
