import { dueDay } from "../ledger/age";
import { dayOfSerial, monthsBefore, serialOf, type Day } from "../ledger/dates";
import type { Debts } from "../ledger/debts";
import { EVERYTHING, type Shown } from "./groups/groupFilter";

const AGE_BANDS = ["notDue", "month", "quarter", "year", "threeYears", "older", "undated"] as const;

export interface AgeBand {
  readonly id: (typeof AGE_BANDS)[number];
  readonly count: number;
  readonly before: number;
  readonly after: number;
}

/** The debts by how long they have been due on a day. Only the bands that hold any are listed. */
export function debtByAge(
  debts: Debts,
  settled: Float64Array,
  on: Day,
  { pair }: Shown = EVERYTHING,
): AgeBand[] {
  const daysBefore = (days: number): Day => dayOfSerial(serialOf(on) - days);
  const firstDays = [
    daysBefore(-1),
    daysBefore(30),
    daysBefore(90),
    monthsBefore(on, 12),
    monthsBefore(on, 36),
    1,
    -Infinity,
  ];
  const bands = AGE_BANDS.map((id) => ({ id, count: 0, before: 0, after: 0 }));
  for (let debt = 0; debt < debts.count; debt++) {
    if (!pair(debts.debtor[debt], debts.creditor[debt])) continue;
    const due = dueDay(debts, debt);
    const band = bands[firstDays.findIndex((first) => due >= first)];
    band.count++;
    band.before += debts.amount[debt];
    band.after += debts.amount[debt] - settled[debt];
  }
  return bands.filter(({ count }) => count > 0);
}
