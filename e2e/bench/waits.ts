// What a user waits for, in this build and in the first release, one after the other.
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { COMMAND } from "../support/command";
import { baselineBuild } from "./baseline";
import { registerFile, registerWorkbook } from "./inputs";
import { secondsToHeadline, secondsToStart } from "./page";
import { atLeast, figure, median, startTable } from "./report";
import { DEBTS, debtsFile, scratchPath } from "./workshop";

type Wait = (build: string) => number | Promise<number>;

function solving(file: string, ...flags: string[]): Wait {
  return (build) => {
    const out = scratchPath("results");
    const words = [
      `${build}/scontra.js`,
      "solve",
      file,
      ...(flags.length > 0 ? [...flags, "--out", out] : []),
    ];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, words);
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${words.join(" ")}: ${stderr}`);
    rmSync(out, { recursive: true, force: true });
    return seconds;
  };
}

function reading(file: string): Wait {
  return (build) =>
    JSON.parse(
      execFileSync(process.execPath, [`${build}/scontra.js`, "solve", file, "--json", "--timings"], {
        encoding: "utf8",
        stdio: "pipe",
      }),
    ).seconds.read;
}

const pageOf = (build: string) => pathToFileURL(`${build}/index.html`).href;

export async function waits() {
  const builds = [baselineBuild(), dirname(COMMAND)];
  const [register, uniform] = [await registerFile(DEBTS), await debtsFile("uniform")];
  const cases: [name: string, target: number, wait: Wait, runs?: number][] = [
    [
      "A million invoices: the page, from file to headline",
      2,
      (build) => secondsToHeadline(pageOf(build), register),
      3,
    ],
    ["The same on the command line", 1.5, solving(register), 3],
    ["`--cycles` on `local`", 3, solving(await debtsFile("local"), "--cycles")],
    ["`--report` on `uniform`", 2.5, solving(uniform, "--report")],
    ["`--workbook` for 100,000 invoices", 2.5, solving(await registerFile(DEBTS / 10), "--workbook"), 3],
    ["Reading those from `.xlsx`", 1.5, reading(await registerWorkbook(DEBTS / 10)), 3],
    ["`--statements` on `uniform`", 2, solving(uniform, "--statements")],
    ["The first screen", 1, (build) => secondsToStart(pageOf(build)), 35],
  ];
  const row = startTable("Wait", "0.1.0, s", "Now, s", "Times as fast", "Target");
  for (const [name, target, wait, runs = 1] of cases) {
    const times = builds.map((): number[] => []);
    for (let run = 0; run < runs; run++)
      for (const [i, build] of builds.entries()) times[i].push(await wait(build));
    const [before, now] = times.map(median);
    row(name, figure(before), figure(now), ...atLeast(before / now, target));
  }
}
