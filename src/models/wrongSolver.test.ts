// The solver is made to give wrong answers. Later checks would catch most of them too, so each case names its fault.
import { describe, expect, it, vi } from "vitest";
import type { FlowResult, Side } from "../flow/network";
import { solveFlow } from "../flow/solveFlow";
import { networkOf } from "../flow/testing/networks";
import { outOfMemory } from "../base/outOfMemory";
import type { Tables } from "../ledger/testing/ledgerOf";
import { solveCirculation } from "./circulation";
import { DEFAULT_SETTINGS } from "./settings";
import { solveTables } from "./testing/solveTables";
import { verdictOf } from "./testing/writtenPlans";

vi.mock("../flow/solveFlow", { spy: true });

const optimal = (flow: number[], potential: number[]): FlowResult => ({
  status: "optimal",
  flow: Float64Array.from(flow),
  potentials: [Float64Array.from(potential)],
});

const infeasible = (...cuts: [Side, number[]][]): FlowResult => ({
  status: "infeasible",
  cuts: cuts.map(([side, inside]) => ({ side, inside: Uint8Array.from(inside) })),
});

/** The network has a node for each enterprise and an arc for each debt. */
const mutualDebts = (minimum: number): Tables => ({
  debts: [
    ["A", "B", 10, 1, minimum],
    ["B", "A", 6],
  ],
});

describe("a flow from the solver", () => {
  it.each<[string, FlowResult, string]>([
    ["is the optimum", optimal([6, 6], [1, 0]), "optimal"],
    ["could be better", optimal([5, 5], [1, 0]), "arc 1 should carry more"],
    ["does not balance", optimal([7, 6], [1, 0]), "node 0 does not balance"],
    ["is below a lower bound", optimal([1, 1], [1, 0]), "arc 0 is out of bounds"],
    ["is above an upper bound", optimal([7, 7], [1, 0]), "arc 1 is out of bounds"],
    ["has a fraction", optimal([5.5, 6], [1, 0]), "arc 0 is out of bounds"],
    ["has potentials too close", optimal([6, 6], [0, 0]), "arc 0 should carry more"],
    ["has potentials too far apart", optimal([6, 6], [2, 0]), "arc 0 should carry less"],
    ["has potentials that are no numbers", optimal([5, 5], [NaN, NaN]), "a potential or cost is not exact"],
    ["lacks an arc", optimal([6], [1, 0]), "the flow is for another network"],
  ])("is judged by the verifier when it %s", (_, answer, verdict) => {
    vi.mocked(solveFlow).mockReturnValueOnce(answer);
    expect(verdictOf(solveTables(mutualDebts(2)))).toBe(verdict);
  });

  it("is refused below the lower bound of a bare network, which has no other audit", () => {
    vi.mocked(solveFlow).mockReturnValueOnce(optimal([0], [0]));
    const network = networkOf([0], [[0, 0, 2, 5, 1]]);
    expect(verdictOf(solveCirculation(network, DEFAULT_SETTINGS))).toBe("arc 0 is out of bounds");
  });

  it.each(["lending", "redistribution"] as const)(
    "is refused under %s when it loses a tie-break",
    async (model) => {
      const real = await vi.importActual<{ solveFlow: typeof solveFlow }>("../flow/solveFlow");
      vi.mocked(solveFlow).mockImplementationOnce((network) =>
        real.solveFlow({
          ...network,
          tieBreaks: network.tieBreaks!.map((costs) => costs.map((cost) => -cost)),
        }),
      );
      const tables: Tables = {
        debts: [["A", "B", 10]],
        limits: [
          ["A", "B", 50, 0],
          ["B", "A", 50, 0],
        ],
      };
      expect(verdictOf(solveTables(tables, { model, pool: "4" }))).toMatch(/^arc \d+ should carry/);
    },
  );
});

describe("the solver's claim that there is no plan", () => {
  const HAS_CAPACITY = "the cut can carry all that must cross it";

  it.each<[string, number, FlowResult, string]>([
    ["a true cut", 7, infeasible(["deficit", [1, 0]]), "infeasible"],
    ["a cut with capacity to spare", 2, infeasible(["deficit", [1, 0]]), HAS_CAPACITY],
    ["a cut with just enough capacity", 6, infeasible(["deficit", [1, 0]]), HAS_CAPACITY],
    ["a cut around nobody", 2, infeasible(["surplus", [0, 0]]), HAS_CAPACITY],
    ["a cut of the wrong side", 7, infeasible(["surplus", [1, 0]]), HAS_CAPACITY],
    ["a false cut after a true one", 7, infeasible(["deficit", [1, 0]], ["deficit", [0, 1]]), HAS_CAPACITY],
    ["a cut that leaves a node out", 2, infeasible(["deficit", [0]]), "the cut is for another network"],
    ["no cut", 2, infeasible(), "no cut shows that there is no plan"],
  ])("is judged by the verifier when it comes with %s", (_, minimum, answer, verdict) => {
    vi.mocked(solveFlow).mockReturnValueOnce(answer);
    expect(verdictOf(solveTables(mutualDebts(minimum)))).toBe(verdict);
  });
});

describe("a solver that throws", () => {
  const solveThrowing = (error: Error) => {
    vi.mocked(solveFlow).mockImplementationOnce(() => {
      throw error;
    });
    return solveTables(mutualDebts(2));
  };

  it("is reported as out of memory when that is the cause", () => {
    expect(verdictOf(solveThrowing(outOfMemory()))).toBe("out-of-memory");
  });

  it("is not blamed on the input for any other error", () => {
    expect(() => solveThrowing(new TypeError("a fault of ours"))).toThrow("a fault of ours");
  });
});
