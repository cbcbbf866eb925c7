import { spawnSync } from "node:child_process";
import type { Summary } from "../../src/cli/summary";
import { COMMAND } from "../support/command";

export interface Run {
  readonly summary: Summary;
  /** From the parsed tables to the plan. */
  readonly seconds: number;
  readonly peakMegabytes: number;
}

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function runOnce(words: string[]): Run {
  const line = ["--import", REPORT_PEAK, COMMAND, "solve", ...words, "--json", "--timings"];
  const { status, stdout, stderr } = spawnSync(process.execPath, line, { encoding: "utf8" });
  if (status !== 0) throw new Error(`scontra solve ${words.join(" ")}: ${stdout}${stderr}`);
  const summary = JSON.parse(stdout);
  const peakKibibytes = Number(stderr.trim().split("\n").at(-1));
  return { summary, seconds: summary.seconds.solve, peakMegabytes: (peakKibibytes * 1024) / 1e6 };
}

/** The median by time, each run in a fresh process. */
export function runScontra(words: string[], times = 3): Run {
  const runs = Array.from({ length: times }, () => runOnce(words));
  return runs.sort((left, right) => left.seconds - right.seconds)[times >> 1];
}

export const poolFlags = (percent: number) => (percent > 0 ? ["--pool", `${percent}%`] : []);
