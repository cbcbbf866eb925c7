import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { checkPlan } from "../checkPlan";
import { DEFAULT_SETTINGS } from "../settings";
import { solveTables } from "../testing/solveTables";

const debts = [
  ["A", "B", 10],
  ["B", "C", 10],
  ["C", "D", 10],
];

const faultOf = (tables, settings, proved) =>
  checkPlan(ledgerOf(tables), { ...DEFAULT_SETTINGS, ...settings }, proved).problem?.detail;

it.each([
  ["own funds lie idle", { ownFunds: 0 }, { ownFunds: 5 }, "0", "own funds could do better (row 1)"],
  [
    "a borrower is refused what it may have",
    { poolLimit: 0 },
    { poolLimit: 5 },
    "10",
    "a loan from the pool could do better (row 1)",
  ],
  [
    "a dear borrower is taken for a cheap one",
    { loanCost: 1 },
    { loanCost: 9 },
    "4",
    "a loan from the pool could do better (row 1)",
  ],
])("rejects a plan in which %s", (_, assumed, real, pool, fault) => {
  const settings = { model: "lending", pool };
  const rival = solveTables({ debts, enterprises: { A: assumed } }, settings);
  expect(faultOf({ debts, enterprises: { A: assumed } }, settings, rival)).toBeUndefined();
  expect(faultOf({ debts, enterprises: { A: real } }, settings, rival)).toBe(fault);
});

it("rejects prices that make claims look used up when they are not", () => {
  const settings = { model: "lending", secured: "yes", shares: "any" };
  const { plan, proof } = solveTables({ debts }, settings);
  const prices = proof.prices.map((each) => ({
    ...each,
    enterprise: new Float64Array(4),
    cover: new Float64Array(4).fill(-5),
    bank: Float64Array.of(0),
    pool: Float64Array.of(0),
  }));
  expect(faultOf({ debts }, { ...settings, pool: "10" }, { plan, proof: { ...proof, prices } })).toBe(
    "claims could be used better (row 2)",
  );
});
