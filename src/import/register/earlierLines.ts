// The lists of earlier rounds name one debt several times: once for each set-off, and once as carried.

import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, roundInId, roundsIn, setOffsSince } from "../entries/entry";
import { inherit } from "./decisions";
import { bySource } from "./invoiceIndex";

/** The entries of one debt, the latest first. */
type History = Entry[];

/** Gives the latest entry of each debt, which then stands for the others, and all of them. */
export function earlierLinesOf(earlier: readonly Entry[]): Map<Entry, History> {
  const histories = groupBy(earlier, (entry) =>
    entry.id ? `${entry.id} ${entry.number} ${entry.invoice.date}` : entry,
  ).flatMap(historiesUnderOneId);
  for (const history of histories) inferSetOffs(history);
  return new Map(
    joined(histories).map((history) => {
      const [line, ...before] = history;
      // Books that lack its set-offs show what is left with those added. After a payment, no round has seen that sum.
      const unbooked = roundsIn(history).map((round) => line.counted + setOffsSince(round, history));
      line.faces = [...before.map(({ amount }) => amount), ...unbooked];
      line.formerNumbers = before.flatMap(({ number }) => (number && number !== line.number ? number : []));
      inherit(before, [line]);
      return [line, history];
    }),
  );
}

function roundOf({ role, table }: Entry): number {
  return role === "carried" ? Number.MAX_SAFE_INTEGER : table;
}

/** Nothing makes the ids of a file differ. But a figure that was corrected stands beside the right one. */
function historiesUnderOneId(entries: readonly Entry[]): History[] {
  const carried = entries.filter(({ role }) => role === "carried");
  const own = carried.length > 0 ? carried : entries.filter(({ setOff }) => setOff !== 0);
  return bySource(own).length < own.length
    ? entries.map((entry) => [entry])
    : [[...entries].sort((one, other) => roundOf(other) - roundOf(one))];
}

/** The lists of older releases give only the amount before each round. */
function inferSetOffs(history: History): void {
  history.reduce((left, entry) => {
    if (Number.isNaN(entry.setOff)) entry.setOff = Math.max(0, entry.amount - left);
    return entry.amount;
  }, countedIn(history));
}

/** A new file's figure may have taken the place of what a round left, under another id, or even another number. */
function joined(histories: readonly History[]): History[] {
  const isCut = ([{ setOff, amount, isBalance }]: History): boolean =>
    setOff > 0 && setOff < amount && !isBalance;
  const cut = histories.filter(isCut).sort(([one], [other]) => other.table - one.table);
  const whole = new Set(histories);
  if (cut.length === 0) return [...whole];
  const byDay = new Map(groupBy(histories, dayOf).map((own) => [dayOf(own[0]), own]));
  for (const history of cut) {
    const [{ table, number, id }] = history;
    const later = (byDay.get(dayOf(history)) ?? []).filter(
      (other) => whole.has(other) && roundOf(other[other.length - 1]) > table,
    );
    // Another invoice of the same day has come in the same round.
    const newcomers = later.filter(([line]) => roundInId(line.id) > roundInId(id));
    const heir =
      later.find(([line]) => line.number === number) ?? (newcomers.length === 1 ? newcomers[0] : null);
    heir?.push(...history);
    if (heir) whole.delete(history);
  }
  return [...whole];
}

/** With no date, only its number tells an invoice. */
function dayOf([{ invoice, number }]: History): number | string {
  return invoice.date > 0 ? invoice.date : number;
}
