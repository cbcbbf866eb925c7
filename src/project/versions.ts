// Tables that are two versions of one: which to ask about, and what comes of replacing one with the other.

import { answersFor, type TableAnswers } from "../import/answers";
import type { ReadingReport, TableReport } from "../import/reading";
import type { Versions } from "../import/trail";
import { groupBy } from "../ledger/grouping";
import type { Sources } from "./project";
import { withAnswerFor, withoutTables } from "./sources";

/** Which of two versions. */
export type Version = "earlier" | "later";

/**
 * Those that raise a doubt, and those that meet for the first time. A new version that drops the oldest rows and adds
 * newer ones raises none, but beside the loaded one it would keep the dropped rows in the round.
 */
export function versionsToAsk(offered: Sources, report: ReadingReport, loaded: Sources): Versions[] {
  const tables = tablesByName(report);
  const isLoaded = isLoadedAmong(offered, loaded);
  const isInUse = (table: TableReport): boolean => isLoaded(table) && !saidOf(table, loaded).leaveOut;
  const doubted = new Set(
    report.doubts.flatMap((doubt) =>
      doubt.code === "versions" || doubt.code === "missingInvoices" ? `${doubt.other}\n${doubt.table}` : [],
    ),
  );
  return report.versions.filter(({ earlier, later, areWhole, changes }) => {
    if (doubted.has(`${earlier}\n${later}`) || doubted.has(`${later}\n${earlier}`)) return true;
    const [one, other] = [tables.get(earlier), tables.get(later)];
    if (!one || !other || !areWhole || changes.length === 0 || saidOf(other, offered).versions) return false;
    const isTakenBack = isLoaded(other) && saidOf(other, loaded).versions !== undefined;
    return isTakenBack || isInUse(one) !== isInUse(other);
  });
}

/** Keeps one version of each pair, and takes the other out of the round. */
export function withVersionKept(
  offered: Sources,
  report: ReadingReport,
  loaded: Sources,
  pairs: readonly Versions[],
  kept: Version,
): Sources {
  const names = new Set(pairs.map(({ earlier, later }) => (kept === "later" ? earlier : later)));
  const gone = report.tables.filter(({ name }) => names.has(name));
  const stayOut = kept === "later" ? removedBefore(offered, report, loaded, pairs) : [];
  return groupBy(gone, ({ file }) => file).reduce(
    (sources, tables) => withoutTables(sources, tables, report),
    withAnswerFor(offered, stayOut, { leaveOut: true }),
  );
}

/** The sheets that the user has removed from a workbook or a zip, and that its new version brings again. */
function removedBefore(
  offered: Sources,
  report: ReadingReport,
  loaded: Sources,
  pairs: readonly Versions[],
): string[] {
  const tables = tablesByName(report);
  const isLoaded = isLoadedAmong(offered, loaded);
  const renewed = new Map<string, string>();
  for (const { earlier, later } of pairs) {
    const [old, fresh] = [tables.get(earlier), tables.get(later)];
    if (old && fresh && old.sheet === fresh.sheet && !isLoaded(fresh)) renewed.set(fresh.file, old.file);
  }
  // Such a sheet has a question of its own.
  const compared = new Set(report.versions.map(({ later }) => later));
  return report.tables.flatMap(({ name, file, sheet }) => {
    const old = renewed.get(file);
    return old && !compared.has(name) && answersFor(loaded.answers, old, sheet).leaveOut ? name : [];
  });
}

function tablesByName({ tables }: ReadingReport): Map<string, TableReport> {
  return new Map(tables.map((table) => [table.name, table]));
}

/** A name may have passed to another file. */
function isLoadedAmong(offered: Sources, loaded: Sources): (table: TableReport) => boolean {
  const blobs = new Set(loaded.files.map(({ blob }) => blob));
  const names = new Set(offered.files.flatMap(({ name, blob }) => (blobs.has(blob) ? name : [])));
  return ({ file }) => names.has(file);
}

function saidOf({ file, sheet }: TableReport, { answers }: Sources): TableAnswers {
  return answersFor(answers, file, sheet);
}
