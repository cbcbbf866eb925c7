import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { checkPlan } from "../checkPlan";
import { provedShare } from "../outcome";
import { deliveryRows, paymentRows, paymentsOf } from "../plan";
import { DEFAULT_SETTINGS } from "../settings";
import { solve } from "../solve";
import { fractionalBest, seededMarket, tablesInLots } from "../testing/marketsInLots";
import { solvedAs, solveTables } from "../testing/solveTables";

const solved = (tables, settings = {}) =>
  solvedAs("settlement", solveTables({ measure: "t", ...tables }, settings));

/** A tractor for grain in wagons of ten tonnes, at 10 for a tonne. */
const tractorFor = (tonnes: number) => ({
  supply: [
    ["Plant", "tractor", 1, 1000],
    ["Farm", "grain", tonnes, 10, 1, 10],
  ],
  demand: [
    ["Farm", "tractor", 1],
    ["Plant", "grain", 500, 12, 1, 10],
  ],
});

function written({ plan }, tables) {
  const { enterprises, supply, demand } = ledgerOf(tables);
  const { name } = enterprises;
  return [
    ...deliveryRows(plan.deliveries).map(
      ({ supplyRow, demandRow, quantity, value }) =>
        `${name[supply.enterprise[supplyRow]]} > ${name[demand.enterprise[demandRow]]}: ${quantity / 1000} for ${value}`,
    ),
    ...paymentRows(plan.balancing).map(
      ({ payer, payee, amount }) => `${name[payer]} pays ${name[payee]} ${amount}`,
    ),
  ].sort();
}

