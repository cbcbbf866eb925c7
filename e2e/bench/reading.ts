import { openAsBlob } from "node:fs";
import { readFile } from "node:fs/promises";
import Papa from "papaparse";
import { NO_ANSWERS } from "../../src/import/answers";
import { readFiles } from "../../src/import/readFiles";

export interface ReadingSpeed {
  readonly rows: number;
  /** From the file on disk to the checked ledger. */
  readonly seconds: number;
  /** Papa Parse alone, stepping through text that is already in memory and doing nothing with it. */
  readonly papaSeconds: number;
  readonly ratio: number;
}

/** Times both in turn, and keeps the best of each. */
export async function measureReading(path: string, rounds = 3): Promise<ReadingSpeed> {
  const text = await readFile(path, "utf8");
  const files = [{ name: path, blob: await openAsBlob(path) }];
  let [rows, seconds, papaSeconds] = [0, Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    Papa.parse(text, { step: () => undefined });
    const between = performance.now();
    const reading = await readFiles(files, NO_ANSWERS, () => undefined);
    if (reading.status !== "read") throw new Error(`${path} is not a clean file`);
    seconds = Math.min(seconds, (performance.now() - between) / 1000);
    papaSeconds = Math.min(papaSeconds, (between - start) / 1000);
    rows = reading.report.tables[0].accepted;
  }
  return { rows, seconds, papaSeconds, ratio: seconds / papaSeconds };
}
