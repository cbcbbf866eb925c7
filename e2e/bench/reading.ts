import { mkdirSync, writeFileSync } from "node:fs";
import { registerFile, registerWorkbook } from "./inputs";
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

/** From the file on disk to the checked ledger, as `--timings` reports it. */
export async function reading() {
  const books = await booksFiles();
  const files = {
    "A million plain debts, CSV": await debtsFile("uniform"),
    "A million invoices, CSV": await registerFile(DEBTS),
    "100,000 invoices, `.xlsx`": await registerWorkbook(DEBTS / 10),
    "The books of 2,000 enterprises, in one file": books.file,
    "The same, as 2,000 files": books.folder,
  };
  const row = startTable("File", "Seconds");
  for (const [name, path] of Object.entries(files)) {
    const times = Array.from(
      { length: 3 },
      () => runScontra([path, "--shares", "any"], 1).summary.seconds.read,
    );
    row(name, figure(median(times)));
  }
}
