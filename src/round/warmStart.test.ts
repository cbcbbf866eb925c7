// Which solves start from an earlier plan.
import { expect, it, vi } from "vitest";
import { VariantSolver } from "../analysis/variants/variant";
import { solveFlow } from "../flow/solveFlow";
import { mixedDebts } from "../flow/testing/networks";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../models/settings";
import { amended, issued } from "./testing/issued";

vi.mock("../flow/solveFlow", { spy: true });

const wasHinted = () => vi.mocked(solveFlow).mock.lastCall[1]?.hint !== undefined;
const debtsOf = (count: number, heaviest = 1) =>
  mixedDebts(count / 10, count, heaviest, 1)
    .filter(([from, to]) => from !== to)
    .map(([from, to, , amount, cost]) => [`E${from}`, `E${to}`, amount, -cost]);

it("amends for the most from the issued plan", async () => {
  const rows = debtsOf(200).map((row) => row.slice(0, 3).join());
  amended(await issued({ "debts.csv": ["debtor,creditor,amount", ...rows].join("\n") }), "E3", "most");
  expect(wasHinted()).toBe(true);
});

const large = debtsOf(6000).map((row) => row.slice(0, 3));
const at = (solver: VariantSolver, pool: number, more = {}) =>
  solver.solve({ ...DEFAULT_SETTINGS, shares: "any" }, { model: "lending", pool, isOnCurve: true, ...more });

it("gives a large round's curve the totals that fresh solves give", () => {
  const ledger = ledgerOf({ debts: large });
  const solver = new VariantSolver(ledger);
  const shared = ({ objective, cleared, borrowed }) => [objective, cleared, borrowed];
  const hinted = [1e9, 0, 400_000, 20_000].map((pool) => {
    const fresh = at(new VariantSolver(ledger), pool);
    expect(shared(at(solver, pool))).toEqual(shared(fresh));
    return wasHinted();
  });
  expect(hinted).toEqual([false, false, true, true]);
});

it.each([
  ["a small round", { debts: large.slice(0, 500) }, {}],
  ["weights", { debts: debtsOf(6000, 3) }, {}],
  ["loans of different costs", { debts: large, enterprises: { E1: { loanCost: 2 } } }, {}],
  ["another kind of lending", { debts: large }, { lending: "secured" }],
  ["a plan whose loans are shown", { debts: large }, { isOnCurve: false }],
])("solves afresh for %s", (_, tables, more) => {
  const solver = new VariantSolver(ledgerOf(tables));
  at(solver, 0);
  at(solver, 20_000, more);
  expect(wasHinted()).toBe(false);
});
