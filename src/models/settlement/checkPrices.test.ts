// Each worse plan here passes its audit, and its prices are chosen so that only one kind of line shows that it is not
// optimal.
import { describe, expect, it } from "vitest";
import type { OfferRow, Tables } from "../../ledger/testing/ledgerOf";
import type { Settings } from "../settings";
import {
  checkTables,
  proofOf,
  settlementOf,
  verdictOf,
  type Lines,
  type PriceLists,
} from "../testing/writtenPlans";

function judge(
  tables: Tables,
  settings: Partial<Settings>,
  lines: Lines,
  prices: Parameters<typeof proofOf>[0],
) {
  return verdictOf(
    checkTables(tables, settings, { plan: settlementOf(tables, lines), proof: proofOf(prices) }),
  );
}

describe("debts", () => {
  const tables: Tables = {
    debts: [
      ["A", "B", 10, 2, 3],
      ["B", "A", 6, 1],
    ],
  };

  it.each<[string, number[], number[], string]>([
    ["the best plan", [6, 6], [2, 0], "optimal"],
    [
      "a debt that gains and is not settled in full",
      [5, 5],
      [2, 0],
      "a debt could be settled better (row 2)",
    ],
    ["a debt that loses and is above its minimum", [6, 6], [3, 0], "a debt could be settled better (row 1)"],
    [
      "a debt that gains, after one that is at its minimum",
      [3, 3],
      [3, 0],
      "a debt could be settled better (row 2)",
    ],
  ])("judges %s", (_, settled, enterprise, verdict) => {
    expect(judge(tables, {}, { settled }, { objective: { enterprise } })).toBe(verdict);
  });
});

describe("loans", () => {
  const tables: Tables = {
    debts: [
      ["A", "B", 10],
      ["B", "C", 10],
    ],
    enterprises: { A: { creditLimit: 3 } },
  };
  const prices = { enterprise: [2, 1, 0], bank: [0], pool: [2] };
  const leastBorrowing = { enterprise: [0, 0, 0], bank: [0], pool: [0] };
  const lending = (pool: number, targeted: number): Lines => ({
    settled: [pool + targeted, pool + targeted],
    pool: [pool, 0, 0],
    targeted: [targeted, 0, 0],
    cash: [0, 0, pool + targeted],
  });

  it.each<[string, Lines, PriceLists, string]>([
    ["the best plan", lending(4, 3), {}, "optimal"],
    ["a pool that is not used up", lending(3, 3), {}, "the pool could be used better"],
    ["a credit limit that is not used up", lending(4, 2), {}, "a targeted loan could do better (row 1)"],
    [
      "an idle pool, priced below a borrower",
      lending(0, 3),
      { pool: [1] },
      "a loan from the pool could do better (row 1)",
    ],
    [
      "a pool lent half way down the chain",
      { ...lending(4, 3), settled: [3, 7], pool: [0, 4, 0] },
      {},
      "a loan from the pool could do better (row 2)",
    ],
    [
      "cash kept beside an unpaid debt",
      { ...lending(4, 3), settled: [7, 6], cash: [0, 1, 6] },
      {},
      "cash kept could do better (row 2)",
    ],
    [
      "no loans, with the bank priced above an enterprise",
      lending(0, 0),
      { bank: [1] },
      "cash kept could do better (row 3)",
    ],
  ])("judges %s", (_, lines, changes, verdict) => {
    expect(
      judge(tables, { pool: "4" }, lines, { objective: { ...prices, ...changes }, leastBorrowing }),
    ).toBe(verdict);
  });

  it.each<[string, Lines, string]>([
    ["no loan", lending(0, 0), "optimal"],
    ["a loan from the pool", lending(1, 0), "the pool could be used better"],
    ["a targeted loan", lending(0, 1), "a targeted loan could do better (row 1)"],
  ])("judges %s where a loan costs just what it clears", (_, lines, verdict) => {
    expect(judge(tables, { pool: "4", loanCost: "2" }, lines, { objective: prices, leastBorrowing })).toBe(
      verdict,
    );
  });
});

