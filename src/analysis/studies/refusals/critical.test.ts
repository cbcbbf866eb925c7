import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ledgerOf } from "../../../ledger/testing/ledgerOf";
import { objectiveOf } from "../../../models/outcome";
import { DEFAULT_SETTINGS } from "../../../models/settings";
import { finish, studiedRound } from "../study";
import {
  anyRound,
  everyoneIn,
  MODEL_SETTINGS,
  seededRound,
  settingsFor,
  solvedWithout,
} from "../testing/exhaustive";
import { dearestRefusals } from "./critical";
import { NO_REPLIES } from "./range";

const MODELS = Object.keys(MODEL_SETTINGS);

function expectAsExhaustive(ledger, settings, count, replies = NO_REPLIES) {
  const found = finish(dearestRefusals(studiedRound(ledger, settings), count, replies));
  const best = solvedWithout(ledger, settings, replies.refused);
  if (!best) return void expect(found).toEqual({ cleared: null, refusals: [], isComplete: true });
  const outcomeOf = (enterprise) => {
    const left = solvedWithout(ledger, { ...settings, shares: "any" }, [...replies.refused, enterprise]);
    const loss = objectiveOf(best, ledger.decimals) - (left ? objectiveOf(left, ledger.decimals) : 0n);
    return { loss, leavesPlan: left !== null };
  };
  const dearest = everyoneIn(ledger)
    .filter((enterprise) => !replies.signed.includes(enterprise))
    .map(outcomeOf)
    .filter(({ loss, leavesPlan }) => loss > 0n || !leavesPlan)
    .sort((a, b) => a.leavesPlan - b.leavesPlan || Number(b.loss - a.loss));
  expect(found.isComplete).toBe(true);
  expect(found.refusals).toMatchObject(dearest.slice(0, count));
  for (const refusal of found.refusals) expect(refusal).toMatchObject(outcomeOf(refusal.enterprise));
}

describe("the dearest refusals", () => {
  it.each(MODELS)("are those that trying everyone gives, under any terms, with %s", (model) => {
    fc.assert(
      fc.property(anyRound, fc.integer({ min: 1, max: 3 }), fc.boolean(), (ledger, count, hasReplies) =>
        expectAsExhaustive(
          ledger,
          settingsFor(model),
          count,
          hasReplies ? { signed: [0], refused: [1] } : NO_REPLIES,
        ),
      ),
      { numRuns: 150, seed: 1 },
    );
  });

  it.each(MODELS)("are found by bounds from groups too, with %s", (model) => {
    for (let seed = 1; seed <= 4; seed++)
      expectAsExhaustive(seededRound(seed, 80, 320), settingsFor(model), 3);
  });

  it("need few solves", () => {
    const round = studiedRound(seededRound(1, 1000, 3000), DEFAULT_SETTINGS);
    expect([...dearestRefusals(round, 5, NO_REPLIES)].length).toBeLessThan(200);
  });

  it("counts the way round that others can take", () => {
    const debts = [
      ["Mill", "East", 100],
      ["Mill", "West", 70],
      ["East", "Depot", 100],
      ["West", "Depot", 70],
      ["Depot", "Mill", 100],
    ];
    const ledger = ledgerOf({ debts });
    const { refusals, cleared } = finish(
      dearestRefusals(studiedRound(ledger, DEFAULT_SETTINGS), 9, NO_REPLIES),
    );
    expect(cleared).toBe(300);
    expect(
      refusals.map(({ enterprise, uncleared }) => [ledger.enterprises.name[enterprise], uncleared]),
    ).toEqual([
      ["Mill", 300],
      ["Depot", 300],
      ["East", 90],
    ]);
  });
});
