// What a user waits for: a command from start to end, or the page.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { COMMAND } from "../support/command";
import { marketFiles, registerFile } from "./inputs";
import { secondsToHeadline, secondsToStart } from "./page";
import { figure, median, startTable } from "./report";
import { DEBTS, debtsFile, scratchPath } from "./workshop";

type Wait = () => number | Promise<number>;

function solving(files: string | string[], ...flags: string[]): Wait {
  return () => {
    const out = scratchPath("results");
    const words = [
      COMMAND,
      "solve",
      ...[files].flat(),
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

export async function waits() {
  const [register, uniform] = [await registerFile(DEBTS), await debtsFile("uniform")];
  const small = await registerFile(3000);
  const cases: [name: string, runs: number, wait: Wait][] = [
    ["The first screen", 35, secondsToStart],
    ["A million invoices: the page, from file to headline", 3, () => secondsToHeadline(register)],
    ["The same on the command line", 3, solving(register)],
    ["`--workbook` for 100,000 invoices", 3, solving(await registerFile(DEBTS / 10), "--workbook")],
    ["`--packets` for 300 enterprises, 3,000 invoices", 3, solving(small, "--packets")],
    [
      "`--packets` for 3,000 enterprises, 9,000 invoices",
      1,
      solving(await registerFile(9000, 3000), "--packets"),
    ],
    ["40,000 priced offers, with a route between every two of 200 places", 3, solving(await marketFiles())],
    ["`--report` on `uniform`", 1, solving(uniform, "--report")],
    ["`--cycles` on `local`", 1, solving(await debtsFile("local"), "--cycles")],
    ["`--statements` on `uniform`", 1, solving(uniform, "--statements")],
  ];
  const row = startTable("Wait", "Runs", "Seconds");
  for (const [name, runs, wait] of cases) {
    const times: number[] = [];
    while (times.length < runs) times.push(await wait());
    row(name, String(runs), figure(median(times), 1));
  }
}