describe("barter in lots", () => {
  it("is proved the best where the lots balance", () => {
    const outcome = solved(tractorFor(200));
    expect(written(outcome, tractorFor(200))).toEqual([
      "Farm > Plant: 100 for 1000",
      "Plant > Farm: 1 for 1000",
    ]);
    expect(provedShare(outcome.totals)).toBeNull();
  });

  it("evens out a small difference in cash, and delivers no part of a tractor", () => {
    expect(written(solved(tractorFor(95)), tractorFor(95))).toEqual([
      "Farm > Plant: 90 for 900",
      "Farm pays Plant 100",
      "Plant > Farm: 1 for 1000",
    ]);
  });

  it("makes no trade that would be mostly cash, and claims no more than its bound", () => {
    const outcome = solved(tractorFor(60));
    expect(written(outcome, tractorFor(60))).toEqual([]);
    expect([outcome.totals.lots, provedShare(outcome.totals)]).toEqual([{ balancing: 0, bound: "1200" }, 0]);
  });

  it("drops such a trade in a larger market too", () => {
    const [market, apart] = [seededMarket(1, 20, 10), tractorFor(60)];
    const dear = (rows) =>
      rows.map(([firm, good, quantity, price, ...rest]) => [
        firm,
        good,
        quantity,
        price && 1000 * price,
        ...rest,
      ]);
    const tables = {
      ...market,
      supply: [...market.supply, ...dear(apart.supply)],
      demand: [...market.demand, ...dear(apart.demand)],
    };
    expect(written(solved(tables), tables).filter((line) => /Plant|Farm/.test(line))).toEqual([]);
  });

  it("drops such a trade where several others pay for it", () => {
    const sellers = ["Farm", "Mill", "Dairy"];
    const tables = {
      supply: [
        ["Plant", "tractor", 1, 1000],
        ...sellers.map((firm) => ["Buyer", firm, 200, 1]),
        ...sellers.map((firm) => [firm, "fuel", 200, 1]),
      ],
      demand: [["Buyer", "tractor", 1], ["Plant", "fuel", 600], ...sellers.map((firm) => [firm, firm, 200])],
    };
    expect(
      solved({
        ...tables,
        supply: [...tables.supply, ["X", "x", 50_000, 1], ["Y", "y", 50_000, 1]],
        demand: [...tables.demand, ["X", "y", 50_000], ["Y", "x", 50_000]],
      }).totals,
    ).toMatchObject({ barter: 100_000, lots: { balancing: 0 } });
  });

  it("pays no debts with lots that would be mostly cash, however many there are", () => {
    const pairs = Array.from({ length: 300 }, (_, i) => i);
    const { totals } = solved({
      debts: pairs.map((i) => [`Plant${i}`, `Farm${i}`, i % 2 ? 600 : 1000]),
      supply: pairs.map((i) => [`Plant${i}`, `tractor${i}`, 1, 1000]),
      demand: pairs.map((i) => [`Farm${i}`, `tractor${i}`, 1]),
    });
    expect(totals).toMatchObject({ cleared: 150_000, lots: { balancing: 0 } });
  });

  it("sets the difference off against debts where it can", () => {
    const { totals } = solved({
      ...tractorFor(95),
      debts: [
        ["Plant", "Mill", 400],
        ["Mill", "Farm", 100],
      ],
    });
    expect(totals).toMatchObject({ barter: 1900, cleared: 200, lots: { balancing: 0 } });
  });

  it.each([
    [980, { cleared: 980, barter: 1000, lots: { balancing: 20 } }],
    [600, { cleared: 0, barter: 0, lots: { balancing: 0 } }],
    [1500, { cleared: 1000, barter: 1000, lots: { balancing: 0 } }],
  ])("pays a debt of %d with a tractor only if little cash is left", (owed, totals) => {
    const goods = { supply: [["Plant", "tractor", 1, 1000]], demand: [["Farm", "tractor", 1]] };
    expect(solved({ ...goods, debts: [["Plant", "Farm", owed]] }).totals).toMatchObject(totals);
  });

  it("takes no loan to spare a small payment", () => {
    const { totals } = solved(
      { ...tractorFor(95), debts: [["Mill", "Shop", 5]] },
      { pool: "500", loanCost: "3" },
    );
    expect(totals).toMatchObject({ borrowed: 0, lots: { balancing: 100 } });
  });

  it("gives a buyer no more than it wants of a cheap good, and counts freight by the unit", () => {
    const { totals } = solved({
      debts: [["Mine", "Plant", 5000]],
      supply: [["Mine", "coal", 100, 10]],
      demand: [["Plant", "coal", 30, 50]],
      enterprises: { Mine: { location: "North" }, Plant: { location: "South" } },
      routes: [["North", "South", 2]],
    });
    expect(totals).toMatchObject({ barter: 300, transportCost: "60", objective: "540" });
  });

  it("rounds up to meet a minimum, or says that it found no way", () => {
    const goods = { supply: [["Plant", "steel", 9, 100]], demand: [["Farm", "steel", 9]] };
    expect(solved({ ...goods, debts: [["Plant", "Farm", 120, 1, 120]] }).totals).toMatchObject({
      cleared: 120,
      barter: 200,
    });
    const tooBig = { measure: "t", supply: [["Plant", "steel", 9, 100, 1, 10]], demand: goods.demand };
    expect(solveTables({ ...tooBig, debts: [["Plant", "Farm", 120, 1, 120]] }).problem).toEqual({
      code: "no-plan-in-lots",
    });
    expect(solveTables({ ...tooBig, debts: [["Plant", "Farm", 2000, 1, 2000]] }).status).toBe("infeasible");
  });

  it.each([
    [1, 20, 10],
    [2, 40, 15],
  ])("comes near the fractional best with little cash (seed %d)", (seed, firms, goods) => {
    const tables = seededMarket(seed, firms, goods);
    const { barter, lots } = solved(tables).totals;
    const best = fractionalBest(tables);
    expect(barter / best).toBeGreaterThan(0.97);
    expect(lots.balancing / barter).toBeLessThan(0.003);
    expect(Number(lots.bound)).toBeGreaterThanOrEqual(best);
  });

  it("does not depend on the order of rows", () => {
    const tables = seededMarket(3, 20, 10);
    const reversed = {
      ...tables,
      supply: [...tables.supply].reverse(),
      demand: [...tables.demand].reverse(),
    };
    expect(written(solved(reversed), reversed)).toEqual(written(solved(tables), tables));
  });
});

