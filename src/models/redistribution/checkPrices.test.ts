// Each worse plan here passes its audit, and its prices are chosen so that only one line shows that it is not optimal.
import { expect, it } from "vitest";
import type { Tables } from "../../ledger/testing/ledgerOf";
import type { Settings } from "../settings";
import { checkTables, proofOf, redistributionOf, verdictOf, type NewDebtRow } from "../testing/writtenPlans";

const CHAIN: Tables = {
  debts: [
    ["A", "B", 5],
    ["B", "C", 5],
  ],
};
const SHORTENED: NewDebtRow[] = [["A", "C", 5]];
const UNCHANGED: NewDebtRow[] = [
  ["A", "B", 5, 5],
  ["B", "C", 5, 5],
];
const BY_A = "a pair could do better (row 1)";

function judge(
  changes: Tables,
  newDebts: Settings["newDebts"],
  rows: NewDebtRow[],
  prices: Parameters<typeof proofOf>[0],
) {
  const tables = { ...CHAIN, ...changes };
  const proved = { plan: redistributionOf(tables, rows), proof: proofOf(prices) };
  return verdictOf(checkTables(tables, { model: "redistribution", newDebts }, proved));
}

const priced = (enterprise: number[], debtLimit = enterprise) => ({ enterprise, debtLimit });

it.each<[string, Tables, Settings["newDebts"], string]>([
  ["an unlisted creditor may be owed", {}, "any", BY_A],
  ["only partners may be owed", {}, "partners", "optimal"],
  ["the short way is barred", { limits: [["A", "C", 0]] }, "any", "optimal"],
  ["the short way costs as much", { limits: [["A", "C", 9, 2]] }, "any", "optimal"],
  ["the short way is listed", { limits: [["A", "C", 1]] }, "none", BY_A],
  [
    "the short way is barred to another debtor only",
    {
      limits: [
        ["B", "A", 0],
        ["C", "B", 0],
      ],
    },
    "any",
    BY_A,
  ],
])("judges a chain left as it was when %s", (_, changes, rule, verdict) => {
  expect(judge(changes, rule, UNCHANGED, { objective: priced([0, 1, 2]) })).toBe(verdict);
});

it.each<[string, NewDebtRow[], number[], string]>([
  ["the best plan", SHORTENED, [0, 0, 1], "optimal"],
  ["a new debt that loses", SHORTENED, [0, 1, 0], BY_A],
  ["an old debt that loses", UNCHANGED, [0, 1, 1], "a pair could do better (row 2)"],
])("judges %s", (_, rows, prices, verdict) => {
  expect(judge({}, "any", rows, { objective: priced(prices) })).toBe(verdict);
});

it("skips a barred creditor for the unlisted one with the next highest price", () => {
  const changes: Tables = {
    enterprises: { D: {} },
    limits: [
      ["A", "D", 0],
      ["B", "D", 0],
    ],
  };
  expect(judge(changes, "any", UNCHANGED, { objective: priced([0, 1, 2, 3]) })).toBe(BY_A);
});

it("finds an unlisted creditor who comes before the debtor in the ledger", () => {
  const changes = { debts: CHAIN.debts!.toReversed() };
  expect(judge(changes, "any", UNCHANGED.toReversed(), { objective: priced([1, 2, 0]) })).toBe(
    "a pair could do better (row 3)",
  );
});

it("does not ask what an enterprise would gain by owing itself", () => {
  expect(judge({}, "any", SHORTENED, { objective: priced([0, 0, 1], [0, 0, -1]) })).toBe("optimal");
});

it.each<[string, Tables, number[], string]>([
  [
    "lack the tie-break of a free pair",
    { limits: [["C", "A", 9, 0]] },
    [0, 0, 1],
    "the prices are for other settings",
  ],
  ["are one too many", {}, [0, 0, 1, 0], "the prices are for another ledger"],
  ["are fractions", {}, [0.5, 0.5, 1.5], "a price is not exact"],
])("refuses prices that %s", (_, changes, prices, fault) => {
  expect(judge(changes, "any", SHORTENED, { objective: priced(prices) })).toBe(fault);
});

it("refuses a plan that leaves a cheaper old debt unused", () => {
  const changes: Tables = { debts: [...CHAIN.debts!, ["A", "C", 1]] };
  const rows: NewDebtRow[] = [
    ["A", "B", 6, 5],
    ["B", "C", 6, 5],
  ];
  expect(judge(changes, "partners", rows, { objective: priced([0, 1, 2]) })).toBe(BY_A);
});

it.each<[string, number | undefined, number[], string]>([
  ["a debt limit that is reached", 5, [-1, 0, 1], "optimal"],
  ["a debt limit with slack", 6, [-1, 0, 1], "a debt limit could be used better (row 1)"],
  ["a debt limit that there is not", undefined, [-1, 0, 1], "a debt limit could be used better (row 1)"],
  ["a debt limit, so that owing loses", 5, [1, 0, 1], "a debt limit could be used better (row 1)"],
])("judges a price on %s", (_, debtLimit, enterprise, verdict) => {
  const objective = priced(enterprise, [0, 0, 1]);
  expect(judge({ enterprises: { A: { debtLimit } } }, "any", SHORTENED, { objective })).toBe(verdict);
});

it.each<[string, NewDebtRow[], number[], string]>([
  ["the least debt", SHORTENED, [0, 0, 1], "optimal"],
  ["more debt, at the prices of the least", UNCHANGED, [0, 0, 1], BY_A],
  ["more debt, at prices of zero", UNCHANGED, [0, 0, 0], BY_A],
  ["more debt, at prices that suit its own lines", UNCHANGED, [0, 1, 2], BY_A],
])("judges %s where debts cost nothing", (_, rows, prices, verdict) => {
  const limits: Tables["limits"] = [
    ["A", "B", 9, 0],
    ["B", "C", 9, 0],
    ["A", "C", 9, 0],
  ];
  expect(
    judge({ limits }, "any", rows, { objective: priced([0, 0, 0]), leastFreeDebt: priced(prices) }),
  ).toBe(verdict);
});
