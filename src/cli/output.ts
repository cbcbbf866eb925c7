import { isatty } from "node:tty";
import { parentPort } from "node:worker_threads";
import { CONTROLS } from "../wording/printable";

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

const CONTROL = new RegExp(`[${CONTROLS}]`, "g");

/** Writes each control character as its code. In JSON, that still reads back as the same text. */
export function harmless(text: string): string {
  return text.replace(CONTROL, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function print(line: string): void {
  write("stdout", `${harmless(line)}\n`);
}

export function warn(line: string): void {
  write("stderr", `${harmless(line)}\n`);
}
