// The papers behind a region's debts. They follow from each debt's number, so the sample is always the same.
import { dayOfSerial, isoDate, serialOf, type Day } from "../../ledger/dates";
import { inProportion } from "../../ledger/money";
import type { Bilingual, Cell } from "../sampleTables";

export const CUT_OFF: Day = 2026_06_30;

const DAYS_TO_PAY = 30;
const VAT_PERCENT = 22;

/** The document, its date, its due date and its VAT, which only a sale holds. */
export function invoiceCells(
  number: number,
  kopecks: number,
  { isSale, isDue }: { isSale: boolean; isDue: boolean },
): Cell[] {
  // Most debts are a few months late, and some over a year.
  const daysLate = isDue ? Math.round(((number * 37) % 100) ** 2 / 18) : -5 - (number % 20);
  const due = serialOf(CUT_OFF) - daysLate;
  const document: Bilingual = isSale
    ? [`INV-${1000 + number}`, `СФ-${1000 + number}`]
    : [`DEM-${number}`, `ТР-${number}`];
  const vat = isSale ? inProportion(kopecks, VAT_PERCENT, 100 + VAT_PERCENT) / 100 : "";
  return [document, dateCell(due - DAYS_TO_PAY), dateCell(due), vat];
}

function dateCell(serial: number): Bilingual {
  const iso = isoDate(dayOfSerial(serial));
  return [iso, iso.split("-").reverse().join(".")];
}
