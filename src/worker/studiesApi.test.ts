import { describe, expect, it } from "vitest";
import { NO_PINS } from "../analysis/studies/invitations/pins";
import { DEFAULT_SETTINGS } from "../models/settings";
import { Api } from "./api";
import { solvedApi } from "./testing/solvedApi";

// A ring of three that clears 300, a pair that clears 40, and a chain that credit frees.
const debts = [
  ["Mine", "Plant", 100],
  ["Plant", "Rail", 100],
  ["Rail", "Mine", 100],
  ["Farm", "Mill", 20],
  ["Mill", "Farm", 30],
  ["Shop", "Depot", 50],
  ["Depot", "Port", 600],
];
const ref = (name) => ({ key: name, name, taxId: "" });
const without = (name) => ({ kind: "leave-out-enterprise", enterprise: ref(name) });
const choicesWith = (settings = {}, edits = []) => ({
  settings: { ...DEFAULT_SETTINGS, ...settings },
  edits,
});

/** As the page does it: the job goes to another worker. */
function study(api, request) {
  const side = new Api();
  side.studies.begin(api.studies.job({ choices: choicesWith(), ...request }));
  for (;;) {
    const { done, found } = side.studies.advance();
    if (done === 1) return found;
  }
}

function compared(api, scenarios, by = null) {
  const entries = Object.entries(scenarios).map(([name, choices]) => ({
    name,
    ...choices,
    figures: study(api, { kind: "scenario", choices }),
  }));
  return api.studies.compare({ entries, base: 0, by }, "en");
}

it("lists those invited, and tries them for the same figure", async () => {
  const { api, solve, rows } = await solvedApi({ debts });
  const pins = api.studies.repin(NO_PINS, [3], "agreed");
  const curve = study(api, { kind: "curve", pins });
  const list = study(api, { kind: "list", pins, curve, size: 2 });
  api.studies.list(list, pins);
  expect(rows("invitations")).toEqual(["Farm|20|Has agreed", "Mill|20|"]);
  const { outcome } = await solve({}, [api.studies.invitation(list.members)]);
  expect(outcome.totals).toMatchObject({ cleared: list.cleared, total: 1000 });
});

it("moves an enterprise between the pins, and keeps one that the files have lost", async () => {
  const { api } = await solvedApi({ debts });
  const pins = { agreed: [ref("Gone"), ref("Mine")], barred: [] };
  expect(api.studies.repin(pins, [0], "barred")).toEqual({ agreed: [ref("Gone")], barred: [ref("Mine")] });
  expect(api.studies.pinned(pins)).toMatchObject({
    agreed: [{ name: "Mine" }],
    missing: { agreed: ["Gone"] },
  });
});

it("does not count as agreed one that a what-if leaves out", async () => {
  const { api, solve } = await solvedApi({ debts });
  await solve({}, [without("Farm")]);
  const pins = { agreed: [ref("Farm"), ref("Mine")], barred: [] };
  expect(api.studies.pinned(pins)).toMatchObject({ agreed: [{ name: "Mine" }], out: [{ name: "Farm" }] });
  const choices = choicesWith({}, [without("Farm")]);
  const curve = study(api, { kind: "curve", choices, pins });
  expect(study(api, { kind: "list", choices, pins, curve, size: 3 }).cleared).toBe(300);
});

it("says what a scenario names that the files have lost, and credits a gain to credit only among like what-ifs", async () => {
  const { api } = await solvedApi({ debts });
  const { scenarios } = compared(api, {
    Few: choicesWith({}, [without("Mine"), without("Gone")]),
    Credit: choicesWith({ pool: "50" }),
  });
  expect(scenarios.map(({ differences }) => differences.includes("Not found in the files: 1"))).toEqual([
    true,
    false,
  ]);
  expect(scenarios.map(({ isLikeBase }) => isLikeBase)).toEqual([true, false]);
});

it("studies the round under its what-ifs, but for an imagined purchase", async () => {
  const { api } = await solvedApi({ debts });
  const purchase = { kind: "purchase", enterprise: ref("Port"), seller: ref("Shop"), value: "50" };
  expect(
    study(api, { kind: "curve", pins: NO_PINS, choices: choicesWith({}, [purchase, without("Farm")]) }).most,
  ).toBe(300);
});

describe("scenarios", () => {
  it("are of one total, and their parts add up", async () => {
    const { api } = await solvedApi({ debts });
    const purchase = { kind: "purchase", enterprise: ref("Port"), seller: ref("Shop"), value: "50" };
    const { total, scenarios, parts } = compared(api, {
      plain: choicesWith(),
      smaller: choicesWith({}, [without("Port"), without("Farm")]),
      credit: choicesWith({ pool: "5%" }),
      bought: choicesWith({}, [purchase]),
      netted: choicesWith({ model: "redistribution" }, [without("Mine")]),
    });
    expect(total).toBe(1000);
    expect(scenarios.map(({ totals }) => [totals.cleared, totals.remaining, totals.borrowed])).toEqual([
      [340, 660, 0],
      [300, 700, 0],
      [440, 560, 50],
      [440, 560, 0],
      [90, 910, 0],
    ]);
    scenarios.forEach(({ totals }, place) =>
      expect(parts.reduce((sum, { cleared }) => sum + cleared[place], 0)).toBe(totals.cleared),
    );
    expect(scenarios.slice(0, 3).map(({ differences }) => differences)).toEqual([
      ["Set-off"],
      ["Set-off", "Without Port", "Without Farm"],
      ["Set-off with credit", "Credit pool: 5%"],
    ]);
  });

  it("keep that total when their cut-offs differ", async () => {
    const { api } = await solvedApi({ debts });
    const { ledger } = api["session"].loaded.input;
    ledger.debts.due = Int32Array.from(debts, (_, row) =>
      row < 5 ? 20260101 : row < 6 ? 20260601 : 20270101,
    );
    const { total, scenarios } = compared(api, {
      early: choicesWith({ cutOff: "2026-02-01" }),
      late: choicesWith({ cutOff: "2026-07-01" }),
    });
    expect([total, ...scenarios.map(({ totals }) => totals.remaining)]).toEqual([400, 60, 60]);
  });

  it("name no enterprise while names are hidden", async () => {
    const { api } = await solvedApi({ debts });
    api.round.relabel(9, "en");
    const shown = JSON.stringify(compared(api, { a: choicesWith(), b: choicesWith({}, [without("Mine")]) }));
    expect(shown).toContain("Without Enterprise");
    expect(shown).not.toMatch(/Mine|Plant|Farm/);
  });
});
