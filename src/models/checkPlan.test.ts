import { describe, expect, it } from "vitest";
import { networkOf } from "../flow/testing/networks";
import { MAX_UNITS } from "../ledger/money";
import type { Tables } from "../ledger/testing/ledgerOf";
import { checkCirculation } from "./circulation";
import type { Plan } from "./plan";
import type { Proof } from "./proof";
import { DEFAULT_SETTINGS } from "./settings";
import { solvedAs, solveTables } from "./testing/solveTables";
import { checkTables, proofOf, redistributionOf, settlementOf, verdictOf } from "./testing/writtenPlans";

const ring: Tables = {
  debts: [
    ["A", "B", 6],
    ["B", "A", 6],
  ],
};
const allSettled = settlementOf(ring, { settled: [6, 6] });
const level = { enterprise: [0, 0] };

describe("the shape of a proof", () => {
  const OTHER_SETTINGS = "the prices are for other settings";
  const OTHER_LEDGER = "the prices are for another ledger";
  const at = (...enterprise: number[]) => proofOf({ objective: { enterprise } });

  it.each<[string, Proof, string]>([
    ["a price for each enterprise", at(0, 0), "optimal"],
    ["the largest prices that subtract exactly", at(2 ** 52, 2 ** 52), "optimal"],
    ["the smallest step", proofOf({ objective: level }, 1n), "optimal"],
    ["a step of zero", proofOf({ objective: level }, 0n), OTHER_SETTINGS],
    ["a negative step", proofOf({ objective: level }, -1n), OTHER_SETTINGS],
    ["no prices", proofOf({}), OTHER_SETTINGS],
    ["a tie-break of another model", proofOf({ objective: level, leastBorrowing: level }), OTHER_SETTINGS],
    ["a tie-break in place of the objective", proofOf({ leastBorrowing: level }), OTHER_SETTINGS],
    ["a price too few", at(0), OTHER_LEDGER],
    ["a price too many", at(0, 0, 0), OTHER_LEDGER],
    ["no list for the enterprises", proofOf({ objective: {} }), OTHER_LEDGER],
    [
      "a price for a bank that the model lacks",
      proofOf({ objective: { ...level, bank: [0] } }),
      OTHER_LEDGER,
    ],
    ["a fractional price", at(0, 0.5), "a price is not exact"],
    ["a price that is no number", at(0, NaN), "a price is not exact"],
    ["prices too high to subtract", at(2 ** 52 + 1, 2 ** 52 + 1), "a price is not exact"],
    ["prices too low to subtract", at(-(2 ** 52) - 1, -(2 ** 52) - 1), "a price is not exact"],
  ])("is judged when it has %s", (_, proof, verdict) => {
    expect(verdictOf(checkTables(ring, {}, { plan: allSettled, proof }))).toBe(verdict);
  });
});

describe("a flow in a bare network", () => {
  const network = networkOf([0], [[0, 0, 2, 5, -3]]);
  const flowOf = (value: number): Plan => ({ kind: "circulation", flow: Float64Array.of(value) });
  const proof = proofOf({ objective: { node: [0] } }, 1n);

  it.each<[string, Plan, Proof, string]>([
    ["is the best", flowOf(5), proof, "optimal"],
    ["could be better", flowOf(4), proof, "arc 0 should carry more"],
    [
      "has the prices of a ledger",
      flowOf(5),
      proofOf({ objective: { node: [0], ...level } }),
      "the prices are for another ledger",
    ],
    ["is a settlement", allSettled, proof, "the plan is of another model"],
  ])("is judged when it %s", (_, plan, proof, verdict) => {
    expect(verdictOf(checkCirculation(network, DEFAULT_SETTINGS, { plan, proof }))).toBe(verdict);
  });

  it.each([
    [null, "the plan is of another model"],
    ["circulation", "missing-table"],
  ])("is not taken for the plan of a ledger under the model %s", (model, verdict) => {
    expect(verdictOf(checkTables(ring, { model }, { plan: flowOf(5), proof }))).toBe(verdict);
  });
});

it.each([
  ["offset", redistributionOf(ring, [])],
  ["redistribution", allSettled],
] as const)("refuses under %s a plan of another model", (model, plan) => {
  const proof = proofOf({ objective: level });
  expect(verdictOf(checkTables(ring, { model }, { plan, proof }))).toBe("the plan is of another model");
});

describe("the totals", () => {
  const tables: Tables = {
    debts: [
      ["A", "B", 20],
      ["B", "C", 30, 1.5],
    ],
    enterprises: { A: { creditLimit: 3 } },
    supply: [["A", "coal", 4]],
    demand: [["C", "coal", 6]],
    routes: [["A", "C", 0.125]],
    limits: [["A", "C", 50, 0.25]],
  };

  it.each([
    [
      "combined",
      {
        total: 50,
        cleared: 18,
        remaining: 32,
        borrowed: 5,
        barter: 4,
        pool: 2,
        poolGain: 1.5,
        transportCost: "0.5",
        objective: "21",
      },
    ],
    [
      "redistribution",
      {
        total: 50,
        cleared: 20,
        remaining: 30,
        borrowed: 0,
        barter: 0,
        pool: 0,
        poolGain: 0,
        transportCost: "0",
        objective: "15",
      },
    ],
  ] as const)("of %s are worked out afresh from the tables", (model, totals) => {
    const settings = { model, pool: "2", shares: "auto" };
    const { plan, proof } = solvedAs(
      model === "combined" ? "settlement" : model,
      solveTables(tables, settings),
    );
    expect(checkTables(tables, settings, { plan, proof })).toMatchObject({
      model,
      verified: true,
      plan,
      totals,
    });
  });

  it("give no gain from a pool to a model that has none", () => {
    expect(solveTables(ring, { model: "offset", pool: "5" })).toMatchObject({
      totals: { pool: 0, poolGain: 0 },
    });
  });

  it("are refused when the loans together cannot be added up exactly", () => {
    const large: Tables = {
      debts: [["A", "B", MAX_UNITS]],
      enterprises: { A: { creditLimit: MAX_UNITS }, C: { creditLimit: 2 } },
      supply: [["D", "coal", 2]],
      demand: [["C", "coal", 2]],
    };
    const plan = settlementOf(large, {
      settled: [MAX_UNITS],
      targeted: [MAX_UNITS, 0, 2, 0],
      cash: [0, MAX_UNITS, 0, 2],
      deliveries: [[0, 0, 2]],
    });
    const objective = { enterprise: [0, 0, 0, 0], bank: [0], pool: [0], supply: [0], demand: [0] };
    const proof = proofOf({
      objective,
      leastBorrowing: { ...objective, enterprise: [1, 0, 1, 0], pool: [1] },
    });
    expect(verdictOf(checkTables(large, { loanCost: "0" }, { plan, proof }))).toBe("amounts-too-large");
  });

  it("give a pool that is not worth its cost a gain of zero", () => {
    const prices = { ...level, bank: [0], pool: [0] };
    const proof = proofOf({ objective: prices, leastBorrowing: prices });
    expect(checkTables(ring, { pool: "5" }, { plan: allSettled, proof })).toMatchObject({
      totals: { poolGain: 0 },
    });
  });
});
