import type { ResultFile } from "../export/resultFiles";
import { type Answers, answersFor, mergeAnswers, NO_ANSWERS } from "../import/answers";
import { ROUND_DOUBTS } from "../import/doubts";
import { headerSignature } from "../import/layout/headers";
import type { ReadingReport, TableReport } from "../import/reading";
import { badRowsDigest } from "../import/rowNotes";
import type { Settings } from "../models/settings";
import type { InputFile, Sources } from "./project";

/** Drops a file, and the answers about it or its sheets. */
export function withoutFile({ files, answers }: Sources, name: string): Sources {
  const tables = Object.entries(answers.tables).filter(([table]) => !isTableOf(name, table));
  return {
    files: files.filter((file) => file.name !== name),
    answers: { ...answers, tables: Object.fromEntries(tables) },
  };
}

/** Leaves out some tables of one file, and keeps its others. A file with no table left in use is dropped. */
export function withoutTables(
  sources: Sources,
  gone: readonly TableReport[],
  { tables }: ReadingReport,
): Sources {
  const [{ file }] = gone;
  const isKept = (table: TableReport): boolean => table.used && !gone.some(({ name }) => name === table.name);
  if (!tables.some((table) => table.file === file && isKept(table))) return withoutFile(sources, file);
  const said = Object.fromEntries(gone.map(({ name }) => [name, { leaveOut: true }]));
  return { ...sources, answers: mergeAnswers(sources.answers, { ...NO_ANSWERS, tables: said }) };
}

/**
 * The tables that give way when `table` is replaced by a file with the sheets `incoming`. If that is a new version of
 * its whole workbook or zip, the others that it holds go too, or they would count twice.
 */
export function replacedWith(
  table: TableReport,
  incoming: readonly (string | null)[],
  { tables }: ReadingReport,
): TableReport[] {
  const sheets = incoming.filter((sheet) => sheet !== null);
  const own = table.sheet ?? "";
  const twin = sheets.find((sheet) => `/${own}`.endsWith(`/${sheet}`));
  if (twin === undefined) return [table];
  const renewed = new Set(sheets.map((sheet) => own.slice(0, -twin.length) + sheet));
  return tables.filter(({ file, sheet }) => file === table.file && renewed.has(sheet ?? ""));
}

function isTableOf(file: string, table: string): boolean {
  return table === file || table.startsWith(`${file} [`);
}

/** Renames the files, and updates the answers about each. Duplicate names are numbered. */
export function withNames({ files, answers }: Sources, nameFor: (name: string) => string): Sources {
  const wanted = files.map((file) => ({ ...file, name: nameFor(file.name) }));
  const renamed = withFiles({ files: [], answers }, wanted).files;
  // The answers keep their order, which affects the fingerprint.
  const tables = Object.entries(answers.tables).flatMap(([table, said]) => {
    const names = files.flatMap(({ name }, place) =>
      isTableOf(name, table) ? [renamed[place].name + table.slice(name.length)] : [],
    );
    return (names.length > 0 ? names : [table]).map((name) => [name, said] as const);
  });
  return { files: renamed, answers: { ...answers, tables: Object.fromEntries(tables) } };
}

/** Drops the column mappings that were remembered for other headers, which belong to other rounds. */
export function withOwnMappings({ files, answers }: Sources, { tables }: ReadingReport): Sources {
  const own = new Set(tables.map(({ headers }) => headerSignature(headers)));
  const remembered = Object.entries(answers.remembered).filter(([signature]) => own.has(signature));
  return { files, answers: { ...answers, remembered: Object.fromEntries(remembered) } };
}

/** Files with the same name are all kept, and numbered. */
export function withFiles(sources: Sources, added: readonly InputFile[]): Sources {
  const files = [...sources.files];
  for (const file of added) files.push({ ...file, name: freeName(file.name, files) });
  return { ...sources, files };
}

