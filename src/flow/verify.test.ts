import { describe, expect, it } from "vitest";
import type { Side } from "./network";
import { networkOf, type ArcRow } from "./testing/networks";
import { flowCost, verifyCut, verifyFlow, weighCut } from "./verify";

// Five units go from node 0 to node 2: three by the cheap way through node 1, and two directly.
const network = networkOf(
  [5, 0, -5],
  [
    [0, 1, 0, 3, 1],
    [1, 2, 0, 9, 1],
    [0, 2, 0, 9, 4],
  ],
);
const verdict = (flow: number[], potential = [0, 3, 4]) =>
  verifyFlow(network, { flow: Float64Array.from(flow), potentials: [Float64Array.from(potential)] });

describe("verifyFlow", () => {
  it("accepts the optimum with its potentials", () => {
    expect(verdict([3, 3, 2])).toBeNull();
  });

  it("rejects a flow that is off by one unit on any arc", () => {
    for (const arc of [0, 1, 2]) {
      for (const slip of [-1, 1]) expect(verdict([3, 3, 2].with(arc, [3, 3, 2][arc] + slip))).not.toBeNull();
    }
    expect(verdict([3, 3, 3])).toBe("node 0 does not balance");
    expect(verdict([4, 4, 1])).toBe("arc 0 is out of bounds");
  });

  it("rejects a feasible flow that is not optimal, whatever potentials come with it", () => {
    for (let middle = -8; middle <= 8; middle++) {
      for (let last = -8; last <= 8; last++)
        expect(verdict([2, 2, 3], [0, middle, last])).toMatch(/should carry/);
    }
  });

  it("rejects numbers that are missing, fractional or too large to be exact", () => {
    expect(verdict([3, 3])).toMatch(/another network/);
    expect(verdict([3, NaN, 2])).toMatch(/out of bounds/);
    expect(verdict([2.5, 2.5, 2.5])).toMatch(/out of bounds/);
    expect(verdict([2, 2, 3], [NaN, NaN, NaN])).toMatch(/not exact/);
    expect(verdict([2, 2, 3], [0, NaN, 4])).toMatch(/not exact/);
    expect(verdict([2, 2, 3], [2 ** 60, 2 ** 60, 2 ** 60])).toMatch(/not exact/);
  });

  it("rejects a supply that goes nowhere, even at the last node", () => {
    const answer = { flow: new Float64Array(), potentials: [new Float64Array(2)] };
    expect(verifyFlow(networkOf([0, 1], []), answer)).toBe("node 1 does not balance");
  });

  it("sees one missing unit in sums past 2^53", () => {
    const large = Number.MAX_SAFE_INTEGER;
    const busy = networkOf(
      [0, 0],
      [0, 0, 1, 1].map((tail) => [tail, 1 - tail, 0, large, 0]),
    );
    const check = (last: number) =>
      verifyFlow(busy, {
        flow: Float64Array.of(large, large, large, last),
        potentials: [new Float64Array(2)],
      });
    expect([check(large), check(large - 1)]).toEqual([null, "node 0 does not balance"]);
  });

  it("rejects an optimum that loses its tie-break", () => {
    const tied = {
      ...networkOf(
        [1, -1],
        [
          [0, 1, 0, 1, 0],
          [0, 1, 0, 1, 0],
        ],
      ),
      tieBreaks: [Float64Array.of(1, 0)],
    };
    const potentials = [new Float64Array(2), new Float64Array(2)];
    expect(verifyFlow(tied, { flow: Float64Array.of(0, 1), potentials })).toBeNull();
    expect(verifyFlow(tied, { flow: Float64Array.of(1, 0), potentials })).toBe("arc 0 should carry less");
  });

  /** The verdict on a loop that may carry 2 to 5, whose costs no potential can reduce. */
  const onLoop = (flow: number, [cost, ...tieBreaks]: number[]) =>
    verifyFlow(
      { ...networkOf([0], [[0, 0, 2, 5, cost]]), tieBreaks: tieBreaks.map((each) => Float64Array.of(each)) },
      { flow: Float64Array.of(flow), potentials: [cost, ...tieBreaks].map(() => new Float64Array(1)) },
    );

  it.each<[number, number[], string | null]>([
    [1, [0], "arc 0 is out of bounds"],
    [6, [0], "arc 0 is out of bounds"],
    [2, [1], null],
    [3, [1], "arc 0 should carry less"],
    [5, [-1], null],
    [4, [-1], "arc 0 should carry more"],
    [5, [-1, 1], null],
    [5, [0, -1, 1], null],
    [5, [0, 0, 1], "arc 0 should carry less"],
    [2, [2 ** 51], null],
    [2, [2 ** 51 + 1], "a potential or cost is not exact"],
    [5, [-(2 ** 51) - 1], "a potential or cost is not exact"],
    [2, [0, 0.5], "a potential or cost is not exact"],
  ])("judges a flow of %d, between 2 and 5, at the costs %j: %s", (flow, costs, fault) => {
    expect(onLoop(flow, costs)).toBe(fault);
  });

  it.each([
    ["a flow too many", [3, 3, 2, 0], [[0, 3, 4]]],
    ["no potentials", [2, 2, 3], []],
    ["a potential too many", [3, 3, 2], [[0, 3, 4, 0]]],
    ["a potential too few", [2, 2, 3], [[0, 3]]],
    [
      "a set of potentials too many",
      [3, 3, 2],
      [
        [0, 3, 4],
        [0, 0, 0],
      ],
    ],
  ])("rejects an answer with %s", (_, flow, sets) => {
    const potentials = sets.map((set) => Float64Array.from(set));
    expect(verifyFlow(network, { flow: Float64Array.from(flow), potentials })).toBe(
      "the flow is for another network",
    );
  });

  it("rejects a tie-break with a potential too few", () => {
    const tied = { ...network, tieBreaks: [new Float64Array(3)] };
    const potentials = [Float64Array.of(0, 3, 4), new Float64Array(2)];
    expect(verifyFlow(tied, { flow: Float64Array.of(3, 3, 2), potentials })).toMatch(/another network/);
  });
});

