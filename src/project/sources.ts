import {
  type Answers,
  answersFor,
  mergeAnswers,
  NO_ANSWERS,
  tableName,
  type TableAnswers,
} from "../import/answers";
import { headerSignature } from "../import/layout/headers";
import { isResultFile } from "../import/ownFiles";
import type { Reading, ReadingReport, TableReport } from "../import/reading";
import { ROUND_DOUBTS } from "../import/roundDoubts";
import { badLines, badRowsDigest } from "../import/rowNotes";
import type { Settings } from "../models/settings";
import type { InputFile, Sources } from "./project";

/** Drops files, and the answers about them or their sheets. */
export function withoutFiles({ files, answers }: Sources, names: readonly string[]): Sources {
  const gone = new Set(names);
  const tables = Object.entries(answers.tables).filter(
    ([table]) => !possibleFilesOf(table).some((file) => gone.has(file)),
  );
  return {
    files: files.filter(({ name }) => !gone.has(name)),
    answers: { ...answers, tables: Object.fromEntries(tables) },
  };
}

/** A file's own name may hold the bracket that starts a sheet's. */
function possibleFilesOf(table: string): string[] {
  return [table, ...Array.from(table.matchAll(/ \[/g), ({ index }) => table.slice(0, index))];
}

/** Leaves out some tables of one file, and keeps its others. A file with no table left in use is dropped. */
export function withoutTables(
  sources: Sources,
  gone: readonly TableReport[],
  { tables }: ReadingReport,
): Sources {
  const [{ file }] = gone;
  const isKept = (table: TableReport): boolean => table.used && !gone.some(({ name }) => name === table.name);
  if (!tables.some((table) => table.file === file && isKept(table))) return withoutFiles(sources, [file]);
  const names = gone.map(({ name }) => name);
  return withAnswerFor(sources, names, { leaveOut: true });
}

/** Gives one answer for each of some tables. */
export function withAnswerFor(
  { files, answers }: Sources,
  tables: readonly string[],
  answer: TableAnswers,
): Sources {
  const said = Object.fromEntries(tables.map((name) => [name, answer]));
  return { files, answers: mergeAnswers(answers, { ...NO_ANSWERS, tables: said }) };
}

export interface Replacement {
  readonly file: InputFile;
  readonly sheets: readonly (string | null)[];
}

/**
 * Puts files in the place of `table`. If one is a new version of its whole workbook or zip, the other tables that it
 * holds go too, or they would count twice. Those that were left out stay out.
 */
export function withTableReplaced(
  sources: Sources,
  table: TableReport,
  replacements: readonly Replacement[],
  report: ReadingReport,
): Sources {
  const renewed = replacements.map((replacement) => renewedBy(replacement, table, report));
  const kept = withoutTables(sources, [table, ...renewed.flat().map(({ old }) => old)], report);
  const added = replacements.map(({ file }) => file);
  const replaced = withLaterFiles(kept, added);
  const isOut = (old: TableReport): boolean =>
    old.name !== table.name && answersFor(sources.answers, old.file, old.sheet).leaveOut === true;
  const stayOut = replaced.files
    .slice(kept.files.length)
    .flatMap(({ name }, i) =>
      renewed[i].flatMap(({ old, sheet }) => (isOut(old) ? tableName(name, sheet) : [])),
    );
  return withAnswerFor(replaced, stayOut, { leaveOut: true });
}

/** The loaded tables that come again, each with its sheet in the new file. That must have the sheet of `table`, or its workbook's name. */
function renewedBy(
  { file, sheets }: Replacement,
  table: TableReport,
  { tables }: ReadingReport,
): { old: TableReport; sheet: string }[] {
  const pathOf = (each: TableReport): string => `/${each.file}/${each.sheet ?? ""}`;
  const own = pathOf(table);
  const twin = sheets.find((sheet) => sheet !== null && own.endsWith(`/${sheet}`));
  const namesake = own.lastIndexOf(`/${file.name}/`);
  if (!twin && namesake < 0) return [];
  const folder = own.slice(0, twin ? -twin.length : namesake + file.name.length + 2);
  const incoming = new Set(sheets);
  return tables.flatMap((old) => {
    const sheet = pathOf(old).slice(folder.length);
    return old.file === table.file && pathOf(old).startsWith(folder) && incoming.has(sheet)
      ? { old, sheet }
      : [];
  });
}

/** Renames the files, and updates the answers about each. Duplicate names are numbered. */
export function withNames({ files, answers }: Sources, nameFor: (name: string) => string): Sources {
  const wanted = files.map((file) => ({ ...file, name: nameFor(file.name) }));
  const renamed = withFiles({ files: [], answers }, wanted).files;
  const newNames = new Map<string, string[]>();
  files.forEach(({ name }, place) =>
    newNames.set(name, [...(newNames.get(name) ?? []), renamed[place].name]),
  );
  // The answers keep their order, which affects the fingerprint.
  const tables = Object.entries(answers.tables).flatMap(([table, said]) => {
    const names = possibleFilesOf(table).flatMap(
      (file) => newNames.get(file)?.map((name) => name + table.slice(file.length)) ?? [],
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
  const taken = new Set(sources.files.map(({ name }) => name));
  const lastCopies = new Map<string, number>();
  const named = added.map((file) => {
    const copy = freeCopy(file.name, taken, lastCopies.get(file.name));
    const name = numberedName(file.name, copy);
    lastCopies.set(file.name, copy);
    taken.add(name);
    return { ...file, name };
  });
  return { ...sources, files: [...sources.files, ...named] };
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

/** The sheets that were left out of a file stay out of its new version. */
export function withoutNamesakes(sources: Sources, added: readonly InputFile[]): Sources {
  const names = added.map(({ name }) => name);
  const whole = new Set(names);
  const stayOut = Object.entries(sources.answers.tables).flatMap(([table, { leaveOut }]) =>
    leaveOut && !whole.has(table) ? table : [],
  );
  return withAnswerFor(withoutFiles(sources, names), stayOut, { leaveOut: true });
}

/**
 * The answers under which `offered` must be read again, if its reading has stopped at something that the user need
 * not be asked: a chosen currency whose files have gone, or bad rows that are all skipped in the loaded files too.
 */
export function evidentAnswers(
  { files, answers }: Sources,
  reading: Exclude<Reading, { status: "read" }>,
  loaded: { readonly files: readonly InputFile[]; readonly tables: readonly TableReport[] },
): Answers | null {
  if (reading.status === "refused") {
    const { currency, ...rest } = answers;
    return currency && reading.problem.code === "currencyAbsent" ? rest : null;
  }
  const blobOf = (among: readonly InputFile[], { file }: TableReport): Blob | undefined =>
    among.find(({ name }) => name === file)?.blob;
  const evident = reading.questions.flatMap((question) => {
    if (question.code !== "badRows") return [];
    const [before, now] = [loaded, reading.report].map(({ tables }) =>
      tables.find(({ name }) => name === question.table),
    );
    if (!before || !now || blobOf(loaded.files, before) !== blobOf(files, now)) return [];
    const skipped = new Set(badLines(before.notes));
    const isSkipped = badLines(now.notes).every((line) => skipped.has(line));
    return isSkipped ? [[question.table, { skipBadRows: question.digest }] as const] : [];
  });
  return evident.length > 0
    ? mergeAnswers(answers, { ...NO_ANSWERS, tables: Object.fromEntries(evident) })
    : null;
}

export const CONFLICT_REASONS = ["sample", "namesake", "results"] as const;

/** Why the file `name` may not be meant to add to the loaded ones. */
export interface FileConflict {
  readonly reason: (typeof CONFLICT_REASONS)[number];
  readonly name: string;
}

export function conflictOf(sources: Sources, added: readonly InputFile[]): FileConflict | null {
  if (sources.files.length === 0) return null;
  if (sources.files.every((file) => file.fictional)) return { reason: "sample", name: added[0].name };
  const results = added.find(({ name }) => isResultFile(name));
  if (results) return { reason: "results", name: results.name };
  const loaded = new Set(sources.files.map(({ name }) => name));
  const sameName = added.find(({ name }) => loaded.has(name));
  return sameName ? { reason: "namesake", name: sameName.name } : null;
}

export function freeName(wanted: string, files: readonly InputFile[]): string {
  return numberedName(wanted, freeCopy(wanted, new Set(files.map(({ name }) => name))));
}

function freeCopy(name: string, taken: ReadonlySet<string>, first = 1): number {
  let copy = first;
  while (taken.has(numberedName(name, copy))) copy++;
  return copy;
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
