import { type RowDoubtCode, SAFE_ANSWERS } from "../doubts";
import { excerpt, rawText } from "../grid";
import { takeCurrencyAmount } from "../rows/currencyAmountCell";
import { Row } from "../rows/row";
import type { RowSign } from "../rows/signs/rowSign";
import { rowSigns } from "../rows/signs/rowSigns";
import type { Removal } from "../rows/tally";
import type { SetAsideReason } from "../rowNotes";
import { entriesOf, type RowEntries } from "./rowEntries";
import type { RowReader } from "./rowReader";

const REASONS: Record<RowSign["code"], SetAsideReason & Removal> = {
  hidden: "hiddenRow",
  vatOnAdvances: "vatOnAdvances",
  revised: "revised",
  status: "paidOrVoid",
  partlyPaid: "partlyPaid",
  side: "otherSide",
  repeatedInvoices: "repeatedInvoice",
  splitAmounts: "splitAmount",
};

/** A row that is read apart from the others. */
interface Aside {
  /** In units: what would be owed, and all that the row states. */
  readonly owed: number;
  readonly stated: number;
  readonly currency: string | null;
}

/** Reads a row of data as its signs and the answers to doubts say, and tallies the doubts that have none. */
export function withDoubts(row: Row, read: RowReader): RowReader {
  const { table, settings, tally } = row;
  const signs = rowSigns(row);
  if (signs.length === 0) return read;
  const inCurrency = table.layout.columns.currency_amount;
  const answers = signs.map(({ code }) => {
    if (isCertain(code)) return "skip";
    // The balance after such a row proves which way it runs.
    return code === "side" && table.qualifiers.runningBalance
      ? "reverse"
      : (table.answers[code] ?? SAFE_ANSWERS[code]);
  });
  let aside: RowEntries | undefined;

  function readAside(): Aside {
    aside ??= entriesOf(new Row(table, { ...settings, currency: undefined, overview: undefined }));
    const twin = aside.row.follow(row);
    const [owed, stated] = [twin.tally.total, twin.tally.stated];
    twin.figures.currency.found = null;
    aside.read();
    tally.hasAmounts ||= twin.tally.hasAmounts;
    return {
      owed: twin.tally.total - owed,
      stated: twin.tally.stated - stated,
      currency: twin.figures.currency.found,
    };
  }

  /** A row that is left out is still read, to tell how much goes with it. */
  function leaveOut(sign: RowSign): SetAsideReason {
    const { code } = sign;
    const { owed, stated, currency } = readAside();
    if (stated > 0) tally.remove(REASONS[code], stated, row.line, sign.column, currency);
    if (!isCertain(code) && !table.answers[code])
      count(row, code, sign, owed, currency, sign.isCertain?.() ?? false);
    row.figures.passOver();
    return REASONS[code];
  }

  return () => {
    if (inCurrency !== undefined) takeCurrencyAmount(row, inCurrency);
    let open: Map<RowDoubtCode, RowSign> | null = null;
    for (let at = 0; at < signs.length; at++) {
      const sign = signs[at];
      if (!sign.isShown()) continue;
      const answer = answers[at];
      if (answer === "skip" || answer === "once") return leaveOut(sign);
      if (answer === "reverse") row.turnRound(sign.column ?? undefined);
      else if (answer === undefined && !isCertain(sign.code) && !open?.has(sign.code))
        (open ??= new Map()).set(sign.code, sign);
    }
    const before = tally.total;
    const whyNot = read();
    if (!open || whyNot || row.isRejected) return whyNot;
    // A debt in another currency is carried to the next round, so a doubt about it cannot wait.
    const { owed, currency } = row.isTaken ? { owed: tally.total - before, currency: null } : readAside();
    for (const [code, sign] of open) count(row, code, sign, sign.atStake?.() ?? owed, currency, false);
    return null;
  };
}

function isCertain(code: RowSign["code"]): code is Exclude<RowSign["code"], RowDoubtCode> {
  return code === "vatOnAdvances" || code === "revised";
}

function count(
  { tally, line, cells }: Row,
  code: RowDoubtCode,
  { column }: RowSign,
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
