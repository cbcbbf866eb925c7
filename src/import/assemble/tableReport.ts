import { formatUnits } from "../../ledger/money";
import { unitOf } from "../map/headers";
import { spareColumns } from "../map/layout";
import type { Notice, Question } from "../messages";
import type { TableReport } from "../reading";
import { fateOf, rowNoteAt, type RowNote, type RowNotes, type RowReason } from "../rowNotes";
import { MONEY_FIELDS } from "../tables";
import { previewCells } from "../validate/row";
import type { Habits, Table } from "../validate/table";
import { Tally } from "../validate/tally";

/** A table with what a pass found in it. */
export interface ReadTable extends Table {
  readonly tally: Tally;
  readonly habits: Habits;
}

const BAD_ROWS_SHOWN = 10;
const UNREMARKABLE: RowReason[] = ["blank", "header"];
const NEGATIVES: RowReason[] = ["negativeSkipped", "negativeCellSkipped"];

/** `decimals` is null when the table's amounts cannot be added up. */
export function tableReport(
  { source, layout, answers }: Table,
  read: ReadTable | undefined,
  decimals: number | null,
): TableReport {
  const { name, file, sheet, encoding } = source;
  const { kind, headerLine, headers, columns, grid } = layout;
  const tally = read?.tally ?? new Tally();
  const { accepted, setAside, rejected } = tally;
  const hasTotal =
    read &&
    decimals !== null &&
    Number.isFinite(tally.total) &&
    ["debts", "matrix", "ledger", "goods"].includes(kind);
  const rawRows = grid.head
    .slice(0, 40)
    .map(({ line, cells }) => ({ line, cells: previewCells(cells), numbers: {}, reason: null }));
  return {
    ...{ name, file, sheet, kind, encoding, headerLine, headers, columns, accepted, setAside, rejected },
    used: read !== undefined,
    separator: grid.separator,
    decimal: answers.decimal ?? (read && decimalQuestion(read) ? null : (read?.habits.mark ?? ".")),
    total: hasTotal ? formatUnits(BigInt(tally.total), decimals) : null,
    notes: tally.takeNotes(),
    preview: read ? tally.preview : rawRows,
  };
}

export function tableQuestions(read: ReadTable, notes: RowNotes): Question[] {
  const { source, answers, tally } = read;
  const table = source.name;
  const aboutMark = answers.decimal ? null : decimalQuestion(read);
  // The other findings were made under a mark that may be wrong.
  if (aboutMark) return [aboutMark];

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
  if (tally.rejected > 0 && !answers.skipBadRows)
    questions.push({ code: "badRows", table, count: tally.rejected, first: firstBadRows(notes) });
  return questions;
}

function decimalQuestion({ source, layout, tally }: ReadTable): Question | null {
  const [point, comma, either] = ([".", ",", "either"] as const).map((mark) => tally.evidence.get(mark));
  const table = source.name;
  if (point && comma)
    return { code: "mixedDecimals", table, ...point, otherLine: comma.line, other: comma.value };
  return either && !point && !comma && layout.grid.separator !== ","
    ? { code: "decimal", table, ...either }
    : null;
}

function firstBadRows(notes: RowNotes): RowNote[] {
  const first: RowNote[] = [];
  for (let i = 0; i < notes.line.length && first.length < BAD_ROWS_SHOWN; i++) {
    const note = rowNoteAt(notes, i);
    if (fateOf(note.reason) === "rejected") first.push(note);
  }
  return first;
}

export function tableNotices(read: ReadTable): Notice[] {
  const { source, layout, answers, tally } = read;
  const { name: table, encoding } = source;
  const notices = [...tally.notices];
  if (encoding && !encoding.startsWith("utf") && !answers.encoding)
    notices.push({ code: "encodingGuessed", table, encoding });
  if (layout.remembered) notices.push({ code: "mappingRemembered", table });

  const either = tally.evidence.get("either");
  if (either && tally.evidence.size === 1 && !answers.decimal)
    notices.push({ code: "pointAssumed", table, ...either });
  const unit = moneyHeaders(read).find((header) => unitOf(header).scale !== 1);
  if (unit) notices.push({ code: "scaledUnit", table, header: unit });

  const { carried, ignored } = spareColumns(layout);
  for (const [code, columns] of [
    ["columnsCarried", carried],
    ["columnsIgnored", ignored],
  ] as const)
    if (columns.length > 0)
      notices.push({ code, table, headers: columns.map((column) => layout.headers[column]) });

  for (const [reason, { count, first }] of tally.byReason)
    if (!UNREMARKABLE.includes(reason))
      notices.push({ code: "rows", table, reason, count, line: first.line, value: first.value });
  return notices;
}

export function moneyHeaders({ layout }: Table): string[] {
  return MONEY_FIELDS.flatMap((field) => layout.columns[field] ?? []).map((column) => layout.headers[column]);
}