describe("the bound", () => {
  it("is never below what HiGHS finds with as much cash, and is just that where each good has one price", () => {
    let planned = 0;
    fc.assert(
      fc.property(tablesInLots, fc.boolean(), (given, hasOnePrice) => {
        const even = ([firm, good, quantity, , weight]) => [firm, good, quantity, 10, weight];
        const tables = hasOnePrice
          ? { ...given, supply: given.supply.map(even), demand: given.demand.map(even) }
          : given;
        const outcome = solveTables(tables, { model: "debt-barter" });
        if (outcome.status === "infeasible") return void expect(fractionalBest(tables)).toBeNull();
        if (outcome.status === "refused") return void expect(outcome.problem.code).toBe("no-plan-in-lots");
        const { bound, balancing } = outcome.totals.lots;
        const best = fractionalBest(tables, balancing) ?? -Infinity;
        expect(Number(bound)).toBeGreaterThanOrEqual(best - 1e-4);
        if (hasOnePrice && balancing === 0) expect(Number(bound)).toBeCloseTo(best, 3);
        planned += Math.sign(outcome.totals.barter);
      }),
      { numRuns: 300, seed: 1 },
    );
    expect(planned).toBeGreaterThan(100);
  });

  it.each(["barter", "debt-barter", "combined"])(
    "and the plan of %s pass their checks again, also when amended",
    (model) => {
      const settings = { ...DEFAULT_SETTINGS, model, pool: "100", loanCost: "0.5" };
      fc.assert(
        fc.property(
          tablesInLots,
          fc.constantFrom("reduce", "most"),
          fc.constantFrom("yes", "no"),
          (tables, goal, secured) => {
            const [ledger, all] = [ledgerOf(tables), { ...settings, secured }];
            const outcome = solve(ledger, all);
            if (outcome.status === "refused") expect(outcome.problem.code).toBe("no-plan-in-lots");
            if (outcome.status !== "optimal") return;
            expect(checkPlan(ledger, all, outcome).totals).toEqual(outcome.totals);
            const amendment = { goal, issued: outcome.plan };
            const amended = solve(ledger, all, undefined, amendment);
            expect(amended).toMatchObject({ status: "optimal" });
            expect(checkPlan(ledger, all, amended, amendment).totals).toEqual(amended.totals);
          },
        ),
        { numRuns: 150, seed: 1 },
      );
    },
  );
});

describe("the audit", () => {
  const ledger = ledgerOf({ measure: "t", ...tractorFor(95) });
  const { plan, proof } = solved(tractorFor(95));
  const [plant, farm] = [0, 1];
  const grain = (quantity, value, cash) => ({
    deliveries: {
      ...plan.deliveries,
      quantity: Float64Array.of(1000, quantity),
      value: Float64Array.of(1000, value),
    },
    balancing: paymentsOf(cash ? [{ payer: farm, payee: plant, amount: cash }] : []),
  });

  it.each([
    ["not whole lots", grain(95_000, 950, 50)],
    ["more is sold than offered", grain(100_000, 1000, 0)],
    ["not at its seller's price", grain(90_000, 1000, 0)],
    ["gives more or less than it gets", grain(90_000, 900, 99)],
    [
      "not for goods",
      {
        balancing: paymentsOf([
          { payer: farm, payee: plant, amount: 150 },
          { payer: plant, payee: farm, amount: 50 },
        ]),
      },
    ],
    ["for goods in money", { balancing: undefined }],
  ])("refuses a plan in which it finds: %s", (fault, change) => {
    expect(
      checkPlan(ledger, DEFAULT_SETTINGS, { plan: { ...plan, ...change }, proof }).problem.detail,
    ).toContain(fault);
  });

  it("refuses a bound that is missing, or is not proved", () => {
    const lower = {
      ...proof.relaxed,
      plan: { ...proof.relaxed.plan, deliveries: solved(tractorFor(60)).proof.relaxed.plan.deliveries },
    };
    for (const relaxed of [undefined, lower])
      expect(checkPlan(ledger, DEFAULT_SETTINGS, { plan, proof: { ...proof, relaxed } }).status).toBe(
        "refused",
      );
  });
});
