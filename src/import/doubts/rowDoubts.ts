import { excerpt, rawText } from "../grid";
import type { SetAsideReason } from "../rowNotes";
import { asideReader } from "../validate/asideReaders";
import type { RowReader, WhyNotTaken } from "../validate/readers/rowReader";
import type { Row } from "../validate/row";
import type { RowDoubtCode } from "./doubt";
import { endedRowRecorder } from "./endedRows";
import { rowSigns, type RowSign } from "./rowSigns";

/** The rows of one table that raise one doubt. */
export interface DoubtedRows {
  count: number;
  /** By currency, where the rows name one. */
  readonly units: Map<string | null, number>;
  /** The rows have taken the safe answer, and none of them could mean anything else. */
  readonly isSettled: boolean;
  /** Of the first row, or of the first that is not settled. */
  readonly column: number | null;
  readonly line: number;
  readonly value: string;
}

const REASONS: Record<RowDoubtCode, SetAsideReason> = {
  hidden: "hiddenRow",
  status: "paidOrVoid",
  side: "otherSide",
  repeatedInvoices: "repeatedInvoice",
  splitAmounts: "splitAmount",
};

/** Reads a row of data as the answers to doubts say, and tallies the doubts that have none. */
export function readingWithDoubts(row: Row, reader: RowReader): () => WhyNotTaken {
  const signs = rowSigns(row, reader);
  const recordEnded = endedRowRecorder(row, reader);
  const read = signs.length > 0 ? readingBySigns(row, reader, signs) : (): WhyNotTaken => reader.read();
  if (!recordEnded) return read;
  return () => {
    const whyNot = read();
    if (whyNot === "paidOrVoid" || whyNot === "zero") recordEnded();
    return whyNot;
  };
}

function readingBySigns(row: Row, reader: RowReader, signs: readonly RowSign[]): () => WhyNotTaken {
  const { answers, rules } = row.table;
  const { tally } = row;
  let readAside: (() => Row) | undefined;
  let unitsAside = 0;

  function countAside(sign: RowSign): void {
    const twin = (readAside ??= asideReader(row, row.builder.scratch()))();
    count(row, sign, twin.tally.total - unitsAside, twin.lastCurrency, sign.isCertain?.() ?? false);
    unitsAside = twin.tally.total;
    tally.hasAmounts ||= twin.tally.hasAmounts;
  }

  return () => {
    let open: RowSign[] | null = null;
    for (const sign of signs) {
      if (!sign.isShown()) continue;
      const answer = answers[sign.code] ?? rules.safeAnswers[sign.code];
      if (answer === "skip" || answer === "once") {
        if (!answers[sign.code]) countAside(sign);
        row.passOver(reader.amounts);
        return REASONS[sign.code];
      }
      if (answer === "reverse") row.turnRound(sign.column ?? undefined);
      else if (answer === undefined) (open ??= []).push(sign);
    }
    const before = tally.total;
    const whyNot = reader.read();
    if (open && !whyNot && row.isTaken)
      for (const sign of open) count(row, sign, sign.atStake?.() ?? tally.total - before, null, false);
    return whyNot;
  };
}

function count(
  { tally, line, cells }: Row,
  { code, column }: RowSign,
  units: number,
  currency: string | null,
  isSettled: boolean,
): void {
  let rows = tally.doubted.get(code);
  if (!rows || (rows.isSettled && !isSettled)) {
    const text =
      column === null || code === "splitAmounts" ? cells.map(rawText).join(",") : rawText(cells[column]);
    rows = { count: 0, units: new Map(), ...rows, isSettled, column, line, value: excerpt(text.trim()) };
    tally.doubted.set(code, rows);
  }
  rows.count++;
  rows.units.set(currency, (rows.units.get(currency) ?? 0) + units);
}
