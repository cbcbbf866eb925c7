import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchPath } from "./workshop";

interface LemonRun {
  readonly seconds: number;
  readonly objective: string;
}

type Method = readonly [algorithm: string, formulation: string];

export const SCALING_ON_CIRCULATION: Method = ["scaling", "circulation"];
/** The usual winner comes first. */
const METHODS: Method[] = [SCALING_ON_CIRCULATION, ["scaling", "remainder"], ["simplex", "remainder"]];
/** LEMON's driver reads at least this fast. Reading is not timed, but the time-out must allow for it. */
const BYTES_PER_SECOND = 7e6;

const source = fileURLToPath(new URL("lemon.cc", import.meta.url));
const program = scratchPath("lemon");

/** It needs g++ and LEMON's headers (Debian's liblemon-dev). */
export const hasLemon =
  spawnSync("g++", ["-O3", "-march=native", "-std=c++17", "-w", source, "-llemon", "-o", program]).status ===
  0;

const known = new Map<string, LemonRun>();

/** The best of LEMON's methods. Each is stopped once it is slower than an earlier one. */
function bestRun(path: string, poolPercent: number, methods: Method[]): LemonRun {
  const key = `${path} ${poolPercent}`;
  const readingSeconds = 1 + statSync(path).size / BYTES_PER_SECOND;
  for (const method of known.has(key) ? [] : methods) {
    const best = known.get(key);
    const timeout = best && Math.ceil(1000 * (best.seconds + readingSeconds));
    const { status, stdout } = spawnSync(program, [path, ...method, String(poolPercent)], { timeout });
    const run: LemonRun | null = status === 0 ? JSON.parse(String(stdout)) : null;
    if (run && run.seconds < (best?.seconds ?? Infinity)) known.set(key, run);
  }
  if (!known.has(key)) throw new Error(`LEMON could not solve ${path}`);
  return known.get(key)!;
}

/** The seconds that LEMON's solver alone takes, or NaN without LEMON. Throws if it finds another optimum. */
export function lemonSeconds(
  path: string,
  objective: string | undefined,
  poolPercent = 0,
  methods = METHODS,
): number {
  if (!hasLemon) return NaN;
  const run = bestRun(path, poolPercent, methods);
  if (run.objective !== objective)
    throw new Error(`${path}: we find ${objective}, and LEMON ${run.objective}`);
  return run.seconds;
}
