import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateDebts, type Family } from "../../src/samples/generator";

export const ENTERPRISES = 100_000;
export const DEBTS = 1_000_000;

const folder = mkdtempSync(join(tmpdir(), "scontra-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const scratchPath = (name: string) => join(folder, name);

/** Writes an input the first time that it is asked for. */
export async function inputFile(name: string, text: () => Iterable<string>): Promise<string> {
  const path = scratchPath(`${name}.csv`);
  if (!existsSync(path)) await writeFile(path, text());
  return path;
}

export function debtsFile(family: Family, enterprises = ENTERPRISES, debts = DEBTS): Promise<string> {
  return inputFile(`${family}-${enterprises}-${debts}`, () => generateDebts({ family, enterprises, debts }));
}
