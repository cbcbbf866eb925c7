import { expect, it } from "vitest";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import type { SettlementModel } from "../model";
import { DEFAULT_SETTINGS } from "../settings";
import { resolveTerms } from "../terms";
import { settlementOf, type Lines } from "../testing/writtenPlans";
import { auditSettlement } from "./auditSettlement";

const TABLES: Tables = {
  debts: [
    ["A", "B", 10, 1, 2],
    ["B", "C", 10],
  ],
  enterprises: { A: { creditLimit: 3 } },
  supply: [
    ["A", "coal", 4, 15],
    ["A", "coal", 9, 16],
    ["A", "salt", 9],
    ["A", "coal", 9],
  ],
  demand: [["C", "coal", 6, 15]],
  routes: [["A", "C", 0.5]],
};

/** A borrows 5 and sells coal for 4, which pays its way down the chain to C. */
const SOUND: Lines = {
  settled: [9, 9],
  pool: [2, 0, 0],
  targeted: [3, 0, 0],
  cash: [0, 0, 5],
  deliveries: [[0, 0, 4, 0.5]],
};

function audited(lines: Lines, changes: Tables = {}, model: SettlementModel = "combined") {
  const tables = { ...TABLES, ...changes };
  const ledger = ledgerOf(tables);
  const terms = resolveTerms(ledger, model, { ...DEFAULT_SETTINGS, pool: "2" });
  return auditSettlement(ledger, terms, settlementOf(tables, { ...SOUND, ...lines }));
}

const failing = (detail: string) => expect.objectContaining({ problem: { code: "failed-audit", detail } });

it("accepts a valid plan, and computes its objective", () => {
  // 18 settled, 4 bartered at a transport cost of 2, and 5 borrowed.
  expect(audited({})).toEqual({
    objective: 15_000_000_000n,
    ofGoods: 2_000_000_000n,
    transportCost: 20_000n,
  });
});

it.each<[string, Lines, string]>([
  ["has a debt too many", { settled: [9, 9, 0] }, "the plan is for another ledger"],
  ["has a debt too few", { settled: [9] }, "the plan is for another ledger"],
  ["has a pool loan too few", { pool: [2, 0] }, "the plan is for another ledger"],
  ["has a pool loan too many", { pool: [2, 0, 0, 0] }, "the plan is for another ledger"],
  ["has a targeted loan too many", { targeted: [3, 0, 0, 7] }, "the plan is for another ledger"],
  ["has cash for an unknown enterprise", { cash: [0, 0, 5, 7] }, "the plan is for another ledger"],
  ["does not balance", { settled: [9, 8] }, "an enterprise gives more or less than it gets (row 2)"],
  [
    "does not balance for the last enterprise",
    { cash: [0, 0, 6] },
    "an enterprise gives more or less than it gets (row 3)",
  ],
  ["settles more than a debt", { settled: [9, 11] }, "a debt is settled outside its bounds (row 2)"],
  ["settles less than a minimum", { settled: [1, 9] }, "a debt is settled outside its bounds (row 1)"],
  ["settles less than nothing", { settled: [9, -1] }, "a debt is settled outside its bounds (row 2)"],
  ["settles a fraction of a unit", { settled: [8.5, 9] }, "a debt is settled outside its bounds (row 1)"],
  ["lends past a credit limit", { targeted: [4, 0, 0] }, "a loan passes its credit limit (row 1)"],
  [
    "pays in own funds that were not offered",
    { ownFunds: [1, 0, 0] },
    "more own funds are paid than offered (row 1)",
  ],
  ["has a negative targeted loan", { targeted: [3, 0, -1] }, "a loan passes its credit limit (row 3)"],
  ["lends one enterprise more than the pool", { pool: [3, 0, 0] }, "the loans together pass the pool"],
  ["has a negative loan from the pool", { pool: [2, -1, 1] }, "a loan passes its pool limit (row 2)"],
  ["lends more than the pool in all", { pool: [2, 1, 0] }, "the loans together pass the pool"],
  ["keeps negative cash", { cash: [-1, 0, 5] }, "cash kept is negative (row 1)"],
  ["delivers nothing", { deliveries: [[0, 0, 0, 0.5]] }, "a delivery is empty (row 1)"],
  ["delivers a fraction of a unit", { deliveries: [[0, 0, 1.5, 0.5]] }, "a delivery is empty (row 1)"],
  [
    "delivers between offers that do not exist",
    { deliveries: [[9, 9, 4, 0.5]] },
    "a delivery is empty (row 1)",
  ],
  [
    "delivers from an offer that does not exist",
    { deliveries: [[9, 0, 4, 0.5]] },
    "a delivery is of the wrong good (row 1)",
  ],
  ["delivers another good", { deliveries: [[2, 0, 4, 0.5]] }, "a delivery is of the wrong good (row 1)"],
  ["delivers above the buyer's price", { deliveries: [[1, 0, 4, 0.5]] }, "a delivery is too dear (row 1)"],
  ["misstates the cost of a route", { deliveries: [[0, 0, 4, 0]] }, "a delivery is off its route (row 1)"],
  ["sells more than is offered", { deliveries: [[0, 0, 5, 0.5]] }, "more is sold than offered (row 1)"],
  ["buys more than is wanted", { deliveries: [[3, 0, 7, 0.5]] }, "more is bought than wanted (row 1)"],
  [
    "buys more than is wanted from two sellers together",
    {
      settled: [10, 10],
      targeted: [1, 0, 0],
      cash: [0, 0, 3],
      deliveries: [
        [0, 0, 4, 0.5],
        [3, 0, 3, 0.5],
      ],
    },
    "more is bought than wanted (row 1)",
  ],
])("fails a plan that %s", (_, lines, fault) => {
  expect(() => audited(lines)).toThrow(failing(fault));
});