describe("barter", () => {
  // The seller pays off a debt of no weight with what it sells. A unit gains 1 at each of its two offers.
  const tables: Tables = {
    debts: [["Seller", "Buyer", 50, 0]],
    supply: [["Seller", "coal", 5, 10, 2]],
    demand: [["Buyer", "coal", 8, 10, 2]],
  };
  const enterprise = [0, 0];
  const delivering = (value: number, routeCost = 0): Lines => ({
    settled: [value],
    deliveries: [[0, 0, value, routeCost]],
  });

  it.each<[string, number, number, number, string]>([
    ["the best plan", 5, -1, -1, "optimal"],
    ["a sale that gains and is not made in full", 4, -1, -1, "a sale could do better (row 1)"],
    ["a sale that loses", 5, 2, -1, "a sale could do better (row 1)"],
    ["a purchase that gains and is not made in full", 4, 1, 1, "a purchase could do better (row 1)"],
    ["a purchase that loses", 5, -2, -2, "a purchase could do better (row 1)"],
    ["a delivery that gains and could be larger", 4, 1, -1, "a better delivery exists (row 1)"],
  ])("judges %s", (_, value, supply, demand, verdict) => {
    const objective = { enterprise, supply: [supply], demand: [demand] };
    expect(judge(tables, {}, delivering(value), { objective })).toBe(verdict);
  });

  it("refuses a delivery that gains less than its route costs", () => {
    const routed: Tables = { ...tables, routes: [["Seller", "Buyer", 3]] };
    const objective = { enterprise, supply: [1], demand: [-1] };
    expect(judge(routed, {}, delivering(5, 3), { objective })).toBe("a delivery loses (row 1)");
  });

  it.each<[string, Lines, PriceLists, string]>([
    ["no barter", {}, {}, "optimal"],
    ["barter that clears nothing", delivering(5), {}, "a purchase could do better (row 1)"],
    ["a delivery that loses on the tie-break", delivering(5), { demand: [1] }, "a delivery loses (row 1)"],
    ["a delivery that would gain on the tie-break", {}, { supply: [1] }, "a better delivery exists (row 1)"],
  ])("judges %s at a barter priority of 0", (_, lines, changes, verdict) => {
    const objective = { enterprise, supply: [0], demand: [0] };
    expect(
      judge(tables, { alpha: "0" }, lines, { objective, leastBarter: { ...objective, ...changes } }),
    ).toBe(verdict);
  });

  it.each<[string, (number | undefined)[], number | undefined, string]>([
    ["asks the same as another", [10, 10], 10, "a better delivery exists (row 1)"],
    ["asks less than another", [10, 9], 10, "a better delivery exists (row 1)"],
    ["asks more than another", [9, 10], 10, "a better delivery exists (row 1)"],
    ["names no price", [10, undefined], 0, "a better delivery exists (row 1)"],
    ["meets a buyer who names no price", [9, 10], undefined, "a better delivery exists (row 1)"],
    ["asks more than the buyer pays", [10, 11], 10, "optimal"],
  ])("judges an idle offer of more weight that %s", (_, [first, second], bid, verdict) => {
    const supply: OfferRow[] = [
      ["Seller", "coal", 5, first, 0],
      ["Seller", "coal", 5, second, 2],
    ];
    const idle: Tables = { ...tables, supply, demand: [["Buyer", "coal", 8, bid, 0]] };
    expect(judge(idle, {}, {}, { objective: { enterprise, supply: [0, 1], demand: [0] } })).toBe(verdict);
  });

  it("tries each of the buyers who bid the same price", () => {
    const alike: Tables = {
      ...tables,
      supply: [["Seller", "coal", 5, 10, 0]],
      demand: [["Buyer", "coal", 8, 10, 0], ...tables.demand!],
    };
    expect(judge(alike, {}, {}, { objective: { enterprise, supply: [0], demand: [0, -1] } })).toBe(
      "a better delivery exists (row 2)",
    );
  });
});
