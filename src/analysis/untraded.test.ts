import { expect, it } from "vitest";
import { ledgerOf, type OfferRow, type Tables } from "../ledger/testing/ledgerOf";
import { deliveriesOf } from "../models/plan";
import { untradedByGood } from "./untraded";

const coal = (firm: string, tonnes: number, price?: number, lot = 1): OfferRow => [
  firm,
  "coal",
  tonnes,
  price,
  1,
  lot,
];

/** `tonnes` go from the first seller to the first buyer. */
function untraded(tables: Tables, tonnes = 0, terms = {}) {
  const rows = tonnes
    ? [{ supplyRow: 0, demandRow: 0, value: 1, routeCost: 0, quantity: 1000 * tonnes }]
    : [];
  const ledger = ledgerOf({ measure: "t", ...tables });
  return untradedByGood(ledger, deliveriesOf(rows), { priority: 1, isHeldBack: false, ...terms })[0];
}

const PAIR = { supply: [coal("A", 10, 5)], demand: [coal("B", 10)] };

it.each<[string, Tables, number]>([
  ["notWanted", { supply: PAIR.supply }, 0],
  ["notOffered", { demand: PAIR.demand }, 0],
  ["allTraded", PAIR, 10],
  ["demandMet", { ...PAIR, demand: [coal("B", 4)] }, 4],
  ["soldOut", { ...PAIR, demand: [coal("B", 14)] }, 10],
  ["price", { ...PAIR, demand: [coal("B", 4, 5), coal("C", 9, 4)] }, 4],
  ["route", { ...PAIR, demand: [coal("B", 9, 4), coal("C", 9)], routes: [["A", "B", 0]] }, 0],
  ["lot", { supply: [coal("A", 10, 5, 4)], demand: [coal("B", 8), coal("C", 9, 4)] }, 8],
  ["lot", { supply: [coal("A", 10, 5, 4)], demand: [coal("B", 10, 5, 3)] }, 0],
  ["freight", { ...PAIR, routes: [["A", "B", 6]] }, 0],
  ["exchange", { ...PAIR, routes: [["A", "B", 5]] }, 0],
  ["exchange", { ...PAIR, demand: [coal("B", 9, 4), coal("C", 9, 5)] }, 0],
])("gives the reason %s", (reason, tables, tonnes) => {
  expect(untraded(tables, tonnes).reason).toBe(reason);
});

it("weighs freight against the priority of barter, and blames an edition only where a trade is open", () => {
  const dear: Tables = { ...PAIR, routes: [["A", "B", 6]] };
  expect(untraded(dear, 0, { priority: 2 }).reason).toBe("exchange");
  expect(untraded(dear, 0, { isHeldBack: true }).reason).toBe("freight");
  expect(untraded(PAIR, 0, { isHeldBack: true }).reason).toBe("issued");
});

it("gives the range of the sellers' prices", () => {
  const supply = [coal("A", 1, 9), coal("B", 1, 100), coal("C", 1, 20)];
  expect(untraded({ supply })).toMatchObject({ lowestPrice: 9, highestPrice: 100 });
});
