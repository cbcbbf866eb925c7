import { expect, it } from "vitest";
import { networkOf } from "../../flow/testing/networks";
import type { Tables } from "../../ledger/testing/ledgerOf";
import { solveCirculation } from "../../models/circulation";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { solvedAs, solveTables } from "../../models/testing/solveTables";
import { decodeCertificate, encodeCertificate } from "./certificate";
import { damaged, numbers, type Damage } from "./testing/columnFiles";

// The solver may give a price as -0, which is stored as 0.
expect.addEqualityTesters([(one, other) => (one === 0 && other === 0) || undefined]);

const TABLES: Tables = {
  debts: [
    ["A", "B", 1000],
    ["B", "C", 2 ** 40],
  ],
  enterprises: { A: { creditLimit: 3 } },
  supply: [["A", "coal", 4]],
  demand: [["C", "coal", 6]],
  routes: [["A", "C", 0.5]],
  limits: [["A", "C", 7, 0]],
};
const network = networkOf([2, -2], [[0, 1, 0, 5, -3]]);

const PLANS = {
  settlement: solvedAs("settlement", solveTables(TABLES, { pool: "2", alpha: "0" })),
  redistribution: solvedAs("redistribution", solveTables(TABLES, { model: "redistribution" })),
  circulation: solvedAs("circulation", solveCirculation(network, DEFAULT_SETTINGS)),
};

it.each(Object.entries(PLANS))("restores a %s with all its prices", async (_, { plan, proof }) => {
  expect(await decodeCertificate(encodeCertificate({ plan, proof }))).toEqual({ plan, proof });
});

const stating = (wrong: object): Damage => ({ facts: (facts) => Object.assign(facts, wrong) });

it.each<[string, keyof typeof PLANS, Damage, string]>([
  ["an unknown kind of plan", "settlement", stating({ plan: "gift" }), "plan"],
  ["a negative step", "settlement", stating({ step: "-1" }), "step"],
  ["a fractional step", "settlement", stating({ step: "1.5" }), "step"],
  ["a step of too many digits", "settlement", stating({ step: "1".repeat(41) }), "step"],
  ["an unknown criterion", "settlement", stating({ criteria: ["luck"] }), "criteria.0"],
  [
    "more criteria than there are",
    "circulation",
    stating({ criteria: Array(50).fill("objective") }),
    "criteria",
  ],
  ["prices under no criterion", "circulation", stating({ criteria: [] }), "objective.node"],
  ["no amounts settled", "settlement", { columns: { settled: null } }, "settled"],
  ["a column of another kind of plan", "settlement", { columns: { flow: numbers("u8", 1) } }, "flow"],
  ["cash for too few enterprises", "settlement", { columns: { "loans.cash": numbers("u8", 5) } }, "loans"],
  [
    "a value without a delivery",
    "settlement",
    { columns: { "deliveries.value": numbers("u8", 4, 1) } },
    "deliveries",
  ],
  [
    "new debts without amounts",
    "redistribution",
    { columns: { "newDebts.amount": numbers("u8") } },
    "newDebts",
  ],
])("rejects a certificate with %s", async (_, kind, damage, place) => {
  const blob = await damaged(encodeCertificate(PLANS[kind]), damage);
  await expect(decodeCertificate(blob)).rejects.toMatchObject({ problem: { code: "invalid", place } });
});

it("names its own part when a row number is a fraction", async () => {
  const columns = { "deliveries.supplyRow": numbers("f64", 0.5) };
  const blob = await damaged(encodeCertificate(PLANS.settlement), { columns });
  await expect(decodeCertificate(blob)).rejects.toMatchObject({
    problem: { code: "altered", part: "certificate.columns" },
  });
});
