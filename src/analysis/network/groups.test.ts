import { expect, it } from "vitest";
import { groupingsFor } from "./grouping";
import { layOutGroups } from "./groups";

/** Rings of six, each tied to the next by one small debt. */
function rings(count) {
  const ties = Array.from({ length: 6 * count }, (_, from) => ({
    from,
    to: from % 6 === 5 ? from - 5 : from + 1,
    amount: 100,
  }));
  for (let ring = 1; ring < count; ring++) ties.push({ from: 6 * ring - 1, to: 6 * ring, amount: 1 });
  return { locations: Array(6 * count).fill(""), ties };
}

it("finds who trades with whom", () => {
  const { boxes } = layOutGroups(rings(5), "trade");
  expect(boxes.map(({ members }) => members.map((node) => Math.floor(node / 6)).join("")).sort()).toEqual([
    "000000",
    "111111",
    "222222",
    "333333",
    "444444",
  ]);
});

it("puts each enterprise inside its own box, even where the next box is nearer to its partners", () => {
  const locations = Array.from({ length: 60 }, (_, node) => (node < 40 ? "a" : "b"));
  const ties = Array.from({ length: 39 }, (_, node) => ({ from: 0, to: node + 1, amount: 1 }));
  const { boxes, points } = layOutGroups({ locations, ties }, "location");
  const holders = ({ x, y }) =>
    boxes.filter(
      ({ centre, width, height }) =>
        2 * Math.abs(x - centre.x) < width && 2 * Math.abs(y - centre.y) < height,
    );
  for (const box of boxes) for (const node of box.members) expect(holders(points[node])).toEqual([box]);
  expect(new Set(points.map(({ x, y }) => `${x} ${y}`)).size).toBe(60);
});

it("gathers the lone and the unplaced into one last group", () => {
  const { boxes } = layOutGroups({ locations: ["b", "a", "", "a", "c", "a", "b"], ties: [] }, "location");
  expect(boxes.map(({ members, isRest }) => [members, isRest])).toEqual([
    [[1, 3, 5], false],
    [[0, 6], false],
    [[2, 4], true],
  ]);
  expect(layOutGroups(rings(12), "trade").boxes).toHaveLength(8);
  expect(layOutGroups({ locations: [..."aabbccddeeffgghhi"], ties: [] }, "location").boxes).toHaveLength(8);
});

it.each([
  [29, (i) => `town ${i % 3}`, ["none"]],
  [30, (i) => `town ${i % 3}`, ["location", "trade", "none"]],
  [30, () => "one town", ["trade", "none"]],
  [30, (i) => (i < 8 ? `town ${i % 2}` : `village ${i}`), ["trade", "none"]],
])("offers the groupings that suit %i enterprises", (shown, locationOf, expected) => {
  const nodes = Array.from({ length: shown }, (_, i) => ({ location: locationOf(i) }));
  expect(groupingsFor({ nodes, shown })).toEqual(expected);
});
