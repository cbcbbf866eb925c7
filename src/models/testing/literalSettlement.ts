import fc from "fast-check";
import { LinearProgram, type Sum } from "../../flow/testing/linearProgram";
import type { OfferRow, Tables } from "../../ledger/testing/ledgerOf";
import type { SettlementModel } from "../model";
import { FIRMS } from "./randomTables";

export const choices = fc.record({
  pool: fc.constantFrom("0", "7", "40", "5000"),
  alpha: fc.constantFrom("0", "0.3", "1"),
  beta: fc.constantFrom("0", "1", "2.5"),
  loanCost: fc.constantFrom("0", "1", "1.5", "3"),
  secured: fc.constantFrom("no", "yes"),
});
export type Choices = typeof choices extends fc.Arbitrary<infer T> ? T : never;

/** The program as the manual states it: a variable for each debt, each seller and buyer, each loan. No network. */
export function literalSettlement(tables: Tables, model: SettlementModel, chosen: Choices) {
  const { debts = [], supply = [], demand = [], enterprises = {}, routes } = tables;
  const hasDebts = model !== "barter";
  const hasLoans = model === "lending" || model === "combined";
  const hasBarter = model !== "offset" && model !== "lending";
  const [alpha, beta] = hasDebts && hasBarter ? [Number(chosen.alpha), Number(chosen.beta)] : [1, 1];

  const program = new LinearProgram();
  const income = Object.fromEntries(FIRMS.map((firm): [string, Sum] => [firm, []]));
  const [loss, borrowed, pooled, bartered, paidIn]: Sum[] = [[], [], [], [], []];
  const pay = (payer: string, payee: string, variable: string, gain: number) => {
    income[payer].push([-1, variable]);
    income[payee].push([1, variable]);
    loss.push([-gain, variable]);
  };

  const settled = (hasDebts ? debts : []).map(([debtor, creditor, amount, weight = 1, minimum = 0]) => {
    const part = program.variable(minimum, amount);
    pay(debtor, creditor, part, beta * weight);
    return part;
  });
  const deliveries: { offer: OfferRow; need: OfferRow; value: string }[] = [];
  const loans: Record<string, Record<"pool" | "targeted" | "ownFunds", string>> = {};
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
      deliveries.push({ offer, need, value });
      for (const sum of [traded.get(offer)!, traded.get(need)!, bartered]) sum.push([1, value]);
    }
  }
  for (const [row, sum] of traded) program.require(sum, "<=", row[2]);
  for (const firm of hasLoans ? FIRMS : []) {
    const {
      poolLimit = Infinity,
      creditLimit = 0,
      ownFunds: offered = 0,
      loanCost = Number(chosen.loanCost),
    } = enterprises[firm];
    const [pool, targeted, ownFunds, cash] = [poolLimit, creditLimit, offered, Infinity].map((most) =>
      program.variable(0, most),
    );
    income[firm].push([1, pool], [1, targeted], [1, ownFunds], [-1, cash]);
    loss.push([loanCost, pool], [loanCost, targeted]);
    paidIn.push([1, ownFunds]);
    const claims = debts.flatMap((row, debt) =>
      row[1] === firm ? { amount: row[2], part: settled[debt] } : [],
    );
    if (chosen.secured === "yes")
      program.require(
        [pool, targeted, ...claims.map(({ part }) => part)].map((variable) => [1, variable]),
        "<=",
        claims.reduce((sum, { amount }) => sum + amount, 0),
      );
    borrowed.push([1, pool], [1, targeted]);
    pooled.push([1, pool]);
    loans[firm] = { pool, targeted, ownFunds };
  }
  program.require(pooled, "<=", Number(chosen.pool));
  for (const firm of FIRMS) program.require(income[firm], "=", 0);

  /** Fixes the objective and the tie-breaks that come before shares and changes. Null if infeasible. */
  function settleObjectives() {
    const leastLoss = program.settle(loss);
    if (leastLoss === null) return null;
    return {
      objective: -leastLoss,
      borrowed: program.settle(borrowed)!,
      barter: alpha === 0 ? program.settle(bartered) : null,
      ownFunds: program.settle(paidIn)!,
    };
  }

  /** The gain of even shares, with the opposite sign. */
  function bandLoss(): Sum {
    return FIRMS.flatMap((firm) => {
      const own = debts.flatMap((row, debt) =>
        row[0] === firm ? { owes: row[2], part: settled[debt] } : [],
      );
      const bands = bandWidths(own.reduce((sum, { owes }) => sum + owes, 0)).map((width) =>
        program.variable(0, width),
      );
      program.require([...own.map(({ part }) => [1, part]), ...bands.map((band) => [-1, band])], "=", 0);
      return bands.map((band, k) => [k - 20, band]);
    });
  }
  return { program, loss, settled, deliveries, traded, loans, settleObjectives, bandLoss };
}

export const bandWidths = (owes: number) =>
  Array.from({ length: 20 }, (_, k) => Math.floor((owes * (k + 1)) / 20) - Math.floor((owes * k) / 20));
