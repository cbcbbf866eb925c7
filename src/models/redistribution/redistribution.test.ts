import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { LinearProgram, type Sum } from "../../flow/testing/linearProgram";
import { ledgerOf, type DebtRow, type Tables } from "../../ledger/testing/ledgerOf";
import { SETTINGS } from "../settings";
import { FIRMS, randomTables } from "../testing/randomTables";
import { solvedAs, solveTables } from "../testing/solveTables";
import { addRangeTree } from "./rangeTree";
import { reduceRedistribution } from "./reduceRedistribution";

vi.mock("./rangeTree", { spy: true });

const model = "redistribution";
const redistribute = (tables: Tables, newDebts: string = "any") =>
  solvedAs(model, solveTables(tables, { model, newDebts }));

/** The program as the manual states it, with a variable for every pair. */
function literalOptimum({ debts = [], limits = [], enterprises = {} }: Tables, rule: string) {
  const program = new LinearProgram();
  const pairs = FIRMS.flatMap((debtor) =>
    FIRMS.filter((other) => other !== debtor).map((creditor) => {
      const isPair = (row: unknown[]) => row[0] === debtor && row[1] === creditor;
      const before = debts.filter(isPair).reduce((sum, row) => sum + row[2], 0);
      const unlisted = { any: Infinity, partners: before > 0 ? Infinity : 0, none: before }[rule];
      const [, , limit = unlisted, cost = 1] = limits.find(isPair) ?? [];
      return { debtor, creditor, before, cost, after: program.variable(0, limit) };
    }),
  );
  for (const firm of FIRMS) {
    const sign = (pair: (typeof pairs)[0]) => Number(pair.debtor === firm) - Number(pair.creditor === firm);
    const netDebt = pairs.reduce((sum, pair) => sum + sign(pair) * pair.before, 0);
    program.require(
      pairs.map((pair) => [sign(pair), pair.after]),
      "=",
      netDebt,
    );
    const owes: Sum = pairs.filter((pair) => pair.debtor === firm).map((pair) => [1, pair.after]);
    const { debtLimit } = enterprises[firm];
    if (debtLimit !== undefined) program.require(owes, "<=", debtLimit);
  }
  return program.minimum(pairs.map((pair) => [pair.cost, pair.after]));
}

it.each(SETTINGS.newDebts.choices)("agrees with its literal linear program under the rule %s", (newDebts) => {
  const seen = new Set<string>();
  const property = fc.property(randomTables, (tables) => {
    const expected = literalOptimum(tables, newDebts);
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
