import { expect, it } from "vitest";
import { readApi } from "../testing/readApi";

it("offers to merge a good only with those in its measure, or in none", async () => {
  const text =
    "enterprise,good,unit,supply,price\nA,Coal 1,t,1,1\nA,Coal 2,kg,1,1\nA,Coal 3,тонн,1,1\nA,Coal 4,,1,1";
  const { api } = await readApi({ "goods.csv": text }, { settings: { model: "barter" } });
  expect(api.explore.findGoods("coal", 0).map(({ name }) => name)).toEqual(["Coal 1", "Coal 3", "Coal 4"]);
});
