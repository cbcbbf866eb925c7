import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { NetworkBuilder } from "../networkBuilder";
import { DEFAULT_SETTINGS } from "../settings";
import { resolveTerms } from "../terms";
import { addLoanArcs } from "./loanArcs";

/** For each criterion: two enterprises, the bank and the pool. A loan costs 3, and then 1 on the tie-break. */
function pricesFrom(potentials: number[][]): number[][] {
  const ledger = ledgerOf({ debts: [["A", "B", 10]] });
  const builder = new NetworkBuilder(2, 0);
  const arcs = addLoanArcs(
    builder,
    ledger,
    resolveTerms(ledger, "lending", { ...DEFAULT_SETTINGS, loanCost: "0.0003" }),
    { perRate: 1, intake: 0 },
  );
  // Without this arc, the costs would all be divided by 3.
  builder.addArc(0, 1, 10, -1);
  const tieBreaks = builder.tieBreaks(["objective", "leastBorrowing"], { leastBorrowing: arcs.borrowing });
  return arcs
    .readPrices(
      builder.finish([], tieBreaks).network,
      potentials.map((set) => Float64Array.from(set)),
    )
    .map(({ enterprise, bank, pool }) => [...enterprise, ...bank, ...pool]);
}

it.each([
  [
    "leaves prices between the bank's and the pool's",
    [
      [14, 11, 10, 15],
      [9, -9, 0, 0],
    ],
    [
      [14, 11, 10, 15],
      [9, -9, 0, 0],
    ],
  ],
  [
    "moves prices outside to the nearer end",
    [
      [16, 9, 10, 15],
      [0, 0, 2, 7],
    ],
    [
      [15, 10, 10, 15],
      [7, 2, 2, 7],
    ],
  ],
  [
    "moves prices that are outside on the tie-break alone",
    [
      [15, 10, 10, 15],
      [8, 1, 2, 7],
    ],
    [
      [15, 10, 10, 15],
      [7, 2, 2, 7],
    ],
  ],
  [
    "raises an idle pool to what a loan costs",
    [
      [13, 10, 10, 12],
      [0, 2, 2, 9],
    ],
    [
      [13, 10, 10, 13],
      [0, 2, 2, 3],
    ],
  ],
  [
    "raises a pool that is idle on the tie-break alone",
    [
      [11, 11, 10, 13],
      [0, 0, 2, 2],
    ],
    [
      [11, 11, 10, 13],
      [0, 0, 2, 3],
    ],
  ],
  [
    "leaves a pool that gains, whatever its tie-break",
    [
      [11, 11, 10, 14],
      [0, 0, 2, 0],
    ],
    [
      [11, 11, 10, 14],
      [0, 0, 2, 0],
    ],
  ],
])("%s", (_, potentials, prices) => {
  expect(pricesFrom(potentials)).toEqual(prices);
});
