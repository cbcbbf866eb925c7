import { describe, expect, it } from "vitest";
import { ledgerOf } from "../../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../../../models/settings";
import { finish, studiedRound } from "../study";
import { clearedAmong, everyoneIn, MODEL_SETTINGS, seededRound, settingsFor } from "../testing/exhaustive";
import { DRAWS, NO_REPLIES, rangeOfRefusals } from "./range";

const rangeOf = (ledger, chance, replies = NO_REPLIES, settings = DEFAULT_SETTINGS) =>
  finish(rangeOfRefusals(studiedRound(ledger, settings), String(100 * chance), replies));
const pairs = (count) => Array.from({ length: 2 * count }, (_, i) => [`F${i}`, `F${i ^ 1}`, 1]);

describe("the range of refusals", () => {
  it("has the percentiles of the binomial law, where pairs stand alone", () => {
    // Each of 500 pairs stays with a chance of 0.64: the mean is 320, and the deviation 10.7.
    const { low, median, high, draws } = rangeOf(ledgerOf({ debts: pairs(500) }), 0.2);
    expect([low, median, high]).toEqual([draws[9], draws[49], draws[89]]);
    [306, 320, 334].forEach((expected, i) =>
      expect(Math.abs([low, median, high][i] / 2 - expected)).toBeLessThan(5),
    );
    expect(draws).toHaveLength(DRAWS);
  });

  it("follows identities, whatever the order of rows and whoever else is listed", () => {
    const given = rangeOf(ledgerOf({ debts: pairs(30) }), 0.3);
    expect(rangeOf(ledgerOf({ debts: [["A", "B", 5], ...pairs(30).reverse()] }), 0.3)).toEqual(given);
  });

  it("never clears more under a higher chance", () => {
    const ledger = seededRound(1, 30, 120);
    const [some, more] = [0.1, 0.12].map((chance) => rangeOf(ledger, chance).draws);
    expect(more).not.toEqual(some);
    more.forEach((cleared, i) => expect(cleared).toBeLessThanOrEqual(some[i]));
  });

  it.each(Object.keys(MODEL_SETTINGS))("is near the exact law of a small round, with %s", (model) => {
    const [ledger, settings, chance] = [seededRound(3, 8, 24), settingsFor(model), 0.2];
    const everyone = everyoneIn(ledger);
    const outcomes = Array.from({ length: 2 ** everyone.length }, (_, set) => {
      const members = everyone.filter((enterprise) => set & (1 << enterprise));
      const odds = (1 - chance) ** members.length * chance ** (everyone.length - members.length);
      return { odds, cleared: clearedAmong(ledger, settings, members) };
    });
    const oddsOf = (holds) =>
      outcomes.reduce((sum, { odds, cleared }) => sum + (holds(cleared) ? odds : 0), 0);
    const { low, median, high } = rangeOf(ledger, chance, NO_REPLIES, settings);
    for (const [figure, rank] of [
      [low, 0.1],
      [median, 0.5],
      [high, 0.9],
    ]) {
      expect(oddsOf((cleared) => cleared < figure)).toBeLessThan(rank + 0.13);
      expect(oddsOf((cleared) => cleared <= figure)).toBeGreaterThan(rank - 0.13);
    }
  });

  it("counts those who have answered as certain", () => {
    const ledger = ledgerOf({ debts: pairs(3) });
    expect(new Set(rangeOf(ledger, 0.5, { signed: [0, 1, 2], refused: [4] }).draws)).toEqual(new Set([2, 4]));
    expect(rangeOf(ledger, 1, { signed: [0, 1], refused: [] })).toMatchObject({ low: 2, high: 2, most: 6 });
    expect(rangeOf(ledger, 0.5, { signed: [], refused: [4] }).most).toBe(4);
  });

  it("takes a pool in percent of the whole round", () => {
    const ledger = ledgerOf({
      debts: [
        ["A", "B", 100],
        ["B", "C", 100],
        ["X", "Y", 800],
      ],
    });
    const settings = { ...DEFAULT_SETTINGS, pool: "5%" };
    expect(rangeOf(ledger, 0, { signed: [], refused: [3] }, settings).median).toBe(100);
  });

  it("counts a draw that fails the minimums as clearing nothing", () => {
    const ledger = ledgerOf({
      debts: [
        ["A", "B", 10, 1, 5],
        ["B", "C", 10],
        ["C", "A", 10],
      ],
    });
    const { withoutPlan, draws } = rangeOf(ledger, 0.5, { signed: [0, 1], refused: [] });
    expect(withoutPlan).toBeGreaterThan(30);
    expect(draws.filter((cleared) => cleared === 0)).toHaveLength(withoutPlan);
  });
});