/** Adds files to a round. What was said of all its files, or of the round as a whole, was said without these. */
export function withLaterFiles({ files, answers }: Sources, added: readonly InputFile[]): Sources {
  const { everyTable, tables } = answers;
  const rest = Object.entries(answers).filter(([name]) => !(name in ROUND_DOUBTS));
  const own = Object.keys(everyTable).length > 0 ? files : [];
  const narrowed = Object.fromEntries(own.map(({ name }) => [name, { ...everyTable, ...tables[name] }]));
  const kept = {
    ...(Object.fromEntries(rest) as Answers),
    everyTable: {},
    tables: { ...tables, ...narrowed },
  };
  return withFiles({ files, answers: kept }, added);
}

/** Narrows each "skip the bad rows" to those that `report` has found, so that any which turn bad are asked about. */
export function withBadRowsNamed(sources: Sources, report: ReadingReport): Sources {
  const { files, answers } = sources;
  const named = report.tables.flatMap(({ name, file, sheet, notes }) =>
    answersFor(answers, file, sheet).skipBadRows === true
      ? [[name, { ...answers.tables[name], skipBadRows: badRowsDigest(notes) }] as const]
      : [],
  );
  if (named.length === 0) return sources;
  const everyTable = { ...answers.everyTable };
  delete everyTable.skipBadRows;
  return {
    files,
    answers: { ...answers, everyTable, tables: { ...answers.tables, ...Object.fromEntries(named) } },
  };
}

export function withoutNamesakes(sources: Sources, added: readonly InputFile[]): Sources {
  return added.reduce((rest, { name }) => withoutFile(rest, name), sources);
}

export const CONFLICT_REASONS = ["sample", "namesake", "results"] as const;

/** Why the file `name` may not be meant to add to the loaded ones. */
export interface FileConflict {
  readonly reason: (typeof CONFLICT_REASONS)[number];
  readonly name: string;
}

/** The results that read back as debts. */
const RESULTS_WITH_DEBTS: readonly ResultFile[] = [
  "remaining-debts.csv",
  "offsets.csv",
  "new-debts.csv",
  "results.xlsx",
];

/** A browser may have numbered the file as a second copy, and a spreadsheet may have saved it in its own form. */
function holdsResultingDebts(name: string): boolean {
  const stem = (file: string): string => file.replace(/( ?\(\d+\))?\.(csv|xlsx)$/, "");
  return RESULTS_WITH_DEBTS.some((result) => stem(result) === stem(name));
}

export function conflictOf(sources: Sources, added: readonly InputFile[]): FileConflict | null {
  if (sources.files.length === 0) return null;
  if (sources.files.every((file) => file.fictional)) return { reason: "sample", name: added[0].name };
  const results = added.find(({ name }) => holdsResultingDebts(name));
  if (results) return { reason: "results", name: results.name };
  const sameName = added.find(({ name }) => sources.files.some((file) => file.name === name));
  return sameName ? { reason: "namesake", name: sameName.name } : null;
}

export function freeName(wanted: string, files: readonly InputFile[]): string {
  const taken = new Set(files.map((file) => file.name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = numberedName(wanted, copy);
  return name;
}

/** The first copy keeps the name. */
export function numberedName(name: string, copy: number): string {
  return copy === 1 ? name : name.replace(/(\.\w+)?$/, ` (${copy})$1`);
}

export function isFictional({ files }: Sources): boolean {
  return files.some((file) => file.fictional);
}

/**
 * Dates matter only under a cut-off. Returns the answers with which the files must be read again, so that their
 * unclear dates are asked about only then; or null if the present reading will do.
 */
export function answersUnder(
  { cutOff }: Settings,
  answers: Answers,
  hasUnclearDates: boolean,
): Answers | null {
  const { checkDates, ...rest } = answers;
  if (cutOff) return hasUnclearDates && !checkDates ? { ...rest, checkDates: true } : null;
  return checkDates ? rest : null;
}
