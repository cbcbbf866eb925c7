import { expect, it } from "vitest";
import { networkOf } from "../flow/testing/networks";
import type { Tables } from "../ledger/testing/ledgerOf";
import { solveCirculation } from "./circulation";
import { DEFAULT_SETTINGS, type Settings } from "./settings";
import { solveTables } from "./testing/solveTables";

const debts: Tables["debts"] = [
  ["A", "B", 5],
  ["B", "A", 3],
];
const supply: Tables["supply"] = [["A", "coal", 1]];

it.each<[string, Tables, Partial<Settings>]>([
  ["offset", { debts }, { pool: "0.0%" }],
  ["lending", { debts }, { pool: "1%" }],
  ["lending", { debts, enterprises: { A: { creditLimit: 1 } } }, {}],
  ["barter", { supply }, {}],
  ["debt-barter", { debts, supply }, {}],
  ["combined", { debts, supply }, { pool: "1" }],
])("chooses %s when that uses all that was given", (model, tables, settings) => {
  expect(solveTables(tables, settings)).toMatchObject({ status: "optimal", model });
});

it("solves a bare network as a circulation, and as nothing else", () => {
  const network = networkOf([2, -2], [[0, 1, 0, 5, -3]]);
  expect(solveCirculation(network, DEFAULT_SETTINGS)).toMatchObject({
    model: "circulation",
    totals: { objective: "-6" },
  });
  expect(solveCirculation(network, { ...DEFAULT_SETTINGS, model: "offset" })).toMatchObject({
    problem: { code: "missing-table" },
  });
  expect(solveTables({ debts }, { model: "circulation" })).toMatchObject({ problem: { table: "network" } });
});

it.each([{ pool: "-1" }, { pool: "ten" }, { loanCost: "0.00001" }, { alpha: "" }])(
  "refuses the setting %j",
  (bad) => {
    const [[setting, value]] = Object.entries(bad);
    expect(solveTables({ debts }, { model: "combined", ...bad })).toMatchObject({
      problem: { code: "bad-setting", setting, value },
    });
  },
);

it("reports that it is solving, and then that it is verifying", () => {
  const reports: unknown[] = [];
  solveCirculation(networkOf([0], []), DEFAULT_SETTINGS, (...report) => reports.push(report));
  expect([reports[0], reports.at(-1)]).toEqual([
    ["solving", 0],
    ["verifying", null],
  ]);
});
