import { describe, expect, it } from "vitest";
import { networkOf } from "./testing/networkOf";
import { verifyCut, verifyFlow } from "./verify";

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
    expect(verdict([2, 2, 3], [2 ** 60, 2 ** 60, 2 ** 60])).toMatch(/not exact/);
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
});

it("rejects a cut that has enough capacity", () => {
  expect(verifyCut(network, { side: "surplus", inside: Uint8Array.of(1, 0, 0) })).toMatch(/can carry/);
});
