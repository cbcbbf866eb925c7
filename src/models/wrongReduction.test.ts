// The solver is right about its network, but the network, or what is read from it, is not the user's problem.
import { describe, expect, it, vi } from "vitest";
import type { Tables } from "../ledger/testing/ledgerOf";
import type { ProvedPlan } from "./checkPlan";
import { reduceRedistribution } from "./redistribution/reduceRedistribution";
import type { Reduction } from "./reduction";
import { reduceSettlement } from "./settlement/reduceSettlement";
import { solveTables } from "./testing/solveTables";
import { proofOf, redistributionOf, settlementOf, verdictOf } from "./testing/writtenPlans";

vi.mock("./settlement/reduceSettlement", { spy: true });
vi.mock("./redistribution/reduceRedistribution", { spy: true });

const NOT_THE_OPTIMUM = "the plan is not worth the proved optimum";

type Spoil = (reduction: Reduction) => Reduction;

/** Corrupts the next reduction only. The call inside is past that one, and so reaches the real function. */
function spoilNext(reduce: typeof reduceSettlement, spoil: Spoil): void {
  vi.mocked(reduce).mockImplementationOnce((ledger, terms) => spoil(reduce(ledger, terms)));
}

const reading =
  (wrong: Partial<ProvedPlan>): Spoil =>
  (reduction) => ({ ...reduction, interpret: (optimum) => ({ ...reduction.interpret(optimum), ...wrong }) });

const building =
  (column: "upper" | "cost", change: (value: number) => number): Spoil =>
  ({ network, ...rest }) => ({ ...rest, network: { ...network, [column]: network[column].map(change) } });

describe("a settlement", () => {
  const tables: Tables = {
    debts: [
      ["A", "B", 10],
      ["B", "A", 6],
    ],
  };
  const settling = (settled: number[]) => reading({ plan: settlementOf(tables, { settled }) });
  const pricing = (enterprise: number[], step?: bigint) =>
    reading({ proof: proofOf({ objective: { enterprise } }, step) });

  it.each<[string, Spoil, string]>([
    ["nothing is wrong", pricing([1, 0]), "optimal"],
    ["the plan read is worse", settling([5, 5]), "a debt could be settled better (row 2)"],
    [
      "the plan read does not balance",
      settling([7, 6]),
      "an enterprise gives more or less than it gets (row 1)",
    ],
    ["the prices read are wrong", pricing([0, 0]), "a debt could be settled better (row 1)"],
    [
      "the step is too large for the prices",
      pricing([1, 0], 2_000_000_000n),
      "a debt could be settled better (row 1)",
    ],
    ["the step is too small for the network", pricing([2, 0], 500_000_000n), NOT_THE_OPTIMUM],
    [
      "the network is too narrow",
      building("upper", (upper) => upper - 1),
      "a debt could be settled better (row 2)",
    ],
    [
      "the network is too wide",
      building("upper", (upper) => upper + 1),
      "a debt is settled outside its bounds (row 2)",
    ],
    [
      "the network is too narrow, and the best plan is read from it all the same",
      (reduction) => settling([6, 6])(building("upper", (upper) => upper - 1)(reduction)),
      NOT_THE_OPTIMUM,
    ],
    [
      "the network is too wide, and the best plan is read from it all the same",
      (reduction) => settling([6, 6])(building("upper", (upper) => upper + 1)(reduction)),
      NOT_THE_OPTIMUM,
    ],
  ])("is judged by the tables when %s", (_, spoil, verdict) => {
    spoilNext(reduceSettlement, spoil);
    expect(verdictOf(solveTables(tables, { shares: "any" }))).toBe(verdict);
  });
});

describe("a redistribution", () => {
  const tables: Tables = {
    debts: [
      ["A", "B", 5],
      ["B", "C", 5],
    ],
  };
  const pricing = (prices: number[], step?: bigint) =>
    reading({ proof: proofOf({ objective: { enterprise: prices, debtLimit: prices } }, step) });
  const unchanged = redistributionOf(tables, [
    ["A", "B", 5, 5],
    ["B", "C", 5, 5],
  ]);

  it.each<[string, Spoil, unknown]>([
    ["nothing is wrong", pricing([0, 0, 1]), "optimal"],
    [
      "the plan read is worse",
      reading({ plan: unchanged }),
      expect.stringContaining("a pair could do better"),
    ],
    [
      "the plan read drops a debt",
      reading({ plan: redistributionOf(tables, []) }),
      "a net position has changed (row 1)",
    ],
    ["the prices read are wrong", pricing([0, 0, 0]), "a pair could do better (row 1)"],
    ["the step is too small for the network", pricing([0, 0, 2], 500_000_000n), NOT_THE_OPTIMUM],
    [
      "the network's costs are too high, and the true prices are read from it all the same",
      (reduction) => pricing([0, 0, 1])(building("cost", (cost) => 2 * cost)(reduction)),
      NOT_THE_OPTIMUM,
    ],
  ])("is judged by the tables when %s", (_, spoil, verdict) => {
    spoilNext(reduceRedistribution, spoil);
    expect(verdictOf(solveTables(tables, { model: "redistribution" }))).toEqual(verdict);
  });
});
