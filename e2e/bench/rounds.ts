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

const TURNS = 5;
const DEBTS_EXPLAINED = 21;

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export async function rounds() {
  const run = await runOf(workOf({ "debts.csv": readFileSync(await debtsFile("uniform"), "utf8") }));
  const { ledger } = run;
  const solving = (settings: object) => () =>
    solveRun(run.loaded, { edits: [], settings: { ...run.settings, ...settings } }, quietly);
  const amending = (goal: string) => (enterprise: number) => {
    const withdrawn = [{ kind: "leave-out-enterprise", enterprise: enterpriseRef(ledger, enterprise) }];
    amend(asFirstEdition(run), withdrawn, goal, quietly);
  };
  const steps: [name: string, work: (turn: number) => unknown, target?: number][] = [
    ["A fresh solve", solving({})],
    ...GOALS.map((goal) => [`Amending without one enterprise: ${goal}`, amending(goal), 1]),
    ["With even shares", solving({ shares: "even" }), 3],
    ["With a 1% pool, secured", solving({ pool: "1%", secured: "yes" })],
  ];
  // In turns, so that a slow minute of the machine slows them all.
  const turns = Array.from({ length: TURNS }, (_, turn) =>
    steps.map(([, work]) => secondsOf(() => work(turn))),
  );
  const medians = steps.map((_, step) => median(turns.map((seconds) => seconds[step])));
  const [fresh] = medians;
  const row = startTable("Step", "Seconds", "Times a fresh solve", "Target");
  const report = (step: string, seconds: number, most?: number) =>
    row(step, figure(seconds), ...(most ? atMost(seconds / fresh, most) : [figure(seconds / fresh), ""]));
  steps.forEach(([name, , target], step) => report(name, medians[step], target));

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
