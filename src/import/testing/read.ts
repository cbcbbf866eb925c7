import { formatTrimmed } from "../../ledger/money";
import { NO_ANSWERS, type Answers, type TableAnswers } from "../answers";
import { readFiles } from "../readFiles";
import type { Reading } from "../reading";
import { rowNoteAt } from "../rowNotes";

type Content = string | Uint8Array | Blob;
export type Files = Content | Record<string, Content>;
export type Said = TableAnswers & Partial<Answers>;

/** Reads one file, named `debts.csv`, or several. Answers about tables apply to all of them. */
export function read(files: Files, said: Said = {}): Promise<Reading> {
  const isOne = typeof files === "string" || files instanceof Uint8Array || files instanceof Blob;
  const blobs = Object.entries(isOne ? { "debts.csv": files } : files).map(([name, content]) => ({
    name,
    blob: content instanceof Blob ? content : new Blob([content as BlobPart]),
  }));
  return readFiles(blobs, { ...NO_ANSWERS, everyTable: said, ...said }, () => {});
}

/** What files that raise no question hold, in forms that are short to assert. */
export async function accepted(files: Files, said?: Said) {
  const reading = await read(files, said);
  if (reading.status !== "read" || reading.input.kind !== "ledger")
    throw new Error(`Not read: ${JSON.stringify({ ...reading, report: undefined })}`);
  const { report } = reading;
  const { ledger } = reading.input;
  const { debtor, creditor, amount } = ledger.debts;
  const { key } = ledger.enterprises;
  return {
    ledger,
    report,
    debts: [...amount].map(
      (units, i) => `${key[debtor[i]]}>${key[creditor[i]]} ${formatTrimmed(units, ledger.decimals)}`,
    ),
    notices: report.notices.map((notice) => (notice.code === "rows" ? notice.reason : notice.code)),
    notes: report.tables
      .flatMap(({ notes }) => [...notes.line].map((_, i) => rowNoteAt(notes, i)))
      .filter(({ reason }) => reason !== "header")
      .map(({ line, reason }) => `${line} ${reason}`),
  };
}

/** The first question, or the problem. */
export async function objection(files: Files, said?: Said) {
  const reading = await read(files, said);
  if (reading.status === "read") throw new Error("The files were read");
  return reading.status === "refused" ? reading.problem : reading.questions[0];
}

/** The debts, with those from books added up by pair, and each doubt as `?code`; or else each question, or the problem. */
export function outcomeOf(reading: Reading): string[] {
  if (reading.status === "refused") return [`refused ${reading.problem.code}`];
  if (reading.status === "question") return reading.questions.map(({ code }) => `asks ${code}`);
  if (reading.input.kind !== "ledger") return [];
  const { debts, enterprises, decimals } = reading.input.ledger;
  const { key } = enterprises;
  const totals = new Map<string, [pair: string, units: number]>();
  debts.amount.forEach((units, i) => {
    const pair = `${key[debts.debtor[i]]}>${key[debts.creditor[i]]}`;
    const id = reading.report.tables[debts.sourceTable?.[i] ?? 0].kind === "ledger" ? pair : String(i);
    totals.set(id, [pair, units + (totals.get(id)?.[1] ?? 0)]);
  });
  return [
    ...[...totals.values()].map(([pair, units]) => `${pair} ${formatTrimmed(units, decimals)}`),
    ...reading.report.doubts.map(({ code }) => `?${code}`),
  ];
}
