import fc from "fast-check";
import { expect, it } from "vitest";
import { LinearProgram, type Sum } from "../../flow/testing/linearProgram";
import { sumByKey } from "../../ledger/grouping";
import { sumUnits } from "../../ledger/money";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { isSettlement, MODEL_NAMES, type SettlementModel } from "../model";
import { FIRMS, randomTables } from "../testing/randomTables";
import { solvedAs, solveTables } from "../testing/solveTables";

const choices = fc.record({
  pool: fc.constantFrom("0", "7", "40", "5000"),
  alpha: fc.constantFrom("0", "0.3", "1"),
  beta: fc.constantFrom("0", "1", "2.5"),
  loanCost: fc.constantFrom("0", "1", "1.5", "3"),
});
type Choices = typeof choices extends fc.Arbitrary<infer T> ? T : never;

/** The program as the manual states it: a variable for each debt, each seller and buyer, each loan. No network. */
function literalOptimum(tables: Tables, model: SettlementModel, chosen: Choices) {
  const { debts = [], supply = [], demand = [], enterprises = {}, routes } = tables;
  const hasDebts = model !== "barter";
  const hasLoans = model === "lending" || model === "combined";
  const hasBarter = model !== "offset" && model !== "lending";
  const [alpha, beta] = hasDebts && hasBarter ? [Number(chosen.alpha), Number(chosen.beta)] : [1, 1];

  const program = new LinearProgram();
  const income = Object.fromEntries(FIRMS.map((firm): [string, Sum] => [firm, []]));
  const [loss, borrowed, pooled, bartered]: Sum[] = [[], [], [], []];
  const pay = (payer: string, payee: string, variable: string, gain: number) => {
    income[payer].push([-1, variable]);
    income[payee].push([1, variable]);
    loss.push([-gain, variable]);
  };

  for (const [debtor, creditor, amount, weight = 1, minimum = 0] of hasDebts ? debts : []) {
    pay(debtor, creditor, program.variable(minimum, amount), beta * weight);
  }
  const traded = new Map([...supply, ...demand].map((row): [typeof row, Sum] => [row, []]));
  for (const offer of hasBarter ? supply : []) {
    for (const need of demand) {
      const [seller, good, , asked = 0, sellerWeight = 1] = offer;
      const [buyer, wanted, , bid = Infinity, buyerWeight = 1] = need;
      const [from, to] = [enterprises[seller].location, enterprises[buyer].location];
      const route = (named?: string) =>
        routes?.find((row) => row[0] === from && row[1] === to && row[3] === named)?.[2];
      const fee = route(good) ?? route() ?? (!routes || from === to ? 0 : null);
      if (good !== wanted || asked > bid || fee === null) continue;
      const value = program.variable(0, Infinity);
      pay(buyer, seller, value, (alpha * (sellerWeight + buyerWeight)) / 2 - fee);
      for (const sum of [traded.get(offer)!, traded.get(need)!, bartered]) sum.push([1, value]);
    }
  }
  for (const [row, sum] of traded) program.require(sum, "<=", row[2]);
  for (const firm of hasLoans ? FIRMS : []) {
    const [pool, targeted, cash] = [Infinity, enterprises[firm].creditLimit ?? 0, Infinity].map((most) =>
      program.variable(0, most),
    );
    income[firm].push([1, pool], [1, targeted], [-1, cash]);
    loss.push([Number(chosen.loanCost), pool], [Number(chosen.loanCost), targeted]);
    borrowed.push([1, pool], [1, targeted]);
    pooled.push([1, pool]);
  }
  program.require(pooled, "<=", Number(chosen.pool));
  for (const firm of FIRMS) program.require(income[firm], "=", 0);

  const leastLoss = program.settle(loss);
  if (leastLoss === null) return null;
  return {
    objective: -leastLoss,
    borrowed: program.settle(borrowed)!,
    barter: alpha === 0 ? program.settle(bartered) : null,
  };
}

it.each(MODEL_NAMES.filter(isSettlement))(
  "%s agrees with its literal linear program, tie-breaks included",
  (model) => {
    let worthwhile = 0;
    const property = fc.property(randomTables, choices, (tables, chosen) => {
      const expected = literalOptimum(tables, model, chosen);
      const outcome = solveTables(tables, { model, ...chosen });
      expect(outcome.status).toBe(expected ? "optimal" : "infeasible");
      if (!expected) return;
      const { totals } = solvedAs("settlement", outcome);
      expect(Number(totals.objective)).toBeCloseTo(expected.objective, 4);
      expect(totals.borrowed).toBeCloseTo(expected.borrowed, 2);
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
      solveTables(tables, { model: "lending", ...chosen }),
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
