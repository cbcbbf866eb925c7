import fc from "fast-check";
import { expect, it } from "vitest";
import { sumByKey } from "../../ledger/grouping";
import { sumUnits } from "../../ledger/money";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import type { Choices } from "../../project/project";
import { isSettlement, MODEL_NAMES, type SettlementModel } from "../model";
import { bandWidths, choices, literalSettlement } from "../testing/literalSettlement";
import { FIRMS, randomTables, tablesWithTerms } from "../testing/randomTables";
import { solvedAs, solveTables } from "../testing/solveTables";

function literalOptimum(tables: Tables, model: SettlementModel, chosen: Choices) {
  const literal = literalSettlement(tables, model, chosen);
  const best = literal.settleObjectives();
  return best && { ...best, shares: model === "barter" ? 0 : -literal.program.settle(literal.bandLoss())! };
}

function gainInBands(tables: Tables, settled: Float64Array): number {
  const { debtor, amount } = ledgerOf(tables).debts;
  const [owes, paid] = [amount, settled].map((units) => sumByKey(debtor, units, FIRMS.length));
  let gain = 0;
  owes.forEach((total, firm) =>
    bandWidths(total).forEach((width, k) => {
      gain += (20 - k) * Math.min(width, paid[firm]);
      paid[firm] -= Math.min(width, paid[firm]);
    }),
  );
  return gain;
}

it.each(MODEL_NAMES.filter(isSettlement))(
  "%s agrees with its literal linear program, tie-breaks included",
  (model) => {
    let worthwhile = 0;
    const property = fc.property(tablesWithTerms, choices, (tables, chosen) => {
      const expected = literalOptimum(tables, model, chosen);
      const outcome = solveTables(tables, { model, ...chosen });
      expect(outcome.status).toBe(expected ? "optimal" : "infeasible");
      if (!expected) return;
      const { totals, plan } = solvedAs("settlement", outcome);
      expect(gainInBands(tables, plan.settled)).toBeCloseTo(expected.shares, 1);
      expect(Number(totals.objective)).toBeCloseTo(expected.objective, 4);
      expect(totals.borrowed).toBeCloseTo(expected.borrowed, 2);
      expect(totals.ownFunds).toBeCloseTo(expected.ownFunds, 2);
      if (expected.barter !== null) expect(totals.barter).toBeCloseTo(expected.barter, 2);
      if (expected.objective > 0) worthwhile++;
    });
    fc.assert(property, { seed: 713, numRuns: 200 });
    expect(worthwhile).toBeGreaterThan(20);
  },
);

/** Lending as the paper has it: every debt counts, and none is compulsory. */
const plainTables = randomTables.map(({ debts, enterprises }): Tables => ({
  enterprises,
  debts: debts.map(([debtor, creditor, amount]) => [debtor, creditor, amount]),
}));

it("lending has the four properties of the paper, the third for pool loans", () => {
  const property = fc.property(plainTables, choices, (tables, chosen) => {
    const { pool, targeted, cash } = solvedAs(
      "settlement",
      solveTables(tables, { model: "lending", ...chosen, secured: "no" }),
    ).plan.loans;
    const { debtor, creditor, amount } = ledgerOf(tables).debts;
    const [owes, owed] = [debtor, creditor].map((party) => sumByKey(party, amount, FIRMS.length));
    expect(sumUnits(cash)).toBe(sumUnits(pool) + sumUnits(targeted));
    cash.forEach((kept, firm) => {
      expect((pool[firm] + targeted[firm]) * kept).toBe(0);
      if (owed[firm] > owes[firm]) expect(pool[firm]).toBe(0);
      if (owes[firm] > owed[firm]) expect(kept).toBe(0);
    });
  });
  fc.assert(property, { seed: 717, numRuns: 300 });
});

it("the pool's gain lies between what one unit more adds and one unit less takes", () => {
  const property = fc.property(plainTables, fc.integer({ min: 1, max: 80 }), (tables, pool) => {
    const [less, same, more] = [pool - 1, pool, pool + 1].map(
      (size) => solvedAs("settlement", solveTables(tables, { model: "lending", pool: String(size) })).totals,
    );
    expect(Number(more.objective) - Number(same.objective)).toBeLessThanOrEqual(same.poolGain);
    expect(Number(same.objective) - Number(less.objective)).toBeGreaterThanOrEqual(same.poolGain);
  });
  fc.assert(property, { seed: 718, numRuns: 200 });
});
