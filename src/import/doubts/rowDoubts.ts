import { excerpt, rawText } from "../grid";
import type { SetAsideReason } from "../rowNotes";
import type { RowReader, WhyNotTaken } from "../validate/readers/rowReader";
import type { Row } from "../validate/row";
import type { RowDoubtCode } from "./doubt";
import { rowSigns, type RowSign } from "./rowSigns";

/** The rows of one table that raise one doubt. */
export interface DoubtedRows {
  count: number;
  units: number;
  readonly column: number | null;
  /** Of the first row. */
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
  if (signs.length === 0) return () => reader.read();
  const { answers } = row.table;
  const { tally } = row;

  return () => {
    let open: RowSign[] | null = null;
    for (const sign of signs) {
      if (!sign.isShown()) continue;
      const answer = answers[sign.code];
      if (answer === "skip" || answer === "once") {
        row.passOver(reader.amounts);
        return REASONS[sign.code];
      }
      if (answer === "reverse") row.turnRound(sign.column ?? undefined);
      else if (answer === undefined) (open ??= []).push(sign);
    }
    const before = tally.total;
    const whyNot = reader.read();
    if (open && !whyNot && row.isTaken) for (const sign of open) count(row, sign, tally.total - before);
    return whyNot;
  };
}

function count({ tally, line, cells }: Row, sign: RowSign, units: number): void {
  const { code, column } = sign;
  const value =
    column === null || code === "splitAmounts" ? cells.map(rawText).join(",") : rawText(cells[column]);
  const rows = tally.doubted.get(code) ?? { count: 0, units: 0, column, line, value: excerpt(value.trim()) };
  rows.count++;
  rows.units += sign.atStake?.() ?? units;
  tally.doubted.set(code, rows);
}
