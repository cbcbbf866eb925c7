import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitMix32 } from "../../../base/random";
import { ledgerOf } from "../../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../../../models/settings";
import { finish, studiedRound } from "../study";
import {
  anyRound,
  clearedAmong,
  everyoneIn,
  MODEL_SETTINGS,
  seededRound,
  settingsFor,
} from "../testing/exhaustive";
import { invitationCurve, suggestedSize } from "./curve";
import { invitationList } from "./list";
import { bestNewcomers } from "./newcomers";
import { NO_PINS } from "./pins";

const MODELS = Object.keys(MODEL_SETTINGS);

function search(ledger, settings = DEFAULT_SETTINGS, pins = NO_PINS) {
  const round = studiedRound(ledger, settings);
  const curve = finish(invitationCurve(round, pins));
  return { round, curve, listOf: (size) => finish(invitationList(round, pins, curve, size)) };
}

const namesOf = (ledger, members) => [...members].map((member) => ledger.enterprises.name[member]).sort();
const numbersOf = (ledger, ...names) => names.map((name) => ledger.enterprises.name.indexOf(name));
const ring = (prefix, length, amount) =>
  Array.from({ length }, (_, i) => [`${prefix}${i}`, `${prefix}${(i + 1) % length}`, amount]);

/** By size: the most that any list of at most that many clears. */
function exhaustive(ledger, settings) {
  const everyone = everyoneIn(ledger);
  const best = Array(everyone.length + 1).fill(0);
  for (let set = 0; set < 2 ** everyone.length; set++) {
    const members = everyone.filter((enterprise) => set & (1 << enterprise));
    const cleared = clearedAmong(ledger, settings, members) ?? 0;
    for (let size = members.length; size < best.length; size++) best[size] = Math.max(best[size], cleared);
  }
  return best;
}

const SEEDS = Number(process.env.SCONTRA_SEEDS ?? 4);
/** More rounds hold harder ones: docs/decisions.md gives the worst of thirty. */
const LEAST_SHARE = SEEDS > 4 ? 0.6 : 0.8;

describe("a list of whom to invite", () => {
  it.each(MODELS)("is near the best of all lists, with %s", (model) => {
    const settings = settingsFor(model);
    const shares = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const ledger = seededRound(seed, 10, 24);
      const [best, { listOf }] = [exhaustive(ledger, settings), search(ledger, settings)];
      for (const size of [2, 3, 4, 5, 6, 8]) shares.push(best[size] ? listOf(size).cleared / best[size] : 1);
    }
    const [worst, mean] = [Math.min(...shares), shares.reduce((sum, share) => sum + share) / shares.length];
    const found = shares.filter((share) => share === 1).length;
    console.info(
      `${model}: the best in ${found} of ${shares.length}, mean ${mean.toFixed(4)}, worst ${worst.toFixed(3)}`,
    );
    expect(mean).toBeGreaterThan(0.99);
    expect(worst).toBeGreaterThan(LEAST_SHARE);
  });

  it.each(MODELS)("has the very figure of its what-if, and keeps its pins, with %s", (model) => {
    const settings = settingsFor(model);
    fc.assert(
      fc.property(anyRound, fc.integer({ min: 1, max: 7 }), fc.nat(2), (ledger, size, pinned) => {
        const pins = { agreed: [0, 1].slice(0, pinned), barred: [2] };
        const { members, cleared, setOff } = search(ledger, settings, pins).listOf(size);
        expect(cleared).toBe(clearedAmong(ledger, settings, members));
        expect(setOff.reduce((sum, units) => sum + units, 0)).toBe(cleared ?? 0);
        expect([...setOff]).toEqual([...setOff].sort((a, b) => b - a));
        expect(members.length).toBeLessThanOrEqual(Math.max(size, pinned));
        expect([...members]).toEqual(expect.arrayContaining(pins.agreed));
        expect([...members]).not.toContain(2);
      }),
      { numRuns: 25, seed: 1 },
    );
  });

  it("finds a small cycle beside a long ring that clears more for each member", () => {
    const ledger = ledgerOf({
      debts: [...ring("Long", 30, 900), ...ring("Short", 3, 100), ...ring("Pair", 2, 5)],
    });
    const { listOf, curve } = search(ledger);
    expect(namesOf(ledger, listOf(4).members)).toEqual(["Short0", "Short1", "Short2"]);
    expect([5, 29, 30, 32, 99].map((size) => listOf(size).cleared)).toEqual([
      310, 310, 27_000, 27_010, 27_310,
    ]);
    expect(suggestedSize(curve)).toBe(30);
  });

  it("invites nobody where nothing can be cleared", () => {
    const { listOf, curve } = search(ledgerOf({ debts: ring("Firm", 4, 10).slice(1) }));
    expect([curve.most, listOf(3).members.length, listOf(3).cleared]).toEqual([0, 0, 0]);
  });

  it("does not depend on the order of rows", () => {
    const debts = ["A", "B", "C", "D"].flatMap((prefix) => ring(prefix, 3, 10));
    const [one, other] = [debts, [...debts].reverse()].map((rows) => {
      const ledger = ledgerOf({ debts: rows });
      return namesOf(ledger, search(ledger).listOf(6).members);
    });
    expect(one).toHaveLength(6);
    expect(one).toEqual(other);
  });
});

