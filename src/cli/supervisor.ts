import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { isOutOfMemory } from "../ledger/outOfMemory";
import { EXIT } from "./exit";
import { ERASE_LINE, isTerminal, type Output } from "./output";

/** By default, each thread reserves so much address space for code that `ulimit -v` may not let it start. */
const CODE_MEGABYTES = 32;

/**
 * Runs the program in a thread of its own, and prints for it. A full heap would abort the main thread with a page
 * of native frames; in a worker it is an error like any other, and can be reported clearly.
 */
export function supervise(program: URL): void {
  const args = process.argv.slice(2);
  // A reader that closes the pipe early, such as `head`, is not an error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  new Worker(program, { argv: args, resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES } })
    .on("message", ({ stream, text }: Output) => process[stream].write(text))
    .on("exit", (status) => (process.exitCode ??= status))
    .on("error", (error: NodeJS.ErrnoException) => {
      if (!isOutOfMemory(error)) throw error;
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
