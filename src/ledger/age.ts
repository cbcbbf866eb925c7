// How old a debt is, which decides whether it takes part and which of a pair's debts is settled first.
import { NO_DAY, UNCLEAR_DAY, type Day } from "./dates";
import { debtId, type Debts } from "./debts";

/** A blank due date falls back to the document's date. */
export function dueDay({ due, date }: Debts, debt: number): Day {
  return due?.[debt] || (date?.[debt] ?? NO_DAY);
}

export function hasUnclearDates({ due, date }: Debts): boolean {
  return [due, date].some((days) => days?.includes(UNCLEAR_DAY));
}

const AFTER_ALL_DAYS = 100_000_000;

/** Ascends by due date and then by date, with the undated last. It is below 2^53, and so exact. */
export function ageKey(due: Day, date: Day): number {
  const rank = (day: Day): number => (day > 0 ? Math.min(day, AFTER_ALL_DAYS / 2) : AFTER_ALL_DAYS / 2 + 1);
  return rank(due || date) * AFTER_ALL_DAYS + rank(date);
}

/** Orders debts by due date, date, id and row. */
export function oldestFirst(debts: Debts): (one: number, other: number) => number {
  const keyOf = (debt: number): number => ageKey(dueDay(debts, debt), debts.date?.[debt] ?? NO_DAY);
  return (one, other) =>
    keyOf(one) - keyOf(other) ||
    (debts.id ? compareNumbers(debtId(debts, one), debtId(debts, other)) : 0) ||
    one - other;
}

/** INV-9 comes before INV-10. Unlike a collator, this gives one order on every machine, as a saved plan needs. */
export function compareNumbers(one: string, other: string): number {
  const [left, right] = [one, other].map((text) =>
    text.replace(/\d+/g, (digits) => digits.padStart(24, "0")),
  );
  return left < right ? -1 : Number(left > right);
}