it.each<[SettlementModel, Lines, string]>([
  ["barter", {}, "a debt is settled outside its bounds (row 1)"],
  ["barter", { settled: [0, -1] }, "a debt is settled outside its bounds (row 2)"],
  ["debt-barter", { pool: [0, 0, 0], targeted: [1, 0, 0] }, "a loan passes its credit limit (row 1)"],
  ["debt-barter", { targeted: [0, 0, 0] }, "a loan passes its pool limit (row 1)"],
  ["lending", {}, "goods are delivered in a model without barter"],
])("fails a plan that uses what %s lacks", (model, lines, fault) => {
  expect(() => audited(lines, {}, model)).toThrow(failing(fault));
});

const ONE_TOWN = { A: { creditLimit: 3, location: "Town" }, C: { location: "Town" } };

it.each<[string, Tables, number]>([
  ["is free without a table of routes", { routes: undefined }, 0],
  [
    "costs what its own good's route does",
    {
      routes: [
        ["A", "C", 2, "coal"],
        ["A", "C", 3],
        ["A", "C", 4, "salt"],
      ],
    },
    2,
  ],
  ["is free inside a location", { enterprises: ONE_TOWN, routes: [] }, 0],
  ["costs what is listed inside a location", { enterprises: ONE_TOWN, routes: [["Town", "Town", 3]] }, 3],
])("knows that a delivery %s", (_, changes, cost) => {
  expect(audited({ deliveries: [[3, 0, 4, cost]] }, changes).transportCost).toBe(BigInt(4 * cost * 10_000));
});

it.each<[string, Tables, Lines, string]>([
  [
    "a negative settlement, where no debt has a minimum",
    {
      debts: [
        ["A", "B", 10],
        ["B", "C", 10],
      ],
    },
    { settled: [9, -1] },
    "a debt is settled outside its bounds (row 2)",
  ],
  ["coal for a buyer of salt", { demand: [["C", "salt", 6]] }, {}, "a delivery is of the wrong good (row 1)"],
  [
    "a delivery against the only route",
    { routes: [["C", "A", 0]] },
    { deliveries: [[0, 0, 4, 0]] },
    "a delivery is off its route (row 1)",
  ],
  [
    "a delivery with no route",
    { routes: [] },
    { deliveries: [[0, 0, 4, 0]] },
    "a delivery is off its route (row 1)",
  ],
  [
    "a delivery back along the only route",
    { supply: [["C", "coal", 4]], demand: [["A", "coal", 4]], routes: [["A", "C", 0]] },
    { deliveries: [[0, 0, 4, 0]] },
    "a delivery is off its route (row 1)",
  ],
])("fails %s", (_, changes, lines, fault) => {
  expect(() => audited(lines, changes)).toThrow(failing(fault));
});

it.each([
  ["a pool limit", { poolLimit: 1 }, "no", "a loan passes its pool limit (row 1)"],
  ["secured lending", {}, "yes", "a loan is not covered (row 1)"],
])("fails a plan that ignores %s", (_, own, secured, detail) => {
  const ledger = ledgerOf({ ...TABLES, enterprises: { A: { creditLimit: 3, ...own } } });
  const terms = resolveTerms(ledger, "combined", { ...DEFAULT_SETTINGS, pool: "2", secured });
  expect(() => auditSettlement(ledger, terms, settlementOf(TABLES, SOUND))).toThrow(failing(detail));
});
