import fc from "fast-check";
import { expect, it } from "vitest";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { MODEL_NAMES, settlesDebts } from "../../models/model";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { solve } from "../../models/solve";
import { resolveTerms } from "../../models/terms";
import { choices, literalSettlement } from "../../models/testing/literalSettlement";
import { FIRMS, tablesWithTerms } from "../../models/testing/randomTables";
import { Explainer } from "./explain";
import { suggestPurchases } from "./suggestions";

function explained(tables: Tables, chosen: object) {
  const [ledger, settings] = [ledgerOf(tables), { ...DEFAULT_SETTINGS, ...chosen }];
  const outcome = solve(ledger, settings);
  if (outcome.status !== "optimal") return null;
  const terms = resolveTerms(ledger, outcome.model, settings);
  return { ledger, settings, outcome, explainer: new Explainer({ ...outcome, ledger, terms }) };
}

/** Null if there is no plan. */
function optimum(tables: Tables, model: string, chosen: object): number | null {
  const { program, loss } = literalSettlement(tables, model, chosen);
  const least = program.minimum(loss);
  return least === null ? null : -least;
}

const MODELS = MODEL_NAMES.filter(settlesDebts);

it.each(MODELS)("under %s, a debt's reason is what the literal program says of one unit more", (model) => {
  const seen = new Set();
  const property = fc.property(tablesWithTerms, choices, fc.nat(), (tables, chosen, pick) => {
    const found = tables.debts.length > 0 && explained(tables, { model, ...chosen });
    if (!found) return;
    const debt = pick % tables.debts.length;
    const [debtor, creditor, amount, weight] = tables.debts[debt];
    const settled = found.outcome.plan.settled[debt];
    const answer = found.explainer.explain(debt);
    seen.add(answer.reason);
    if (settled === amount) return void expect(answer.reason).toBe("cleared");

    const atLeast = (debts, units) => ({
      ...tables,
      debts: debts.with(debt, [debtor, creditor, amount, weight, units]),
    });
    const forced = optimum(atLeast(tables.debts, settled + 1), model, chosen);
    if (forced === null) {
      const free = tables.debts.map((row) => row.slice(0, 4));
      const hasCircle = optimum(atLeast(free, 1), model, chosen) !== null;
      expect(answer.reason).toBe(hasCircle ? "exhausted" : "no-circle");
      if (hasCircle) expect(answer.steps.length).toBeGreaterThan(0);
      return;
    }
    const loss = Number(found.outcome.totals.objective) - forced;
    expect(answer.reason).toBe(loss > 1e-6 ? "outweighed" : "tie");
    expect(Number(answer.loss ?? 0)).toBeCloseTo(loss, 5);
    // The steps hold for all the room that they name.
    expect(optimum(atLeast(tables.debts, settled + answer.room), model, chosen)).toBeCloseTo(
      forced - (answer.room - 1) * loss,
      3,
    );
  });
  fc.assert(property, { seed: 1601, numRuns: 250 });
  expect(seen.size).toBe(5);
});

it.each(MODELS)("under %s, each suggested purchase gains exactly what the literal program says", (model) => {
  let suggested = 0;
  const property = fc.property(tablesWithTerms, choices, (tables, chosen) => {
    const found = explained(tables, { model, ...chosen });
    if (!found) return;
    const { ledger, settings, outcome, explainer } = found;
    const gainOf = (...purchase): number =>
      optimum({ ...tables, debts: [...tables.debts, [...purchase, 0]] }, model, chosen)! -
      Number(outcome.totals.objective);
    const suggestions = suggestPurchases(explainer, settings, outcome, 2);
    for (const { buyer, seller, amount, gain } of suggestions) {
      const [from, to] = [buyer, seller].map((party) => ledger.enterprises.key[party]);
      expect(Number(gain) / 1e9).toBeCloseTo(gainOf(from, to, amount), 4);
      expect(gain).toBeGreaterThan(0n);
      expect(gain).toBeLessThanOrEqual(suggestions[0].gain);
    }
    suggested += suggestions.length;
    // With credit, a purchase could also be paid from a loan, or be cover for one. That is not what is suggested.
    if (suggestions.length === 0 && ["offset", "debt-barter"].includes(model))
      for (const buyer of FIRMS.slice(0, 3))
        for (const seller of FIRMS.slice(3)) expect(gainOf(buyer, seller, 1)).toBeCloseTo(0, 5);
  });
  fc.assert(property, { seed: 1602, numRuns: 40 });
  expect(suggested).toBeGreaterThan(10);
});
