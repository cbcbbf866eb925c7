import { isRemaindersFile } from "../ownFiles";
import { lacksThirdDecimal, markByMinorUnit } from "../rows/minorUnit";
import { LIKELY_HOME_CURRENCY, namedCurrency, UNNAMED_CURRENCY } from "../values/currencies";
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
  { checkDates, everyTable, currency }: Answers,
  hasExchangeRates: boolean,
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

  const questions = homeCurrencyQuestion(read, hasExchangeRates ? undefined : currency);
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

/** Blanks can wait while another currency is cleared, unless that one is likely to be theirs. */
function homeCurrencyQuestion({ source, tally }: ReadTable, cleared: string | undefined): Question[] {
  const { currencies, firstBlankCurrency: line } = tally;
  if (line === null || !currencies.has(UNNAMED_CURRENCY)) return [];
  if (cleared && namedCurrency(cleared) !== LIKELY_HOME_CURRENCY) return [];
  const named = [...currencies].filter((currency) => currency !== UNNAMED_CURRENCY).sort();
  return [{ code: "homeCurrency", table: source.name, line, currencies: named }];
}

export function decimalQuestion(read: ReadTable): Question | null {
  const { source, layout, tally } = read;
  const [point, comma, either] = ([".", ",", "either"] as const).map((mark) => tally.evidence.get(mark));
  const table = source.name;
  if (point && comma)
    return { code: "mixedDecimals", table, ...point, otherLine: comma.line, other: comma.value };
  if (!either || point || comma) return null;
  const hasThirdDecimal = tally.money.decimals === 3;
  const isOpen = markByMinorUnit(read, tally)
    ? hasThirdDecimal
    : layout.grid.separator !== "," ||
      (/\d\.\d/.test(either.value) &&
        lacksThirdDecimal(read, [...tally.currencies]) &&
        !isRemaindersFile(source.sheet ?? source.file));
  return isOpen ? { code: "decimal", table, ...either } : null;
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
