import { mergeAnswers, NO_ANSWERS, type TableAnswers } from "../../import/answers";
import type { RowDoubt, RowDoubtCode } from "../../import/doubts";
import { readFiles } from "../../import/readFiles";
import { rowNoteAt, type RowReason } from "../../import/rowNotes";
import type { Sources } from "../../project/project";

export interface DoubtedRow {
  readonly line: number;
  readonly text: string;
}

const MOST_ROWS = 100;

/** The answer that sets the rows aside, and the reason that their notes then give. */
const SETTING_ASIDE: Record<RowDoubtCode, [TableAnswers, RowReason]> = {
  hidden: [{ hidden: "skip" }, "hiddenRow"],
  status: [{ status: "skip" }, "paidOrVoid"],
  partlyPaid: [{ partlyPaid: "skip" }, "partlyPaid"],
  side: [{ side: "skip" }, "otherSide"],
  repeatedInvoices: [{ repeatedInvoices: "once" }, "repeatedInvoice"],
  splitAmounts: [{ splitAmounts: "skip" }, "splitAmount"],
};

/** The first rows that a doubt is about. A preview is too short to hold them, so a trial reading sets them aside. */
export async function doubtedRows({ files, answers }: Sources, doubt: RowDoubt): Promise<DoubtedRow[]> {
  const [answer, reason] = SETTING_ASIDE[doubt.code];
  const trial = mergeAnswers(answers, { ...NO_ANSWERS, tables: { [doubt.table]: answer } });
  const reading = await readFiles(files, trial, () => undefined);
  const table =
    reading.status !== "refused" && reading.report.tables.find(({ name }) => name === doubt.table);
  if (!table) return [];
  const rows: DoubtedRow[] = [];
  for (let index = 0; index < table.notes.line.length && rows.length < MOST_ROWS; index++) {
    const note = rowNoteAt(table.notes, index);
    if (note.reason !== reason) continue;
    const cells = table.preview.find(({ line }) => line === note.line)?.cells;
    rows.push({ line: note.line, text: cells?.filter(Boolean).join(" | ") ?? note.value });
  }
  return rows;
}
