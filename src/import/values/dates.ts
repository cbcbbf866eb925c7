import { dayOf, dayOfSerial, NO_DAY, UNCLEAR_DAY, type Day } from "../../ledger/dates";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The day that a text names under each order. Only a date such as 05/07/2026 depends on the order. */
export type DateReadings = Readonly<Record<DateOrder, Day>>;

const MONTHS = [
  "jan(uary)?|янв(ар[ья])?",
  "feb(ruary)?|фев(р(ал[ья])?)?",
  "mar(ch)?|мар(та?)?",
  "apr(il)?|апр(ел[ья])?",
  "may|ма[йя]",
  "june?|июн[ья]?",
  "july?|июл[ья]?",
  "aug(ust)?|авг(уста?)?",
  "sep(t(ember)?)?|сен(т(ябр[ья])?)?",
  "oct(ober)?|окт(ябр[ья])?",
  "nov(ember)?|ноя(б(р[ья])?)?",
  "dec(ember)?|дек(абр[ья])?",
].map((names) => new RegExp(`^(${names})$`));

/** What people and programs write for no date. 1C prints the first day of year 1, or the bare mask. */
const BLANK = /^([-–—./ ]*|0|n\/?a|нет|01\.01\.0001|0001-01-01|00[./]00[./]0000|0000-00-00)$/;
/** How spreadsheets show a date of 0: Excel as 0 January 1900, others as the last days of 1899, a Mac as 1 January 1904. */
const DAY_ZERO =
  /^(00?[-./](0?1|jan|янв)[-./](19)?00|0?1[-./]00?[-./](19)?00|1900-01-00|(3[01][-./]12|12[-./]3[01])[-./]1899|1899-12-3[01]|0?1[-./]0?1[-./]1904|1904-01-01)$/;
const TIME =
  /(t|,? +(at |в )?)\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?( ?(z|utc|gmt|msk|мск))?( ?[+-]\d\d(:?\d\d)?)?$/;
const WORDS_AROUND =
  /^(от|до|(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?|пн|вт|ср|чт|пт|сб|вс),? +| ?(г|года?)\.?$|\.$/g;
const YEAR_FIRST = /^(\d{4})[-./](\d\d?)[-./](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME =
  /^["«]?(?<date>\d\d?)(st|nd|rd|th)?["»]?( of)?[-./ ]*(?<name>\p{L}+)[-./, ]*(?<year>\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(?<name>\p{L}+)[-./ ]*(?<date>\d\d?)(st|nd|rd|th)?[-./, ]+(?<year>\d{4}|\d\d)$/u;
/** The years 1927 to 2119. A smaller number is more likely a count of days. */
const SERIAL = /^([1-7]\d) ?(\d{3})([.,]\d+)?$/;

/** A time of day and its zone are dropped, so the date is the one that is written. */
export function readDate(written: string): DateReadings {
  const text = written.toLowerCase().replace(/\s+/g, " ").trim().replace(TIME, "").replace(WORDS_AROUND, "");
  if (BLANK.test(text) || DAY_ZERO.test(text)) return either(NO_DAY);
  const numbers = YEAR_LAST.exec(text);
  if (!numbers) return either(inOneOrder(text));
  const [first, second, year] = [Number(numbers[1]), Number(numbers[3]), fullYear(numbers[4])];
  const dmy = dayOf(year, second, first);
  return numbers[2] === "." ? either(dmy) : { dmy, mdy: dayOf(year, first, second) };
}

function inOneOrder(text: string): Day {
  const [year, month, date] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return dayOf(Number(year), Number(month), Number(date));
  const serial = SERIAL.exec(text);
  if (serial) return dayOfSerial(Number(serial[1] + serial[2]));
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (!named) return UNCLEAR_DAY;
  return dayOf(
    fullYear(named.year),
    MONTHS.findIndex((names) => names.test(named.name)) + 1,
    Number(named.date),
  );
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

function either(day: Day): DateReadings {
  return { dmy: day, mdy: day };
}

/** Whether a text is a date under some order. */
export function isDateText(text: string): boolean {
  const { dmy, mdy } = readDate(text);
  return dmy > 0 || mdy > 0;
}

const DATE_AFTER_NUMBER = / (?:от|dated|of) (\d.*)$/i;

/** «Реализация 123 от 12.03.2026» is a document with its date. */
export function splitDate(label: string): { document: string; date: Day } {
  const found = DATE_AFTER_NUMBER.exec(label);
  const { dmy, mdy } = readDate(found?.[1] ?? label);
  if (dmy !== mdy || dmy <= 0 || (!found && /^\d+$/.test(label))) return { document: label, date: NO_DAY };
  return { document: label.slice(0, found?.index ?? 0), date: dmy };
}

/** The quick way for the usual forms, 05.07.2026 and 2026-07-05. Null for any other text, and for what may be a date of 0. */
export function plainDate(text: string): Day | null {
  if (text.length !== 10) return null;
  let day = UNCLEAR_DAY;
  if (text[2] === "." && text[5] === ".")
    day = dayOf(digitsIn(text, 6, 10), digitsIn(text, 3, 5), digitsIn(text, 0, 2));
  else if (text[4] === "-" && text[7] === "-")
    day = dayOf(digitsIn(text, 0, 4), digitsIn(text, 5, 7), digitsIn(text, 8, 10));
  return day <= 1904_01_01 ? null : day;
}

function digitsIn(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    number = digit >= 0 && digit <= 9 ? 10 * number + digit : NaN;
  }
  return number;
}
