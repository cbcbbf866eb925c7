import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { isOutOfMemory } from "../base/outOfMemory";
import { EXIT } from "./exit";
import { Interruption, type Unfinished } from "./interruption";
import { ERASE_LINE, isTerminal, type Output } from "./output";

/** By default, each thread reserves so much address space for code that `ulimit -v` may not let it start. */
const CODE_MEGABYTES = 32;
/** Without this, WebAssembly reserves ten gigabytes of address space. It can only be set as Node starts. */
const SMALL_RESERVATION = "--disable-wasm-trap-handler";

function canReserveForSolver(): boolean {
  try {
    return new WebAssembly.Memory({ initial: 0 }).buffer.byteLength === 0;
  } catch {
    return false;
  }
}

/**
 * Runs the program in a thread of its own, and prints for it. A full heap would abort the main thread with a page
 * of native frames; in a worker it is an error like any other, and can be reported clearly.
 */
export function supervise(program: URL): void {
  const args = process.argv.slice(2);
  if (!process.execArgv.includes(SMALL_RESERVATION) && !canReserveForSolver()) {
    const line = [...process.execArgv, SMALL_RESERVATION, ...process.argv.slice(1)];
    process.exitCode = spawnSync(process.execPath, line, { stdio: "inherit" }).status ?? EXIT.refused;
    return;
  }
  // A reader that closes the pipe early, such as `head`, is not an error.
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  const interruption = new Interruption();
  new Worker(program, {
    argv: args,
    workerData: interruption.state,
    resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
  })
    .on("message", (message: Output | Unfinished) => {
      if ("folder" in message) interruption.note(message);
      else process[message.stream].write(message.text);
    })
    .on("exit", (status) => (process.exitCode ??= status))
    .on("error", (error: NodeJS.ErrnoException) => {
      if (!isOutOfMemory(error)) throw error;
      interruption.removeUnfinished();
      process.exitCode = EXIT.refused;
      void reportOutOfMemory(error.code === "ERR_WORKER_OUT_OF_MEMORY", args);
    });
}

async function reportOutOfMemory(heapIsFull: boolean, args: string[]): Promise<void> {
  const { createTranslator, LANGUAGES } = await import("../wording/translator");
  const { values } = parseArgs({ args, strict: false, options: { language: { type: "string" } } });
  const { t } = createTranslator(LANGUAGES.find((language) => language === values.language) ?? "en");
  const message = heapIsFull ? t("terminal:heapIsFull") : t("solving:problem.outOfMemory");
  console.error((isTerminal ? ERASE_LINE : "") + message);
}
