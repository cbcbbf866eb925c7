import { expect, it } from "vitest";
import { bundled, hubOf } from "./bundles";

const arrow = (source, target, amount, more = {}) => ({
  stroke: "debt",
  emphasis: "plain",
  source,
  target,
  amount,
  ...more,
});

it("adds up each kind and direction between groups, but not what is inside one or is singled out", () => {
  const [first, second, bank] = [hubOf(0), hubOf(1), 9];
  const kept = [arrow(0, 1, 1), arrow(1, 3, 2, { emphasis: "lit" })];
  const arrows = [
    ...kept,
    arrow(0, 2, 4),
    arrow(1, 3, 8),
    arrow(3, 0, 16),
    arrow(0, 2, 32, { stroke: "delivery" }),
    arrow(bank, 2, 64),
  ];
  expect(bundled(arrows, [{ members: [0, 1] }, { members: [2, 3] }])).toEqual([
    ...kept,
    arrow(first, second, 12),
    arrow(second, first, 16),
    arrow(first, second, 32, { stroke: "delivery" }),
    arrow(bank, second, 64),
  ]);
  expect(bundled(arrows, [])).toEqual(arrows);
});
