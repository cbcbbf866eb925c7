import { create } from "zustand";
import {
  mergeAnswers,
  NO_ANSWERS,
  type Answers,
  type ROW_ANSWERS,
  type TableAnswers,
} from "../../import/answers";
import { withSettlement } from "../../project/currencies";
import { offerSources } from "../state/files";
import { loadedSources, useRound } from "../state/round";

export type RowAnswer = (typeof ROW_ANSWERS)[number];

/** The name of the table that the review shows. */
export const useReviewedTable = create<string | null>(() => null);

/** Turns from the doubts or the owners to one of the pending tables. */
export function inspectTable(table: string): void {
  useReviewedTable.setState(table, true);
  useRound.setState(({ pendingFiles }) => ({
    pendingFiles: pendingFiles && { ...pendingFiles, preview: true },
  }));
}

/** Reads the pending files with more answers, and loads them if nothing is left to ask. */
export function submitAnswers(added: Partial<Answers>): void {
  const { pendingFiles } = useRound.getState();
  if (!pendingFiles) return;
  const { files, answers } = pendingFiles.sources;
  offerSources({ files, answers: mergeAnswers(answers, { ...NO_ANSWERS, ...added }) });
}

/** Says what a line is, or with null takes that back. */
export function correctRow(
  table: string,
  answers: TableAnswers,
  line: number,
  answer: RowAnswer | null,
): void {
  const rows = Object.entries(answers.rows ?? {}).filter(([other]) => other !== String(line));
  if (answer) rows.push([String(line), answer]);
  answerFor(table, { rows: rows.length > 0 ? Object.fromEntries(rows) : undefined });
}

/** Opens the review of files that are loaded already. */
export function openReview(table: string): void {
  useReviewedTable.setState(table, true);
  offerSources(loadedSources(), { preview: true });
}

/** Reads the pending files again with other answers. Nothing is loaded until the user says so. */
export function changeAnswers(change: (answers: Answers) => Partial<Answers>): void {
  const { pendingFiles } = useRound.getState();
  if (!pendingFiles) return;
  const { files, answers } = pendingFiles.sources;
  offerSources({ files, answers: { ...answers, ...change(answers) } }, { preview: true });
}

/** What is loaded already keeps its meaning. */
export function chooseCurrency(currency: string): void {
  const { report } = useRound.getState();
  changeAnswers((answers) =>
    report?.unit.currency ? withSettlement(answers, report, currency) : { currency },
  );
}

export function answerFor(table: string, change: TableAnswers): void {
  useReviewedTable.setState(table, true);
  changeAnswers(({ tables }) => ({ tables: { ...tables, [table]: { ...tables[table], ...change } } }));
}
