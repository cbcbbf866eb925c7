// A balance in books is all that a pair owes. So it holds what earlier rounds have left, and perhaps what they set off.

import { countedIn, Entry, setOffsSince } from "../entries/entry";
import { Decisions } from "./decisions";

/** The entries of what each of two enterprises owes the other. */
export type Directions = readonly (readonly Entry[])[];

/** One direction that a balance speaks of. */
export interface Comparison {
  readonly entries: readonly Entry[];
  /** What is owed by earlier rounds, and by the invoices that are named. */
  readonly known: readonly Entry[];
  readonly balances: readonly Entry[];
}

/** A table with both sides of its owner's books speaks of a direction even by a blank. One account's sheet does not. */
export function spokenOf(
  directions: Directions,
  stated: readonly Entry[],
  { sources }: Decisions,
): Directions {
  const isOfBothSides = stated.some(({ table, isBalance }) => {
    const { title, columns } = sources.get(table)?.layout ?? {};
    return (
      isBalance &&
      title?.accounts.length === 0 &&
      ![columns?.receivable, columns?.payable].includes(undefined)
    );
  });
  return directions.filter(
    ([{ debtor }]) => isOfBothSides || stated.some((entry) => entry.debtor === debtor),
  );
}

/** Whether the net balance is what is known, with the set-offs of a round and of those after it not booked. */
export function agreeSince(round: number, compared: readonly Comparison[]): boolean {
  const [there = 0, back = 0] = compared.map(
    ({ entries, known, balances }) => countedIn(known) + setOffsSince(round, entries) - countedIn(balances),
  );
  return there === back;
}

/** Takes off the last round's. A direction that is too small for its own was net of the other, which keeps as much. */
export function deductSetOff(compared: readonly Comparison[], decisions: Decisions): void {
  const setOffs = compared.map(({ entries }) => setOffsSince(decisions.lastRound, entries));
  const lacking = compared.map(({ balances }, i) => Math.max(0, setOffs[i] - countedIn(balances)));
  compared.forEach(({ balances }, i) =>
    decisions.lowerAll(balances, setOffs[i] - (lacking.at(1 - i) ?? 0), "earlier"),
  );
}
