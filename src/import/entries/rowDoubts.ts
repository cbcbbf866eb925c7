import { excerpt, rawText } from "../grid";
import type { SetAsideReason } from "../rowNotes";
import { Row } from "../rows/row";
import { type RowDoubtCode, SAFE_ANSWERS } from "../doubts";
import { rowSigns, type RowSign } from "../rows/rowSigns";
import { entriesOf, type RowEntries } from "./rowEntries";
import type { RowReader } from "./rowReader";

const REASONS: Record<RowDoubtCode, SetAsideReason> = {
  hidden: "hiddenRow",
  status: "paidOrVoid",
  side: "otherSide",
  repeatedInvoices: "repeatedInvoice",
  splitAmounts: "splitAmount",
};

/** Reads a row of data as the answers to doubts say, and tallies the doubts that have none. */
export function withDoubts(row: Row, read: RowReader): RowReader {
  const { table, settings, tally } = row;
  const signs = rowSigns(row);
  if (signs.length === 0) return read;
  let aside: RowEntries | undefined;

  /** A row that takes the safe answer is still read, apart, to tell how much was left out. */
  function countAside(sign: RowSign): void {
    aside ??= entriesOf(new Row(table, { ...settings, currency: undefined }));
    const twin = aside.row.follow(row);
    const before = twin.tally.total;
    aside.read();
    count(row, sign, twin.tally.total - before, twin.figures.currency.found, sign.isCertain?.() ?? false);
    tally.hasAmounts ||= twin.tally.hasAmounts;
  }

  return () => {
    let open: RowSign[] | null = null;
    for (const sign of signs) {
      if (!sign.isShown()) continue;
      const answer = table.answers[sign.code] ?? SAFE_ANSWERS[sign.code];
      if (answer === "skip" || answer === "once") {
        if (!table.answers[sign.code]) countAside(sign);
        row.figures.passOver();
        return REASONS[sign.code];
      }
      if (answer === "reverse") row.turnRound(sign.column ?? undefined);
      else if (answer === undefined) (open ??= []).push(sign);
    }
    const before = tally.total;
    const whyNot = read();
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
