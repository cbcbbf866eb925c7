import type { Answers } from "../answers";
import type { ReadTable } from "../entries/readTable";
import { encodingQuestion } from "../layout/inputTable";
import type { Question } from "../messages";
import { badRowsDigest, fateOf, rowNoteAt, type RowNote, type RowNotes, type RowReason } from "../rowNotes";
import { orderShown } from "../rows/dateColumn";

const BAD_ROWS_SHOWN = 10;
const NEGATIVES: RowReason[] = ["negativeSkipped", "negativeCellSkipped"];

export function tableQuestions(
  read: ReadTable,
  notes: RowNotes,
  { checkDates, everyTable }: Answers,
): Question[] {
  const { source, answers, tally } = read;
  const table = source.name;
  const aboutMark = answers.decimal ? null : decimalQuestion(read);
  const aboutForm =
    encodingQuestion(source, answers) ??
    aboutMark ??
    (checkDates && !answers.dates ? dateOrderQuestion(read) : null);
  // The other findings were made under an encoding, a mark or an order that may be wrong.
  if (aboutForm) return [aboutForm];

  const questions: Question[] = [];
  const negatives = NEGATIVES.map((reason) => tally.byReason.get(reason)).find(Boolean);
  if (negatives && !answers.negative)
    questions.push({
      code: "negative",
      table,
      count: negatives.count,
      line: negatives.first.line,
      value: negatives.first.value,
    });
  const { skipBadRows } = answers;
  if (tally.rejected === 0 || skipBadRows === true || (skipBadRows && everyTable.skipBadRows))
    return questions;
  const digest = badRowsDigest(notes);
  if (digest !== skipBadRows)
    questions.push({ code: "badRows", table, count: tally.rejected, first: firstBadRows(notes), digest });
  return questions;
}

export function decimalQuestion({ source, layout, tally }: ReadTable): Question | null {
  const [point, comma, either] = ([".", ",", "either"] as const).map((mark) => tally.evidence.get(mark));
  const table = source.name;
  if (point && comma)
    return { code: "mixedDecimals", table, ...point, otherLine: comma.line, other: comma.value };
  return either && !point && !comma && layout.grid.separator !== ","
    ? { code: "decimal", table, ...either }
    : null;
}

function dateOrderQuestion({ source, layout, tally }: ReadTable): Question | null {
  for (const [field, evidence] of tally.dateEvidence) {
    const isMixed = evidence.has("dmy") && evidence.has("mdy");
    const example = evidence.get(isMixed ? "mdy" : "either");
    const header = layout.headers[layout.columns[field] ?? 0];
    if (example && !orderShown(evidence))
      return { code: "dateOrder", table: source.name, header, isMixed, ...example };
  }
  return null;
}

function firstBadRows(notes: RowNotes): RowNote[] {
  const first: RowNote[] = [];
  for (let i = 0; i < notes.line.length && first.length < BAD_ROWS_SHOWN; i++) {
    const note = rowNoteAt(notes, i);
    if (fateOf(note.reason) === "rejected") first.push(note);
  }
  return first;
}
