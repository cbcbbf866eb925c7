import { expect, it } from "vitest";
import { solveFlow } from "../flow/solveFlow";
import { mixedDebts } from "../flow/testing/networks";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { reduceCanonically } from "./canonical";
import { DEFAULT_SETTINGS } from "./settings";
import { reduceSettlement } from "./settlement/reduceSettlement";
import { resolveTerms } from "./terms";
import { solvedAs, solveLedger } from "./testing/solveTables";

const debts = mixedDebts(40, 400, 1, 1)
  .filter(([from, to]) => from !== to)
  .map(([from, to, , amount]) => [`E${from}`, `E${to}`, amount]);
const enterprises = { E1: { creditLimit: 900 }, E2: { ownFunds: 700 }, E3: { poolLimit: 50 } };

it.each([
  ["set-off", { debts }, { model: "offset" }],
  ["a pool", { debts }, { model: "lending", pool: "3000" }],
  ["credit terms", { debts, enterprises }, { model: "lending", pool: "3000" }],
  ["secured lending", { debts, enterprises }, { model: "lending", pool: "3000", secured: "yes" }],
])("leaves the solver nothing to route when it starts from the best plan, with %s", (_, tables, given) => {
  const ledger = ledgerOf(tables);
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const best = solvedAs("settlement", solveLedger(ledger, settings));
  // The same prices, in a unit half as large.
  const prices = best.proof.prices.map((each) =>
    Object.fromEntries(
      Object.entries(each).map(([place, list]) => [place, list.map?.((price) => 2 * price) ?? list]),
    ),
  );
  const near = { plan: best.plan, proof: { step: best.proof.step / 2n, prices } };
  const terms = resolveTerms(ledger, given.model, settings);
  const { network, hint } = reduceCanonically(ledger, terms, near, reduceSettlement);
  const starts = [];
  solveFlow(network, { hint, onStart: (_, surplus) => starts.push(surplus) });
  expect(starts).toEqual([0]);
});
