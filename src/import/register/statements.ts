// A register that lists postings, or brings a balance forward, holds all that a pair owed before.

import { Entry, setOffsSince } from "../entries/entry";
import { Decisions } from "./decisions";
import { bySource } from "./invoiceIndex";

export function isOfStatement(entry: Entry, { sources }: Decisions): boolean {
  return (
    entry.role === "register" &&
    (entry.isBroughtForward || Boolean(sources.get(entry.table)?.qualifiers.runningBalance))
  );
}

/** The latest statement against other registers and earlier rounds. All entries run from one debtor to one creditor. */
export function matchStatements(entries: readonly Entry[], decisions: Decisions): void {
  const lastDayOf = (own: readonly Entry[]): number =>
    own.reduce((last, { invoice }) => Math.max(last, invoice.date), 0);
  const latest = bySource(entries.filter((entry) => isOfStatement(entry, decisions)))
    .sort((one, other) => lastDayOf(one) - lastDayOf(other))
    .at(-1);
  if (!latest) return;
  const last = lastDayOf(latest) || Infinity;
  const repeated = new Set(entries.flatMap(({ table, heirs }) => (table === latest[0].table && heirs) || []));
  const before = entries.filter(
    (entry) =>
      entry.table !== latest[0].table && entry.stands && !repeated.has(entry) && entry.invoice.date <= last,
  );
  const own = latest.filter(({ stands }) => stands);
  const opening = own.filter(({ isBalance }) => isBalance);
  const earlier = before.filter(({ isEarlier, isListedAgain }) => isEarlier && !isListedAgain);
  const asksOfEarlier = opening.length > 0 && earlier.length > 0;
  if (asksOfEarlier) {
    const outcome = decisions.resolve({
      code: "earlierInvoices",
      isCertain: false,
      kept: earlier,
      dropped: opening,
    });
    if (outcome === "dropped" && decisions.deductsSetOff)
      decisions.lowerAll(own, setOffsSince(decisions.lastRound, entries), "earlier");
  }
  const dropped = [
    ...before.filter(({ role }) => role === "register"),
    ...(asksOfEarlier ? [] : earlier),
  ].filter(({ counted }) => counted > 0);
  if (dropped.length > 0 && own.length > 0)
    decisions.resolve({ code: "overlap", isCertain: false, kept: own, dropped });
}
