// Which accounts a report covers, and up to which day, as its title says.

import { type Day, dayOf, endOfMonth, NO_DAY } from "../../ledger/dates";
import { readDate } from "../values/dates";

const ACCOUNTS = /по сч[её]т(?:у|ам)[\s№]*((?:\d\d(?:\.[\dА-ЯAB]{1,3})*(?:\s*[,;и]\s*)?)+)/i;

export function accountsIn(lines: readonly string[]): string[] {
  const listed = lines.map((text) => ACCOUNTS.exec(text)?.[1]).find(Boolean) ?? "";
  return listed.toUpperCase().match(/\d\d(?:\.[\dА-ЯAB]{1,3})*/g) ?? [];
}

/** The words before a period or a day. The day on which a report was printed has others. */
const PERIOD = /(?:^|\s)(?:за|на|период:?|as (?:of|at):?|for the \w+ ended|period:?)\s+(.+)$/iu;
const RANGE = /\s(?:[-–—]|по|to)\s|(?<=\.\d{4})[-–—]/i;
const PART_OF_YEAR =
  /^(?:([1-4]|I{1,3}|IV)(?:-?[йе])? (кв|полугод)\p{L}*\.? |(\d\d?) месяц\p{L}* )?(\d{4})(?!\S*\d)/iu;
const ROMAN = ["I", "II", "III", "IV"];

export function reportDate(lines: readonly string[]): Day {
  for (const text of lines) {
    const end = PERIOD.exec(text)?.[1].split(RANGE).at(-1);
    const day = end ? lastDayOf(end.trim()) : NO_DAY;
    if (day > 0) return day;
  }
  return NO_DAY;
}

/** Of a day, a month, a quarter or a year. */
function lastDayOf(period: string): Day {
  const { dmy, mdy } = readDate(period);
  // Where the order of day and month is open, so is the day.
  if (dmy > 0 || mdy > 0) return Math.min(dmy, mdy) < 0 || dmy === mdy ? Math.max(dmy, mdy) : NO_DAY;
  const month = readDate(`1 ${period}`).dmy;
  if (month > 0) return endOfMonth(month);
  const found = PART_OF_YEAR.exec(period);
  if (!found) return NO_DAY;
  const [, ordinal = "", part = "", months = "12", year] = found;
  const place = Number(ordinal) || ROMAN.indexOf(ordinal.toUpperCase()) + 1;
  const lastMonth = part ? place * (/кв/i.test(part) ? 3 : 6) : Number(months);
  const first = dayOf(Number(year), lastMonth, 1);
  return first > 0 ? endOfMonth(first) : NO_DAY;
}
