import { DEFAULT_SETTINGS, MOST_DEBTS_SHARED } from "../../src/models/settings";
import { solve } from "../../src/models/solve";
import { PAPER_SIZES } from "../../src/samples/samples";
import { timeCycles } from "./cycles";
import { decisions } from "./decisions";
import {
  enterprisesFile,
  goodsFile,
  limitsFile,
  lotsFile,
  routesFile,
  shapeFile,
  SHAPES,
  sparseFile,
} from "./inputs";
import { largeCosts } from "./largeCosts";
import { lemonSeconds, SCALING_ON_CIRCULATION } from "./lemon";
import { orTools } from "./orTools";
import { ledgerOf, plainCopyOf } from "./ownFile";
import { benchPage } from "./page";
import { reading } from "./reading";
import { atLeast, atMost, figure, startTable } from "./report";
import { rounds } from "./rounds";
import { poolFlags, runScontra, type Run } from "./scontra";
import { network } from "./network";
import { waits } from "./waits";
import { DEBTS, debtsFile, ENTERPRISES } from "./workshop";

const share = ({ summary }: Run) => figure((100 * Number(summary.cleared)) / Number(summary.total));

/** The yardstick of several suites: the uniform file, our run on it, and LEMON's seconds. */
async function uniform() {
  const path = await debtsFile("uniform");
  const run = runScontra([path]);
  return { path, run, lemon: lemonSeconds(path, run.summary.objective) };
}

/** Even shares are the default at these sizes. LEMON does not choose among equal plans, so it stands beside both solves. */
async function besideLemon(files: [name: string, path: string][]) {
  const row = startTable(
    "Network",
    "Default, s",
    "Any shares, s",
    "LEMON, s",
    "Default over LEMON",
    "Any shares over LEMON",
    "Default, times any shares",
    "Target",
  );
  for (const [name, path] of files) {
    const [usual, plain] = [[path], [path, "--shares", "any"]].map((words) => runScontra(words, 5));
    const lemon = lemonSeconds(path, plain.summary.objective);
    const figures = [usual.seconds, plain.seconds, lemon, lemon / usual.seconds, lemon / plain.seconds];
    row(name, ...figures.map((each) => figure(each)), ...atMost(usual.seconds / plain.seconds, 2.5));
  }
}

export async function ownFiles(files: string[]) {
  const copies: [string, string][] = [];
  for (const file of files) copies.push([file, await plainCopyOf(file)]);
  await besideLemon(copies);
}

async function shares() {
  const debts = MOST_DEBTS_SHARED;
  const files: [string, string][] = [["`sparse`", await sparseFile(debts)]];
  for (const family of ["uniform", "hubs", "local", "weighted"] as const)
    files.push([`\`${family}\``, await debtsFile(family, debts / 10, debts)]);
  files.push(["`uniform`, 60,000 enterprises", await debtsFile("uniform", 60_000, debts)]);
  files.push(["`hubs`, 1,000 enterprises", await debtsFile("hubs", 1000, debts)]);
  await besideLemon(files);
}

async function families() {
  const row = startTable("Network", "Scontra, s", "LEMON, s", "Speed over LEMON", "Target");
  const cases = [
    ["uniform", 0, 8],
    ["uniform", 1, 5],
    ["hubs", 0, 5],
    ["local", 0, 5],
    ["weighted", 0, 5],
  ] as const;
  for (const [family, pool, target] of cases) {
    const path = await debtsFile(family);
    const { seconds, summary } = runScontra([path, ...poolFlags(pool)]);
    const lemon = lemonSeconds(path, summary.objective, pool);
    row(
      [family, ...poolFlags(pool)].join(" "),
      figure(seconds),
      figure(lemon),
      ...atLeast(lemon / seconds, target),
    );
  }
}

async function lots() {
  const row = startTable("Enterprises", "Scontra, s", "Proved share of the best, %", "Cash, % of the goods");
  for (const enterprises of [200, 2000]) {
    const { seconds, summary } = runScontra([await lotsFile(enterprises)]);
    const cash = (100 * Number(summary.balancing)) / Number(summary.barter);
    row(figure(enterprises, 0), figure(seconds), figure(100 * Number(summary.provedShare), 1), figure(cash));
  }
}

async function paper() {
  const row = startTable("Enterprises × debts", "No credit, %", "1% pool, %", "Scontra, s", "LEMON, s");
  for (const { enterprises, debts } of PAPER_SIZES) {
    const path = await debtsFile("uniform", enterprises, debts);
    const [plain, lent] = [runScontra([path], 1), runScontra([path, ...poolFlags(1)])];
    const lemon = lemonSeconds(path, lent.summary.objective, 1);
    row(
      `${figure(enterprises, 0)} × ${figure(debts, 0)}`,
      share(plain),
      share(lent),
      figure(lent.seconds, 3),
      figure(lemon, 3),
    );
  }
}

