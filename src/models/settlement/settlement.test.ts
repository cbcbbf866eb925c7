import { describe, expect, it } from "vitest";
import { ledgerOf, type OfferRow, type Tables } from "../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS, type Settings } from "../settings";
import { resolveTerms } from "../terms";
import { solvedAs, solveTables } from "../testing/solveTables";
import { reduceSettlement } from "./reduceSettlement";

const settle = (tables: Tables, settings?: Partial<Settings>) =>
  solvedAs("settlement", solveTables(tables, settings));

describe("set-off", () => {
  it("does not net a mutual pair when a longer cycle needs one of its debts", () => {
    const { plan } = settle({
      debts: [
        ["A", "B", 10],
        ["B", "A", 10],
        ["B", "C", 10],
        ["C", "A", 10],
      ],
    });
    expect([...plan.settled]).toEqual([10, 0, 10, 10]);
  });

  it("settles the debts of one pair and weight in file order, after their minimums", () => {
    const { plan } = settle({
      debts: [
        ["A", "B", 5, 1],
        ["A", "B", 5, 0.5],
        ["A", "B", 5, 1],
        ["A", "B", 5, 0.5],
        ["A", "B", 5, 1, 2],
        ["B", "A", 9],
      ],
    });
    expect([...plan.settled]).toEqual([5, 0, 2, 0, 2, 9]);
  });

  it("keeps an objective past 2^53 exact", () => {
    const { totals } = settle({
      debts: [
        ["A", "B", 4_000_000_000_000_001, 99.9999],
        ["B", "A", 3_000_000_000_000_003],
      ],
    });
    expect(totals.objective).toBe("302999700000000302.9997");
  });

  it("says who cannot meet which minimum, and by how much", () => {
    const outcome = solveTables({
      debts: [
        ["A", "B", 10, 1, 7],
        ["B", "C", 20],
        ["C", "B", 20],
        ["C", "A", 3],
      ],
    });
    expect(outcome).toMatchObject({
      status: "infeasible",
      shortfall: {
        side: "deficit",
        members: Int32Array.of(0),
        required: "7",
        available: "3",
        missing: "4",
        causes: [{ kind: "minimum", from: 0, to: 1, amount: "7" }],
      },
    });
  });
});

describe("lending", () => {
  const chain: Tables = {
    debts: [
      ["A", "B", 100],
      ["B", "C", 100],
      ["C", "D", 99],
    ],
  };

  it("rounds a share of all debt down", () => {
    expect(settle(chain, { pool: "1%" }).totals).toMatchObject({
      pool: 2,
      borrowed: 2,
      cleared: 6,
      poolGain: 2,
    });
  });

  it("makes no loan that only swaps one debt for another", () => {
    expect(settle({ debts: [["A", "B", 10]] }, { pool: "100" }).totals.borrowed).toBe(0);
  });

  it("lends targeted credit to a net creditor when that clears the most", () => {
    const { plan } = settle({
      debts: [
        ["A", "B", 5],
        ["B", "C", 5],
        ["X", "A", 50],
      ],
      enterprises: { A: { creditLimit: 9 } },
    });
    expect([[...plan.loans.targeted], [...plan.loans.cash]]).toEqual([
      [5, 0, 0, 0],
      [0, 0, 5, 0],
    ]);
  });

  it("counts the pool among the funds of those who cannot meet a minimum", () => {
    const outcome = solveTables(
      {
        debts: [
          ["A", "B", 10, 1, 10],
          ["C", "B", 10, 1, 10],
        ],
      },
      { pool: "15" },
    );
    expect(outcome).toMatchObject({
      shortfall: { side: "deficit", required: "20", available: "15", causeCount: 2 },
    });
  });
});

describe("barter", () => {
  it("builds a network that is linear in the offers, with prices all different", () => {
    const arcsFor = (size: number) => {
      const offers = (prefix: string) =>
        Array.from({ length: size }, (_, at): OfferRow => [prefix + at, "coal", 5, at + 1]);
      const ledger = ledgerOf({ supply: offers("S"), demand: offers("B") });
      return reduceSettlement(ledger, resolveTerms(ledger, "barter", DEFAULT_SETTINGS), null).network
        .arcCount;
    };
    expect(arcsFor(2000) / arcsFor(200)).toBeLessThan(10.1);
  });

  it("refuses weights too large to compute with, and names the limit", () => {
    const outcome = solveTables(
      { debts: [["A", "B", 1, 9e9]], supply: [["A", "coal", 1]] },
      { beta: "99.9999" },
    );
    expect(outcome).toEqual({
      status: "refused",
      problem: { code: "costs-too-large", limit: "2251799813685248" },
    });
  });
});
