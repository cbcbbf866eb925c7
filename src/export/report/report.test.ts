import fc from "fast-check";
import { expect, it } from "vitest";
import { resourcesOf } from "../../analysis/scenarios/comparison";
import { ScenarioSolver } from "../../analysis/scenarios/scenario";
import { anyLedger, LESSON } from "../../analysis/testing/ledgers";
import { enterpriseRef } from "../../analysis/whatIf/edit";
import { isSettlement, MODEL_NAMES } from "../../models/model";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { HOSTILE_NAMES, ring, rowsIn } from "../testing/contents";
import { finish, finished } from "../testing/finished";
import { solveReportScenarios } from "./reportData";

async function reportOf(round, pool = "0") {
  const { ledger, outcome } = round;
  const settings = { ...DEFAULT_SETTINGS, pool };
  const run = async (scenario) => new ScenarioSolver(ledger).solve(settings, scenario);
  const steps = [];
  const request = {
    model: outcome.model,
    totals: outcome.totals,
    resources: resourcesOf(ledger, settings),
    decimals: ledger.decimals,
    mostSolves: 8,
    run,
  };
  for await (const step of solveReportScenarios(request)) steps.push(step);
  expect(steps.findIndex(({ done }) => done >= 1)).toBe(steps.length - 1);
  return round.text({ kind: "report", scenarios: steps.at(-1).scenarios });
}

it("gives the headline, the comparison, the curve, the network and the largest cycles", async () => {
  const html = await reportOf(finish({ ledger: LESSON }));
  expect(html).toContain("The plan clears 62.5% of the debt");
  expect(rowsIn(html).slice(1, 3)).toEqual([
    "Set-off alone This plan|62.5%|250|0",
    "With credit Credit pool: 4|65.5%|262|4",
  ]);
  expect(html).toContain("A pool of 30 clears 340");
  expect(html.match(/role="img"/g)).toHaveLength(2);
  expect(html).toContain("Enterprises shown: 5 of 5");
  expect(
    rowsIn(html)
      .filter((row) => row.includes("→"))
      .map((row) => row.replace(/^.*?\|/, "")),
  ).toEqual(["4|40|160", "3|30|90"]);
});

it("says why more is borrowed than the pool holds", async () => {
  const files = {
    "debts.csv": "debtor,creditor,amount\nA,B,9\nB,C,9",
    "firms.csv": "enterprise,credit_limit\nA,5",
  };
  const html = await reportOf(await finished(files, { settings: { pool: "1" } }), "1");
  expect(rowsIn(html)[2]).toBe("With credit This plan Credit pool: 1|66.7%|12.00|1.00|5.00");
  expect(html).toContain("From the pool: 1. Targeted credit: 5.");
});

it("tells the board who borrows against what, and what stays stuck", async () => {
  const files = {
    "debts.csv": "debtor,creditor,amount\nA,B,50\nB,C,50\nC,D,50\nE,A,4",
    "firms.csv": "enterprise,pool_limit\nE,0",
  };
  const html = await reportOf(await finished(files, { settings: { pool: "10" } }), "10");
  expect(rowsIn(html)).toEqual(
    expect.arrayContaining([
      "A Owed by E: 4|10.00|4.00|6.00|50.00",
      "Open lending This plan|30.00|10.00|6.00|3.00",
      "Secured lending|24.00|10.00|0.00|2.40",
      "A|36.00|108",
      "D|40.00",
      "Bank → A → B → C → D (keeps the cash)|5|10.00|30.00",
    ]),
  );
});

it("says that a purchase is only imagined", async () => {
  const editsOf = (ledger) => [
    { kind: "purchase", enterprise: enterpriseRef(ledger, 1), seller: enterpriseRef(ledger, 0), value: "9" },
  ];
  const html = await reportOf(await finished({ "debts.csv": "debtor,creditor,amount\nA,B,9" }, { editsOf }));
  expect(html).toContain("What-if with an imagined purchase");
  expect(html).toContain("Imagined purchase of 9: B buys from A.");
  expect(html).not.toContain("left out");
});

it("compares nothing with an edition that the issued amounts hold back", async () => {
  const steps = solveReportScenarios({ model: "offset", isHeldBack: true });
  expect((await steps.next()).value).toEqual({ done: 1, scenarios: null });
});

it("names a pool that lies beyond the end of the curve", async () => {
  const html = await reportOf(finish({ ledger: LESSON }, { settings: { pool: "300" } }), "300");
  expect(html).toContain(">This plan → 300</text>");
});

it("draws and describes every model's plan with nothing missing", async () => {
  const models = fc.constantFrom(...MODEL_NAMES.filter(isSettlement), "redistribution");
  const property = fc.asyncProperty(
    anyLedger,
    models,
    fc.constantFrom("en", "ru"),
    async (ledger, model, language) => {
      const html = await reportOf(finish({ ledger }, { settings: { model, pool: "5" }, language }), "5");
      expect(html).not.toMatch(/NaN|undefined|Infinity|{{|\[object/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it("keeps hostile names as text in its pictures too", async () => {
  const html = await reportOf(await finished(ring(HOSTILE_NAMES)));
  expect(html).not.toContain("<img");
  expect(html).toContain(">&lt;img src=x onerror=alert(1)&gt;</text>");
});
