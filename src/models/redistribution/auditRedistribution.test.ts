import { expect, it } from "vitest";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import type { RedistributionPlan } from "../plan";
import { DEFAULT_SETTINGS, type Settings } from "../settings";
import { resolveTerms } from "../terms";
import { redistributionOf, type NewDebtRow } from "../testing/writtenPlans";
import { auditRedistribution } from "./auditRedistribution";

const CHAIN: Tables = {
  debts: [
    ["A", "B", 2],
    ["B", "C", 5],
    ["A", "B", 3],
  ],
};
const SHORTENED: NewDebtRow[] = [["A", "C", 5]];
const UNCHANGED: NewDebtRow[] = [
  ["A", "B", 5, 5],
  ["B", "C", 5, 5],
];
const SPLIT: NewDebtRow[] = [
  ["A", "B", 2, 5],
  ["A", "C", 3],
  ["B", "C", 2, 5],
];

function audited(plan: RedistributionPlan, changes: Tables = {}, newDebts: Settings["newDebts"] = "any") {
  const ledger = ledgerOf({ ...CHAIN, ...changes });
  return auditRedistribution(
    ledger,
    resolveTerms(ledger, "redistribution", { ...DEFAULT_SETTINGS, newDebts }),
    plan,
  );
}

const failing = (detail: string) => expect.objectContaining({ problem: { code: "failed-audit", detail } });

it.each<[string, NewDebtRow[], Tables, Settings["newDebts"], bigint]>([
  ["a new relationship", SHORTENED, {}, "any", 50_000n],
  ["the old debts", UNCHANGED, {}, "none", 100_000n],
  ["a listed pair at its limit and its cost", SPLIT, { limits: [["A", "C", 3, 0.5]] }, "none", 55_000n],
  ["a debtor at its debt limit", SPLIT, { enterprises: { A: { debtLimit: 5 } } }, "any", 70_000n],
])("passes %s, and values the plan", (_, rows, changes, rule, cost) => {
  expect(audited(redistributionOf(CHAIN, rows), changes, rule)).toBe(cost);
});

it.each<[string, NewDebtRow[], string]>([
  ["changes a net position", [["A", "C", 6]], "a net position has changed (row 1)"],
  ["misstates an old debt", [["A", "C", 5, 1]], "a pair's old debt is misstated (row 1)"],
  ["calls an old debt new", [["A", "B", 5, 0]], "a pair's old debt is misstated (row 1)"],
  ["has an unknown debtor", [["X", "C", 5]], "a new debt names an unknown enterprise (row 1)"],
  ["has an unknown creditor", [["A", "X", 5]], "a new debt names an unknown enterprise (row 1)"],
  ["has a debt of nothing", [...SHORTENED, ["C", "A", 0]], "a new debt is empty (row 2)"],
  ["has a negative debt", [["C", "A", -5]], "a new debt is empty (row 1)"],
  ["has a fraction of a unit", [["A", "C", 4.5]], "a new debt is empty (row 1)"],
  ["has an enterprise owe itself", [...SHORTENED, ["B", "B", 1]], "a new debt is empty (row 2)"],
  [
    "lists a pair twice",
    [
      ["A", "C", 2],
      ["A", "C", 3],
    ],
    "a pair is listed twice, or out of order (row 2)",
  ],
  ["has debtors out of order", UNCHANGED.toReversed(), "a pair is listed twice, or out of order (row 2)"],
  [
    "has creditors out of order",
    [SPLIT[1], SPLIT[0], SPLIT[2]],
    "a pair is listed twice, or out of order (row 2)",
  ],
])("fails a plan that %s", (_, rows, fault) => {
  expect(() => audited(redistributionOf(CHAIN, rows))).toThrow(failing(fault));
});

it("fails a plan that names an enterprise past the last", () => {
  const plan = { ...redistributionOf(CHAIN, SHORTENED), creditor: Int32Array.of(3) };
  expect(() => audited(plan)).toThrow(failing("a new debt names an unknown enterprise (row 1)"));
});

const PAST_PAIR_LIMIT = "a new debt passes its pair's limit (row 1)";

it.each<[string, NewDebtRow[], Tables, Settings["newDebts"], string]>([
  ["a listed limit", SHORTENED, { limits: [["A", "C", 4]] }, "any", PAST_PAIR_LIMIT],
  ["a listed limit below the old debt", UNCHANGED, { limits: [["A", "B", 4]] }, "none", PAST_PAIR_LIMIT],
  ["the rule of partners only", [["A", "C", 1]], {}, "partners", PAST_PAIR_LIMIT],
  ["the rule that no debt may grow", [["A", "B", 6, 5]], {}, "none", PAST_PAIR_LIMIT],
  [
    "a debt limit, with two debts together",
    SPLIT,
    { enterprises: { A: { debtLimit: 4 } } },
    "any",
    "an enterprise passes its debt limit (row 1)",
  ],
])("fails a plan that breaks %s", (_, rows, changes, rule, fault) => {
  expect(() => audited(redistributionOf(CHAIN, rows), changes, rule)).toThrow(failing(fault));
});