async function shapes() {
  const row = startTable(
    "Shape",
    "No credit, s",
    "Growth",
    "0.001% pool, s",
    "Growth",
    "1% pool, s",
    "Growth",
  );
  for (const shape of Object.keys(SHAPES)) {
    const paths = [await shapeFile(shape, ENTERPRISES / 4), await shapeFile(shape, ENTERPRISES)];
    const cells = [0, 0.001, 1].flatMap((pool) => {
      const [quarter, whole] = paths.map((path) => runScontra([path, ...poolFlags(pool)], 1).seconds);
      return [figure(whole), figure(whole / quarter, 1)];
    });
    row(shape, ...cells);
  }
}

async function models() {
  const { path, lemon } = await uniform();
  const trade = [path, await goodsFile(), await enterprisesFile(), await routesFile()];
  const limited = [path, await limitsFile(), await enterprisesFile()];
  const cases: [string[], string][] = [
    [trade, "lending --pool 1%"],
    [trade, "barter"],
    [trade, "debt-barter"],
    [trade, "combined --pool 1%"],
    [limited, "redistribution --new-debts any"],
    [limited, "redistribution --new-debts partners"],
    [limited, "redistribution --new-debts none"],
  ];
  const row = startTable("Model", "Seconds", "Of LEMON's time on uniform", "Target");
  for (const [files, model] of cases) {
    const { seconds } = runScontra([...files, "--model", ...model.split(" ")], 1);
    row(model, figure(seconds), ...atMost(seconds / lemon, 4));
  }
}

async function journey() {
  const { path, run, lemon } = await uniform();
  const row = startTable("Step", "Seconds", "Measure", "Target");
  row("Peak memory of `scontra solve`, MB", "", ...atMost(run.peakMegabytes, 400, 0));

  const page = await benchPage(path);
  if (page.cleared !== run.summary.cleared) throw new Error(`the page clears ${page.cleared}`);
  row(
    "Page: file to headline, over LEMON's solver",
    figure(page.headlineSeconds),
    ...atMost(page.headlineSeconds / lemon, 0.6),
  );
  row("Page: longest main-thread task, ms", "", ...atMost(page.longestTaskMs, 200, 0));
  row("Page: sorting the table", figure(page.sortSeconds), ...atMost(page.sortSeconds, 1));
  row("Page: a jump in the table", figure(page.jumpSeconds), ...atMost(page.jumpSeconds, 0.2));
  row("Page: searching the table", figure(page.searchSeconds), ...atMost(page.searchSeconds, 1));

  const cycles = await cyclesOf(path);
  row("First cycles", figure(cycles.firstPageSeconds), ...atMost(cycles.firstPageSeconds, 1));
  row(
    `All ${figure(cycles.count, 0)} cycles, over LEMON's solver`,
    figure(cycles.seconds),
    ...atMost(cycles.seconds / lemon, 2),
  );
  row("Mean length of a cycle", "", ...atMost(cycles.meanLength, 20, 1));
}

async function cyclesOf(path: string) {
  const ledger = await ledgerOf(path);
  const outcome = solve(ledger, DEFAULT_SETTINGS);
  if (outcome.status !== "optimal" || outcome.plan.kind !== "settlement")
    throw new Error(`${path} has no plan`);
  const cycles = timeCycles(ledger, outcome.plan);
  if (!cycles.complete) throw new Error("the cycles were cut short");
  return cycles;
}

async function tenfold() {
  const small = await uniform();
  const path = await debtsFile("uniform", 10 * ENTERPRISES, 10 * DEBTS);
  const run = runScontra([path], 1);
  const page = await benchPage(path);
  if (page.cleared !== run.summary.cleared) throw new Error(`the page clears ${page.cleared}`);
  // LEMON's other methods lose here too, and take minutes to show it.
  const lemon = lemonSeconds(path, run.summary.objective, 0, [SCALING_ON_CIRCULATION]);
  const lemonGrowth = Number((lemon / small.lemon).toFixed(1));
  const row = startTable("Ten million debts", "Figure", "Times that of one million", "Target");
  row("LEMON, s", figure(lemon, 1), figure(lemonGrowth, 1), "");
  row("Scontra, s", figure(run.seconds, 1), ...atMost(run.seconds / small.run.seconds, lemonGrowth, 1));
  row(
    "Peak memory, MB",
    figure(run.peakMegabytes, 0),
    ...atMost(run.peakMegabytes / small.run.peakMegabytes, 12, 1),
  );
  row("Page: file to headline, s", figure(page.headlineSeconds, 1), "", "");
}

export const SUITES: Record<string, () => Promise<void>> = {
  shares,
  families,
  costs: largeCosts,
  "or-tools": orTools,
  waits,
  network,
  decisions,
  reading,
  paper,
  shapes,
  models,
  lots,
  rounds,
  journey,
  tenfold,
};
