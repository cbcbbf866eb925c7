import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { registerFile, registerWorkbook, sparseFile } from "./inputs";
import { figure, median, startTable } from "./report";
import { runScontra } from "./scontra";
import { DEBTS, debtsFile, inputFile, scratchPath } from "./workshop";

const BOOKS = 2000;

/** The books of many enterprises, ten rows each: as a folder, and as one file. */
async function booksFiles() {
  const header = "enterprise,counterparty,document,receivable\n";
  const rowsOf = (owner: number) =>
    Array.from(
      { length: 10 },
      (_, row) => `E${owner},E${(owner + 1 + 7 * row) % BOOKS},D${row},${100 + owner}\n`,
    ).join("");
  const books = Array.from({ length: BOOKS }, (_, owner) => rowsOf(owner));
  const folder = scratchPath("books");
  mkdirSync(folder, { recursive: true });
  books.forEach((rows, owner) => writeFileSync(`${folder}/${owner}.csv`, header + rows));
  return { folder, file: await inputFile("all-books", () => [header, ...books]) };
}

const RUNS = 5;
/** The least that any reader must do: read each file, and cut it into rows and cells. */
const BARE_PASS = `
  const Papa = require("papaparse");
  const started = performance.now();
  for (const path of process.argv.slice(1)) Papa.parse(fs.readFileSync(path, "utf8"));
  console.log((performance.now() - started) / 1000);`;

/** In a fresh process, as the command line is. NaN unless all the files are CSV. */
function barePassSeconds(path: string): number {
  const paths = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
  if (!paths.every((each) => /\.csv$/i.test(each))) return NaN;
  return Number(execFileSync(process.execPath, ["--eval", BARE_PASS, ...paths], { encoding: "utf8" }));
}

async function generatedFiles(): Promise<Record<string, string>> {
  const books = await booksFiles();
  return {
    "100,000 sparse debts, CSV": await sparseFile(DEBTS / 10),
    "A million plain debts, CSV": await debtsFile("uniform"),
    "A million invoices, CSV": await registerFile(DEBTS),
    "100,000 invoices, `.xlsx`": await registerWorkbook(DEBTS / 10),
    "The books of 2,000 enterprises, in one file": books.file,
    "The same, as 2,000 files": books.folder,
  };
}

/** From the file on disk to the checked ledger, as `--timings` reports it, in turns with Papa Parse's bare pass. */
export async function reading(own: string[] = []) {
  const files = own.length > 0 ? own.map((path) => [path, path]) : Object.entries(await generatedFiles());
  const row = startTable("File", "Scontra, s", "Papa Parse, s", "Ratio");
  for (const [name, path] of files) {
    const runs = Array.from({ length: RUNS }, () => ({
      ours: runScontra([path, "--shares", "any"], 1).summary.seconds.read,
      bare: barePassSeconds(path),
    }));
    const [ours, bare] = [median(runs.map((run) => run.ours)), median(runs.map((run) => run.bare))];
    row(name, figure(ours), figure(bare), figure(ours / bare, 1));
  }
}
