import fc from "fast-check";
import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { seededMarket } from "../../models/testing/marketsInLots";
import { anyLedger, LESSON } from "../testing/ledgers";
import { nextStretch, traceCreditCurve } from "./creditCurve";
import { VariantSolver } from "./variant";

async function curveOf(ledger, { model = "lending", mostSolves = 200 } = {}) {
  const at = (pool) => new VariantSolver(ledger).solve(DEFAULT_SETTINGS, { model, pool });
  let solves = 0;
  let curve;
  const solveWith = async (pool) => (solves++, at(pool));
  for await (curve of traceCreditCurve({ decimals: 0, mostSolves, solveWith }));
  return { curve, solves, at };
}

const corners = ({ points }) => points.map(({ pool, cleared }) => [pool, cleared]);

it("finds the corners of the lesson's curve, and what the next credit clears", async () => {
  const { curve, at } = await curveOf(LESSON);
  expect(corners(curve)).toEqual([
    [0, 250],
    [30, 340],
  ]);
  expect(nextStretch(curve, at(10))).toEqual({ credit: 20, cleared: 60 });
  expect(nextStretch(curve, at(30))).toBeNull();
});

it("ends where targeted credit leaves the pool nothing to add", async () => {
  const debts = [
    ["A", "B", 50],
    ["B", "C", 50],
  ];
  const { curve } = await curveOf(ledgerOf({ debts, enterprises: { A: { creditLimit: 20 } } }));
  expect(corners(curve)).toEqual([
    [0, 40],
    [30, 100],
  ]);
});

it("starts at the least pool that meets the minimums", async () => {
  const debts = [
    ["A", "B", 50, 1, 13],
    ["B", "C", 50],
  ];
  const { curve } = await curveOf(ledgerOf({ debts }));
  expect(corners(curve).at(0)).toEqual([13, 26]);
  expect(corners(curve).at(-1)).toEqual([50, 100]);
});

it("agrees with a solve at every pool, and ends at the least pool that gains all", async () => {
  const property = fc.asyncProperty(anyLedger, async (ledger) => {
    const { curve, at } = await curveOf(ledger, { model: "combined" });
    const last = curve.points.at(-1);
    for (let pool = 0; pool <= last.pool + 2; pool++) {
      const left = curve.points.findLast((point) => point.pool <= pool);
      const right = curve.points.find((point) => point.pool > pool);
      const slope = right ? (right.objective - left.objective) / (right.pool - left.pool) : 0;
      expect(Number(at(pool).objective)).toBeCloseTo(Number(left.objective) + slope * (pool - left.pool), 6);
    }
    if (last.pool > 0) expect(Number(at(last.pool - 1).objective)).toBeLessThan(Number(last.objective));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it("keeps to its number of solves", async () => {
  const chain = (length) => Array.from({ length }, (_, i) => [`${length}-${i}`, `${length}-${i + 1}`, 10]);
  const ledger = ledgerOf({ debts: [2, 3, 4, 5, 6, 7, 8, 9].flatMap(chain) });
  const { curve, solves } = await curveOf(ledger, { mostSolves: 5 });
  expect([solves, curve.points.length, curve.done]).toEqual([5, 5, true]);
});

it("takes goods in lots as divisible, and gives a plan beside it the curve's own slope", async () => {
  const market = seededMarket(3, 20, 10);
  const firms = [...new Set(market.supply.map(([firm]) => firm))];
  const debts = firms.slice(1).map((firm, i) => [firms[i], firm, 1e7 * (4 + (i % 7))]);
  const solver = new VariantSolver(ledgerOf({ ...market, measure: "t", debts }));
  const at = (pool, isOnCurve) => solver.solve(DEFAULT_SETTINGS, { model: "combined", pool, isOnCurve });
  let curve;
  for await (curve of traceCreditCurve({
    decimals: 0,
    mostSolves: 12,
    solveWith: async (pool) => at(pool, true),
  }));
  const { points } = curve;
  expect(points.length).toBeGreaterThan(2);
  expect(points.filter(({ lots }) => lots)).toEqual([]);
  const slope = ({ cleared, credit }) => cleared / credit;
  expect(slope(nextStretch(curve, at(1, false)))).toBeCloseTo(slope(nextStretch(curve, points[0])));
});
