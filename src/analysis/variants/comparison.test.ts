import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { canonicalForm } from "../../models/canonical";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { splitCleared } from "./comparison";
import { VariantSolver } from "./variant";

// A cycle worth 20, a chain that a loan frees, and a debt that goods can pay.
const ledger = ledgerOf({
  debts: [
    ["A", "B", 10],
    ["B", "A", 10],
    ["C", "D", 30],
    ["D", "E", 30],
    ["F", "G", 7],
  ],
  supply: [["F", "coal", 7]],
  demand: [["G", "coal", 7]],
});
const sent = structuredClone(canonicalForm(ledger).ledger);
const run = async (variant) => new VariantSolver(sent).solve(DEFAULT_SETTINGS, variant);

it.each([
  ["offset", 20, { setoff: 20, loan: null, barter: null }],
  ["lending", 30, { setoff: 20, loan: 10, barter: null }],
  ["debt-barter", 27, { setoff: 20, loan: null, barter: 7 }],
  ["combined", 37, { setoff: 20, loan: 10, barter: 7 }],
])("splits what %s clears by its resources", async (model, cleared, parts) => {
  expect(await splitCleared(model, { cleared, ownFunds: 0 }, run)).toEqual({ ...parts, ownFunds: null });
});
