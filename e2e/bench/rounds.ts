// What is asked of a round after its first solve. All in one process, so that the ratios share one warm-up.
import { readFileSync } from "node:fs";
import { enterpriseRef } from "../../src/analysis/whatIf/edit";
import { GOALS } from "../../src/models/amendment";
import { amend, asFirstEdition } from "../../src/round/editions";
import { solveRun } from "../../src/round/run";
import { quietly, runOf, workOf } from "../../src/round/testing/rounds";
import { explainLoaded, suggestionsFor } from "../../src/round/why";
import { atMost, figure, median, startTable } from "./report";
import { debtsFile } from "./workshop";

const DEBTS_EXPLAINED = 21;

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export async function rounds() {
  const run = await runOf(workOf({ "debts.csv": readFileSync(await debtsFile("uniform"), "utf8") }));
  const { ledger } = run.input;
  const solving = (settings: object) => () =>
    solveRun(run.loaded, { edits: [], settings: { ...run.settings, ...settings } }, quietly);
  const thrice = (work: () => unknown) => median([0, 1, 2].map(() => secondsOf(work)));
  const fresh = thrice(solving({}));
  const row = startTable("Step", "Seconds", "Times a fresh solve", "Target");
  const report = (step: string, seconds: number, most?: number) =>
    row(step, figure(seconds), ...(most ? atMost(seconds / fresh, most) : [figure(seconds / fresh), ""]));

  report("A fresh solve", fresh);
  report("With even shares", thrice(solving({ shares: "even" })), 3);
  report("With a 1% pool, secured", thrice(solving({ pool: "1%", secured: "yes" })));
  const withdrawn = [{ kind: "leave-out-enterprise", enterprise: enterpriseRef(ledger, 0) }];
  for (const goal of GOALS)
    report(
      `Amending without one enterprise: ${goal}`,
      thrice(() => amend(asFirstEdition(run), withdrawn, goal, quietly)),
      1,
    );
  const open = [...ledger.debts.amount.keys()].filter(
    (debt) => run.outcome.plan.settled[debt] < ledger.debts.amount[debt],
  );
  const explaining = open.slice(0, DEBTS_EXPLAINED).map((debt) => secondsOf(() => explainLoaded(run, debt)));
  report(`"Why?", the median of ${DEBTS_EXPLAINED} debts`, median(explaining));
  report('"Why?", the slowest of them', Math.max(...explaining));
  report(
    "Three suggestions",
    secondsOf(() => suggestionsFor(run, 3)),
  );
}