describe("verifyCut", () => {
  // Node 0 has 5 of its own and must take in 2 more. The arc between the other two crosses no cut around it.
  const withCapacity = (capacity: number) => {
    const arcs: ArcRow[] = [
      [0, 1, 1, capacity, 0],
      [2, 0, 2, 9, 0],
      [1, 2, 3, 20, 0],
    ];
    return networkOf([5, 0, -5], arcs);
  };
  const cutOf = (side: Side, inside: number[]) => ({ side, inside: Uint8Array.from(inside) });

  describe.each([cutOf("surplus", [1, 0, 0]), cutOf("deficit", [0, 1, 1])])("around a $side", (cut) => {
    it("compares the supplies and lower bounds with the capacity", () => {
      expect(weighCut(withCapacity(6), cut)).toEqual({ required: 7n, available: 6n });
    });

    it.each([
      ["accepts a cut that is one unit short", 6, null],
      ["rejects a cut with just enough capacity", 7, "the cut can carry all that must cross it"],
      ["rejects a cut with capacity to spare", 8, "the cut can carry all that must cross it"],
    ])("%s", (_, capacity, fault) => {
      expect(verifyCut(withCapacity(capacity), cut)).toBe(fault);
    });
  });

  it.each([
    ["leaves a node out", [0, 0]],
    ["has a node too many", [1, 0, 0, 0]],
    ["marks a node as neither in nor out", [2, 0, 0]],
  ])("rejects a cut that %s", (_, inside) => {
    expect(verifyCut(withCapacity(7), cutOf("surplus", inside))).toBe("the cut is for another network");
  });
});

it("adds up the cost of a flow exactly, past 2^53", () => {
  expect(flowCost(network, Float64Array.of(1, 2, Number.MAX_SAFE_INTEGER))).toBe(2n ** 55n - 1n);
});
