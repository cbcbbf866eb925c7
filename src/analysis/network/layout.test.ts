import { expect, it } from "vitest";
import { layOut } from "./layout";
import { CELL } from "./spread";

const ring = (count) => Array.from({ length: count }, (_, i) => [i, (i + 1) % count]);

it.each([
  ["nothing", 0, []],
  ["one node", 1, []],
  ["a pair", 2, [[0, 1]]],
  ["nodes with no ties", 30, []],
  ["a ring and some strays", 50, ring(40)],
  ["a star", 60, Array.from({ length: 59 }, (_, i) => [0, i + 1])],
])("gives each node space for its label, the same each time: %s", (_, nodeCount, ties) => {
  const points = layOut({ nodeCount, ties });
  const apart = (a, b) => Math.max(Math.abs(a.x - b.x) / CELL.width, Math.abs(a.y - b.y) / CELL.height);
  expect(points.filter(({ x, y }) => Number.isFinite(x + y))).toHaveLength(nodeCount);
  expect(Math.min(...points.flatMap((a, i) => points.slice(0, i).map((b) => apart(a, b))))).toBeGreaterThan(
    0.7,
  );
  expect(layOut({ nodeCount, ties })).toEqual(points);
});
