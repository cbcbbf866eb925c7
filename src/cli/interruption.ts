// Only the main thread hears Ctrl-C, and only the second writes files. This is how the two agree on what it may break off.

import { rmSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";

const [WORKING, COMMITTING, INTERRUPTED] = [0, 1, 2];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Names a folder of unfinished files. */
export interface Unfinished {
  readonly folder: string;
}

/** In the main thread. */
export class Interruption {
  /** The second thread must get it as its `workerData`. */
  readonly state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly folders: string[] = [];

  constructor() {
    for (const signal of SIGNALS) process.on(signal, () => this.end(signal));
  }

  note({ folder }: Unfinished): void {
    this.folders.push(folder);
  }

  removeUnfinished(): void {
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Once files are being put in place, the run has a moment left, and is let finish. */
  private end(signal: NodeJS.Signals): void {
    if (Atomics.compareExchange(this.state, 0, WORKING, INTERRUPTED) === COMMITTING) return;
    this.removeUnfinished();
    process.removeAllListeners(signal).kill(process.pid, signal);
  }
}

/** Has the main thread remove a folder if this one is ended, by a signal or for lack of memory. */
export function announceUnfinished(folder: string): void {
  parentPort?.postMessage({ folder } satisfies Unfinished);
}

/** From here on no signal ends the program. False if one has come already. */
export function beginCommit(): boolean {
  return (
    !parentPort || Atomics.compareExchange(workerData as Int32Array, 0, WORKING, COMMITTING) !== INTERRUPTED
  );
}
