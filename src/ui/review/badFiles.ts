import type { Question } from "../../import/messages";
import type { Sources } from "../../project/project";
import { withAnswerFor, withoutFiles } from "../../project/sources";
import type { PendingFiles } from "../state/round";

export type BadFile = Extract<Question, { code: "badFile" }>;

export function badFilesIn({ reading }: PendingFiles): BadFile[] {
  return reading?.status === "question" ? reading.questions.filter((asked) => asked.code === "badFile") : [];
}

/** Not if nothing good has come with them, or if they were to replace a file, which would then be lost. */
export function canGoOnWithout(
  bad: readonly BadFile[],
  { sources, reading }: PendingFiles,
  loaded: Sources,
): boolean {
  const blobs = new Set(sources.files.map(({ blob }) => blob));
  const old = new Set(loaded.files.filter(({ blob }) => blobs.has(blob)).map(({ name }) => name));
  const names = new Set(bad.map(({ table }) => table));
  const tables = reading?.status === "question" ? reading.report.tables : [];
  const replaces = loaded.files.some(
    ({ name, fictional }) => !fictional && !old.has(name) && names.has(name),
  );
  return !replaces && tables.some(({ name, file }) => !old.has(file) && !names.has(name));
}

/** A whole file is dropped, so that it is not saved with the round. One in a zip is skipped until it is mended. */
export function withoutBadFiles(sources: Sources, bad: readonly BadFile[]): Sources {
  const tables = bad.map(({ table }) => table);
  return withoutFiles(withAnswerFor(sources, tables, { skipBadFile: true }), tables);
}
