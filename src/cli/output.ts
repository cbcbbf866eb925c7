import { isatty } from "node:tty";
import { parentPort } from "node:worker_threads";

export interface Output {
  readonly stream: "stdout" | "stderr";
  readonly text: string;
}

/** Whether standard error is a screen, rather than a log or a pipe. */
export const isTerminal = isatty(2);
export const ERASE_LINE = "\r\x1b[K";

/** Prints at once through the supervisor. A worker's own `console` buffers its text while the worker is busy. */
export function write(stream: Output["stream"], text: string): void {
  parentPort?.postMessage({ stream, text } satisfies Output);
}

export function print(line: string): void {
  write("stdout", `${line}\n`);
}

export function warn(line: string): void {
  write("stderr", `${line}\n`);
}
