// Closing a round: from its last edition to the work of the next one.
import { TERM_EDITS } from "../analysis/whatIf/edit";
import { wholeBlob } from "../export/chunks";
import { csvChunks } from "../export/csv";
import type { Particulars } from "../export/particulars";
import { listsSettled, NO_ANSWERS, type TableAnswers } from "../import/answers";
import { isKindOfDebts } from "../import/fields";
import type { TableReport } from "../import/reading";
import type { InputFile, Sources } from "../project/project";
import { isFictional, withFiles } from "../project/sources";
import { freshWork, type Work } from "../project/work";
import { tableFor, type Catalog, type TableDeclaration } from "../tables/declaration";
import { ledgerIn } from "../tables/finishedRun";
import { remainingDebts, settledDebts } from "../tables/remainingDebts";
import type { SolvedRun } from "./run";
import { pastRoundOf } from "./series";

export interface Closing {
  /** `YYYY-MM-DD`, or empty. */
  readonly date: string;
  /** The name under which loans are carried as debts. Without one they are not. */
  readonly lender?: string;
}

/** These files are ours, so nothing about them needs to be guessed or asked, whatever is said of all the others. */
const AS_WRITTEN: TableAnswers = {
  kind: "debts",
  columns: {},
  leaveOut: false,
  encoding: "utf-8",
  separator: ",",
  headerLine: 1,
  decimal: ".",
  structure: "flat",
  rows: {},
  status: "keep",
  side: "keep",
  repeatedInvoices: "each",
  guess: "accept",
};

/** `edition` is the last of `work`. `words` name the new files. */
export async function nextRound(
  work: Work,
  edition: SolvedRun,
  { date, lender }: Closing,
  words: Catalog,
): Promise<Work> {
  const { project, particulars, record } = work;
  const name = particulars.round.trim() || String(record.series.length + 1);
  const series = [...record.series, pastRoundOf(edition, name, date)];
  // Ids of two rounds must differ, so a name is used only if it is a number that no earlier round had.
  const isNewNumber =
    /^\d{1,6}$/.test(name) && record.series.every((past) => Number(past.name) < Number(name));
  const label = isNewNumber && Number(name) >= series.length ? name : String(series.length);
  const carrying = { lender, idPrefix: `R${label}-` };

  let sources = sideTablesOf(project.sources, edition);
  const add = async (earlier: "carried" | "settled", declaration: TableDeclaration): Promise<void> => {
    const table = tableFor(declaration, { run: edition, medium: "file", words, carrying });
    if (earlier === "settled" && table.rowCount === 0) return;
    const file: InputFile = {
      name: `${words.rounds.files[earlier]}-${label}.csv`,
      blob: await wholeBlob(Array.from(csvChunks(table), (chunk) => new Blob([chunk]))),
      ...(isFictional(project.sources) && { fictional: true }),
    };
    const { files, answers } = withFiles(sources, [file]);
    const added = files[files.length - 1];
    const tables = { ...answers.tables, [added.name]: { ...AS_WRITTEN, earlier } };
    // The carried debts come first, where they are seen, and where their spelling of a name is the one kept.
    sources = {
      files: earlier === "carried" ? [added, ...sources.files] : files,
      answers: { ...answers, tables },
    };
  };
  await add("carried", remainingDebts);
  await add("settled", settledDebts);

  // A withdrawal and a priority were about this round's debts. A credit term amends a side table.
  const edits = edition.edits.filter(({ kind }) => kind in TERM_EDITS);
  return freshWork(
    { sources, settings: edition.settings, edits },
    nextParticulars(particulars, name),
    series,
  );
}

/** The files that hold side tables, with their tables of debts left out; and the lists of what was settled before. */
function sideTablesOf({ files, answers }: Sources, edition: SolvedRun): Sources {
  const { tables } = edition.loaded.report;
  const isSideTable = ({ used, kind }: TableReport): boolean => used && !isKindOfDebts(kind);
  const kept = files.filter(
    ({ name }) =>
      listsSettled(answers, name) || tables.some((table) => table.file === name && isSideTable(table)),
  );
  const { everyTable, remembered, merges, dismissed, currency } = answers;
  const own = kept.flatMap(({ name }): [string, TableAnswers][] => [
    ...Object.entries(answers.tables).filter(([table]) => table.startsWith(`${name} [`)),
    // What was said of all the files must not reach the next round's.
    [name, { ...everyTable, ...answers.tables[name] }],
    ...tables.flatMap((table): [string, TableAnswers][] =>
      table.file === name && table.used && !isSideTable(table)
        ? [[table.name, { ...answers.tables[table.name], leaveOut: true }]]
        : [],
    ),
  ]);
  const hasOwnCurrency = edition.outcome.totals.remaining > 0 || edition.exclusions.debt.length > 0;
  const isChosen = ledgerIn(edition.loaded).otherCurrencies.length > 0 && hasOwnCurrency;
  return {
    files: kept,
    answers: {
      ...NO_ANSWERS,
      tables: Object.fromEntries(own),
      remembered,
      merges,
      dismissed,
      ...(isChosen && { currency }),
    },
  };
}

/**
 * The last number in the round's name that is no year counts on: 7 gives 8, and 09/2026 gives 10/2026. After 12/2026
 * may come a thirteenth round or January, so that name is left to the user.
 */
function nextParticulars(particulars: Particulars, name: string): Particulars {
  const number = [...name.matchAll(/\d+/g)].findLast(([digits]) => digits.length < 4);
  const mayEndYear = number?.[0] === "12" && /\d{4}/.test(name);
  const round =
    number && !mayEndYear
      ? name.slice(0, number.index) +
        String(Number(number[0]) + 1).padStart(number[0].length, "0") +
        name.slice(number.index + number[0].length)
      : "";
  return { ...particulars, round, date: "", effective: "", draft: true };
}
