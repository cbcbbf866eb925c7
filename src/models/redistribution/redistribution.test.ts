import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { ledgerOf, type DebtRow, type Tables } from "../../ledger/testing/ledgerOf";
import { SETTINGS } from "../settings";
import { literalRedistribution } from "../testing/literalRedistribution";
import { randomTables } from "../testing/randomTables";
import { solvedAs, solveTables } from "../testing/solveTables";
import { addRangeTree } from "./rangeTree";
import { reduceRedistribution } from "./reduceRedistribution";

vi.mock("./rangeTree", { spy: true });

const model = "redistribution";
const redistribute = (tables: Tables, newDebts: string = "any") =>
  solvedAs(model, solveTables(tables, { model, newDebts }));

it.each(SETTINGS.newDebts.choices)("agrees with its literal linear program under the rule %s", (newDebts) => {
  const seen = new Set<string>();
  const property = fc.property(randomTables, (tables) => {
    const expected = literalRedistribution(tables, newDebts).cost;
    vi.mocked(addRangeTree).mockClear();
    const outcome = solveTables(tables, { model, newDebts });
    expect(outcome.status).toBe(expected === null ? "infeasible" : "optimal");
    if (outcome.status === "optimal") expect(Number(outcome.totals.objective)).toBeCloseTo(expected!, 4);
    seen.add(
      outcome.status === "optimal" && vi.mocked(addRangeTree).mock.calls.length > 0
        ? "routed"
        : outcome.status,
    );
  });
  fc.assert(property, { seed: 716, numRuns: 300 });
  expect(seen.size).toBe(newDebts === "any" ? 3 : 2);
});

const chain: DebtRow[] = [
  ["A", "B", 5],
  ["B", "C", 5],
];

it("shortens a chain, and marks the new relationship", () => {
  const { plan, totals } = redistribute({ debts: chain });
  expect(plan).toMatchObject({
    debtor: Int32Array.of(0),
    creditor: Int32Array.of(2),
    before: Float64Array.of(0),
  });
  expect(totals).toMatchObject({ total: 10, remaining: 5, cleared: 5 });
});

it("lets no debt bypass a banned pair", () => {
  const { plan } = redistribute({ debts: chain, limits: [["A", "C", 0]] });
  expect([[...plan.amount], [...plan.before]]).toEqual([
    [5, 5],
    [5, 5],
  ]);
});

it("keeps no cycle of debts just because they cost nothing", () => {
  const limits: Tables["limits"] = [
    ["A", "B", Infinity, 0],
    ["B", "C", Infinity, 0],
    ["A", "C", Infinity, 0],
  ];
  expect(redistribute({ debts: chain, limits }).totals).toMatchObject({ objective: "0", remaining: 5 });
});

it("does not list all pairs, even when every debtor is routed", () => {
  const size = 2048;
  const debts = Array.from({ length: size }, (_, at): DebtRow => [`E${at}`, `E${(at + 1) % size}`, at + 1]);
  const ledger = ledgerOf({ debts, limits: debts.map(([debtor, creditor]) => [debtor, creditor, 0]) });
  expect(
    reduceRedistribution(ledger, { newDebts: "any" }, ledger.limits.debtor).network.arcCount,
  ).toBeLessThan(16 * size);
});

it("names the debt limit that cannot hold", () => {
  expect(solveTables({ debts: chain, enterprises: { A: { debtLimit: 3 } } }, { model })).toMatchObject({
    shortfall: {
      members: Int32Array.of(0),
      missing: "2",
      causes: [{ kind: "debt-limit", from: 0, amount: "3" }],
    },
  });
});
