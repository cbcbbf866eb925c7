import { expect, it } from "vitest";
import { headlineOf } from "./headline";

const TOTALS = { total: 200, cleared: 50, remaining: 150, borrowed: 0, ownFunds: 0, barter: 30 };
const GOODS = { supply: 60, demand: 90 };

it.each([
  ["offset", {}, "total cleared remaining", 0.25],
  ["lending", {}, "total cleared remaining borrowed", 0.25],
  ["combined", { ownFunds: 5 }, "total cleared remaining borrowed ownFunds barter", 0.25],
  ["barter", {}, "supply demand barter", 0.5],
  ["redistribution", { total: 0 }, "total cleared remaining", 0],
])("sums up a plan of the model %s", (model, totals, ids, share) => {
  const headline = headlineOf(model, { ...TOTALS, ...totals }, GOODS);
  expect([headline.figures.map(({ id }) => id).join(" "), headline.share]).toEqual([ids, share]);
});
