/** A calendar day as the number YYYYMMDD. It sorts as a day does, and no time zone can move it. */
export type Day = number;

export const NO_DAY: Day = 0;
/** The cell holds no real date, or one whose order of day and month is not known. */
export const UNCLEAR_DAY: Day = -1;

const DAY_MS = 86_400_000;
const SERIAL_ZERO = Date.UTC(1899, 11, 30);
const [FIRST_YEAR, LAST_YEAR] = [1900, 9999];

/** `UNCLEAR_DAY` for a date that does not exist. */
export function dayOf(year: number, month: number, date: number): Day {
  const exists =
    year >= FIRST_YEAR &&
    year <= LAST_YEAR &&
    month >= 1 &&
    month <= 12 &&
    date >= 1 &&
    date <= daysIn(year, month);
  return exists ? year * 10_000 + month * 100 + date : UNCLEAR_DAY;
}

export function isDay(day: number): boolean {
  return dayOf(...partsOf(day)) === day && day > 0;
}

/** Reads `YYYY-MM-DD`. Empty text is `NO_DAY`. */
export function parseIsoDate(text: string): Day {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!parts) return text === "" ? NO_DAY : UNCLEAR_DAY;
  return dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

/** `YYYY-MM-DD`, or empty for what is no day. */
export function isoDate(day: Day): string {
  if (!(day > 0)) return "";
  const digits = String(day);
  return `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`;
}

/** The same date some months earlier, or the last day of that month if it is shorter. */
export function monthsBefore(day: Day, months: number): Day {
  const [year, month, date] = partsOf(day);
  const count = Math.max(FIRST_YEAR * 12, year * 12 + month - 1 - months);
  const [thenYear, thenMonth] = [Math.floor(count / 12), (count % 12) + 1];
  return dayOf(thenYear, thenMonth, Math.min(date, daysIn(thenYear, thenMonth)));
}

export function endOfMonth(day: Day): Day {
  const [year, month] = partsOf(day);
  return dayOf(year, month, daysIn(year, month));
}

/** The same date in the next month. The last day of a month gives the last day of the next. */
export function monthLater(day: Day): Day {
  const later = monthsBefore(day, -1);
  return day === endOfMonth(day) ? endOfMonth(later) : later;
}

/** A spreadsheet's number for a day. It holds from March 1900. */
export function serialOf(day: Day): number {
  const [year, month, date] = partsOf(day);
  return (Date.UTC(year, month - 1, date) - SERIAL_ZERO) / DAY_MS;
}

export function dayOfSerial(serial: number): Day {
  const date = new Date(SERIAL_ZERO + Math.floor(serial) * DAY_MS);
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

function partsOf(day: Day): [year: number, month: number, date: number] {
  return [Math.floor(day / 10_000), Math.floor(day / 100) % 100, day % 100];
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