describe("the curve", () => {
  it.each(MODELS)("rises to what all can clear, through exact figures, with %s", (model) => {
    const [ledger, settings] = [seededRound(7, 60, 240), { ...settingsFor(model), shares: "any" }];
    const { curve, round, listOf } = search(ledger, settings);
    expect(curve.most).toBe(clearedAmong(ledger, settings, everyoneIn(ledger)));
    expect(curve.points.at(-1).cleared).toBeGreaterThanOrEqual(curve.most);
    curve.points.slice(1).forEach(({ size, cleared }, i) => {
      expect(size).toBeGreaterThan(curve.points[i].size);
      expect(cleared).toBeGreaterThan(curve.points[i].cleared);
    });
    // Among equally good plans, barter can take the place of a set-off.
    if (model.includes("barter")) return;
    for (const { members, cleared } of curve.points)
      expect(
        clearedAmong(
          ledger,
          settings,
          members.map((member) => round.given[member]),
        ),
      ).toBe(cleared);
    expect(listOf(curve.points[9].size).cleared).toBeGreaterThanOrEqual(curve.points[9].cleared);
  });
});

describe("who would add the most next", () => {
  it.each(["set-off", "credit", "secured credit"])("is what trying everyone gives, with %s", (model) => {
    const settings = settingsFor(model);
    for (let seed = 1; seed <= 10; seed++) {
      const ledger = seededRound(seed, 25, 90);
      const pins = { agreed: numbersOf(ledger, "F0", "F1", "F2", "F3"), barred: numbersOf(ledger, "F4") };
      const { cleared, newcomers } = finish(bestNewcomers(studiedRound(ledger, settings), pins));
      const gainOf = (enterprise) => clearedAmong(ledger, settings, [...pins.agreed, enterprise]) - cleared;
      const gains = everyoneIn(ledger)
        .filter((enterprise) => enterprise !== pins.barred[0])
        .map(gainOf);
      expect(cleared).toBe(clearedAmong(ledger, settings, pins.agreed));
      expect(newcomers.map(({ gain }) => gain)).toEqual(
        gains
          .filter((gain) => gain > 0)
          .sort((a, b) => b - a)
          .slice(0, 5),
      );
      for (const { enterprise, gain } of newcomers) expect(gainOf(enterprise)).toBe(gain);
    }
  });
});

it("lists nobody who would do nothing, where priorities make equally good plans clear different sums", () => {
  const random = splitMix32(5);
  const any = (count) => Math.floor(random() * count);
  for (let round = 0; round < 10; round++) {
    const pairs = Array.from({ length: 90 }, () => [any(40), any(40)]).filter(([a, b]) => a !== b);
    const ledger = ledgerOf({
      debts: pairs.map(([a, b]) => [`E${a}`, `E${b}`, 1 + any(50), 1 + any(2)]),
    });
    const { curve, listOf } = search(ledger, { ...DEFAULT_SETTINGS, shares: "any" });
    const { setOff, cleared } = listOf(99);
    expect([...setOff]).not.toContain(0);
    expect(cleared).toBeGreaterThan(0.9 * curve.most);
  }
});
