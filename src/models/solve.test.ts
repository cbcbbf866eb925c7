import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { networkOf } from "../flow/testing/networkOf";
import type { Input } from "../ledger/input";
import { ledgerOf, type Tables } from "../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS, MODELS, type Settings } from "./settings";
import { checkCertificate, solve } from "./solve";
import { randomTables } from "./testing/randomTables";
import { solvedAs, solveTables } from "./testing/solveTables";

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
  const input: Input = { kind: "network", network: networkOf([2, -2], [[0, 1, 0, 5, -3]]) };
  expect(solve(input, DEFAULT_SETTINGS)).toMatchObject({ model: "circulation", totals: { objective: "-6" } });
  expect(solve(input, { ...DEFAULT_SETTINGS, model: "offset" })).toMatchObject({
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

describe("a certificate", () => {
  const ledgerModels = fc.constantFrom(...MODELS.filter((model) => model !== "circulation"));

  it("rebuilds the same plan without solving, and fails with any one flow altered", () => {
    const property = fc.property(randomTables, ledgerModels, fc.nat(), (tables, model, place) => {
      const input: Input = { kind: "ledger", ledger: ledgerOf(tables) };
      const settings = { ...DEFAULT_SETTINGS, model, pool: "9" };
      const outcome = solve(input, settings);
      fc.pre(outcome.status === "optimal" && outcome.certificate.flow.length > 0);
      const { plan, totals, certificate } = outcome;
      expect(checkCertificate(input, settings, certificate)).toMatchObject({ plan, totals });
      certificate.flow[place % certificate.flow.length]++;
      expect(checkCertificate(input, settings, certificate)).toMatchObject({
        problem: { code: "failed-audit" },
      });
    });
    fc.assert(property, { seed: 719, numRuns: 150 });
  });

  it("does not vouch for other debts", () => {
    const { certificate } = solvedAs("settlement", solveTables({ debts }));
    const ledger = ledgerOf({
      debts: [
        ["A", "B", 5],
        ["B", "A", 4],
      ],
    });
    expect(checkCertificate({ kind: "ledger", ledger }, DEFAULT_SETTINGS, certificate).status).toBe(
      "refused",
    );
  });
});
