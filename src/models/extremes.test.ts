// At the limits of exact arithmetic a plan is either proved or refused for the limit. It never fails its audit.
import { expect, it } from "vitest";
import { MAX_UNITS } from "../ledger/money";
import type { Tables } from "../ledger/testing/ledgerOf";
import type { Settings } from "./settings";
import { solveTables } from "./testing/solveTables";
import { verdictOf } from "./testing/writtenPlans";

const model = "redistribution";
const LARGEST_DEBT: Tables = { debts: [["A", "B", MAX_UNITS]] };

it.each<[string, Tables, Partial<Settings>, string]>([
  ["the largest net debt, owed to anyone", LARGEST_DEBT, { model }, "9007199254740991"],
  [
    "the largest net debt, owed to partners",
    LARGEST_DEBT,
    { model, newDebts: "partners" },
    "9007199254740991",
  ],
  [
    "the largest net debt, on a free pair",
    { ...LARGEST_DEBT, limits: [["A", "B", Infinity, 0]] },
    { model },
    "0",
  ],
  [
    "a debt limit as large as all net debt",
    {
      debts: [
        ["D", "C", 1],
        ["D", "B", 1],
        ["C", "A", MAX_UNITS - 2],
      ],
      limits: [
        ["A", "C", MAX_UNITS, 7.1257],
        ["D", "B", Infinity, 0.0001],
        ["A", "B", MAX_UNITS - 1, 0.0001],
      ],
      enterprises: { D: { debtLimit: MAX_UNITS - 1 } },
    },
    { model },
    "9007199254740989.0001",
  ],
  [
    "the largest debt, paid in goods",
    { ...LARGEST_DEBT, supply: [["A", "coal", MAX_UNITS, 1, 0]], demand: [["B", "coal", MAX_UNITS, 2, 0]] },
    {},
    "9007199254740991",
  ],
  ["the largest debt, paid by a loan", LARGEST_DEBT, { pool: "100%", loanCost: "0" }, "9007199254740991"],
  [
    "huge weights that differ in their last digit",
    {
      debts: [
        ["A", "B", 5, 10_000_000_000.0001],
        ["A", "B", 5, 10_000_000_000.0002],
        ["B", "A", 7],
      ],
    },
    {},
    "70000000007.0012",
  ],
])("proves the plan for %s", (_, tables, settings, objective) => {
  expect(solveTables(tables, settings)).toMatchObject({ status: "optimal", totals: { objective } });
});

it("names the limit when the new debts together pass it", () => {
  const tables: Tables = {
    debts: [["D", "A", MAX_UNITS]],
    enterprises: { B: {} },
    limits: [
      ["A", "C", 5, 0],
      ["B", "C", 5, 0.0001],
      ["C", "A", MAX_UNITS - 1, 0],
      ["D", "C", 0, 0],
      ["D", "A", 0, 0.5],
    ],
  };
  expect(verdictOf(solveTables(tables, { model }))).toBe("amounts-too-large");
});
