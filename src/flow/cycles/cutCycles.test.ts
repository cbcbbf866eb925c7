import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { cutCycles } from "./cutCycles";
import { TwoWaySearch } from "./twoWaySearch";

function circulationOf(arcs: number[][]) {
  return {
    nodeCount: arcs.reduce((most, [tail, head]) => Math.max(most, tail + 1, head + 1), 0),
    tail: Int32Array.from(arcs, (arc) => arc[0]),
    head: Int32Array.from(arcs, (arc) => arc[1]),
    flow: Float64Array.from(arcs, (arc) => arc[2]),
  };
}

const loop = (nodes: number[], amount: number) => nodes.map((node, i) => [nodes.at(i - 1)!, node, amount]);
const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));

/** Checks that the cycles are simple and add up to the flow, and returns their lengths. */
function cutAndCheck(arcs: number[][], allowance?: number) {
  const left = arcs.map((arc) => arc[2]);
  const lengths = [];
  for (const cycle of cutCycles(circulationOf(arcs), allowance)) {
    const steps = Array.from(cycle.arcs, (arc) => arcs[arc]);
    const closed = steps.every(([tail], i) => tail === steps.at(i - 1)![1]);
    const simple = new Set(steps.map(([tail]) => tail)).size === steps.length;
    if (!closed || !simple || !(cycle.amount > 0))
      expect.fail(`not a simple cycle: ${JSON.stringify(steps)}`);
    for (const arc of cycle.arcs) left[arc] -= cycle.amount;
    lengths.push(steps.length);
  }
  expect(left.filter((units) => units !== 0)).toEqual([]);
  return lengths;
}

/** Overlapping loops, with the arcs of one pair of nodes merged or left parallel. */
const anyCirculation = fc
  .tuple(
    fc.array(fc.tuple(fc.uniqueArray(fc.nat(14), { minLength: 1 }), fc.nat(9)), {
      maxLength: 30,
      size: "max",
    }),
    fc.boolean(),
  )
  .map(([loops, merged]) => {
    const arcs = new Map();
    for (const [i, [tail, head, flow]] of loops.flatMap(([nodes, amount]) => loop(nodes, amount)).entries()) {
      const key = merged ? `${tail} ${head}` : i;
      arcs.set(key, [tail, head, flow + (arcs.get(key)?.[2] ?? 0)]);
    }
    return [...arcs.values()];
  });

it.each([
  ["the search", Infinity],
  ["the search and the walk in turn", 1.1],
  ["the walk", 0],
])("cuts any circulation into simple cycles that add up to it, by %s", (_, allowance) => {
  const property = fc.property(anyCirculation, (arcs) => cutAndCheck(arcs, allowance).length <= arcs.length);
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("prefers short cycles", () => {
  const bothWaysRound = times(50, (i) => loop([i, (i + 1) % 50], 7)).flat();
  expect(cutAndCheck(bothWaysRound)).toEqual(times(50, () => 2));
});

it("stays exact at the largest amounts", () => {
  const most = Number.MAX_SAFE_INTEGER;
  expect(
    cutAndCheck([
      [0, 1, most],
      [1, 0, most - 1],
      ...[
        [1, 2, 1],
        [2, 0, 1],
      ],
    ]),
  ).toEqual([2, 3]);
});

it.each([
  [[[0, 1, 5]]],
  [
    [
      [0, 1, 5],
      [1, 0, 6],
    ],
  ],
  [
    [
      [0, 1, 5],
      [1, 0, 5],
      [2, 0, 1],
    ],
  ],
])("refuses a flow that is not a circulation: %j", (arcs) => {
  expect(() => [...cutCycles(circulationOf(arcs))]).toThrow("not a circulation");
});

const SIZE = 20_000;

it.each([
  [
    "a ring",
    () =>
      loop(
        times(SIZE, (i) => i),
        5,
      ),
  ],
  ["a chain", () => times(SIZE, (i) => loop([i, i + 1], 1 + (i % 7))).flat()],
  ["a star", () => times(SIZE, (i) => loop([0, i + 1], 1 + i)).flat()],
  [
    "two hubs",
    () =>
      times(SIZE, (i) => [
        ...[
          [0, 2 + i, 1 + i],
          [2 + i, 1, 1 + i],
        ],
        ...[
          [1, 2 + SIZE + i, 1 + ((i * 7919) % SIZE)],
          [2 + SIZE + i, 0, 1 + ((i * 7919) % SIZE)],
        ],
      ]).flat(),
  ],
])("looks at a linear number of arcs in %s", (_, build) => {
  const find = vi.spyOn(TwoWaySearch.prototype, "find");
  const arcs = build();
  cutAndCheck(arcs);
  expect([...new Set(find.mock.contexts)].reduce((sum, { work }) => sum + work, 0)).toBeLessThan(
    200 * arcs.length,
  );
  find.mockRestore();
});

it("goes round a wide ring in few steps, without a search for each cycle", () => {
  const size = 6000;
  const strides = fc.sample(fc.noBias(fc.integer({ min: 1, max: 20 })), { numRuns: 200_000, seed: 1 });
  const flows = new Map<number, number[]>();
  for (let lap = 0; lap < 200; lap++) {
    const nodes = [];
    for (let node = lap % 20; node < size; node += strides.pop()!) nodes.push(node);
    for (const [tail, head, flow] of loop(nodes, 1))
      flows.set(tail * size + head, [tail, head, flow + (flows.get(tail * size + head)?.[2] ?? 0)]);
  }
  const find = vi.spyOn(TwoWaySearch.prototype, "find");
  const lengths = cutAndCheck([...flows.values()]);
  expect(lengths).toHaveLength(200);
  expect(find.mock.calls.length).toBeLessThan(50);
  // The first laps can choose the longest strides. With any strides, a lap takes about 570 steps.
  expect(Math.max(...lengths.slice(0, 20))).toBeLessThan(500);
  find.mockRestore();
});
