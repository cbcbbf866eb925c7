// A list of open items just leaves out what has been paid. But the month's new invoices come without the old ones too.

import { addTo, groupBy } from "../../ledger/grouping";
import { Entry, type Side } from "../entries/entry";
import { Decisions } from "./decisions";

const SIDES = ["creditor", "debtor"] as const;

/** Finds the carried debts that books lack, though they list most others of that side again. */
export class Omissions {
  /** By `voiceOf`: an entry for each carried debt that is listed again, and the carried debts that no file speaks of. */
  private readonly listed = new Map<number, Entry[]>();
  private readonly unlisted = new Map<number, Entry[]>();
  private readonly pairs: (readonly Entry[])[] = [];

  constructor(private readonly decisions: Decisions) {}

  /** Takes the entries between two enterprises. Returns whether they must wait for `resolve`. */
  holdsBack(entries: readonly Entry[]): boolean {
    const carried = entries.filter(({ role, wasBooked }) => role === "carried" && wasBooked);
    if (carried.length === 0) return false;
    const books = entries.filter(({ isFromBooks, isEnded }) => isFromBooks && !isEnded);
    const balances = groupBy(
      books.filter(({ isBalance }) => isBalance),
      ({ table, role, debtor }) => `${table} ${role} ${debtor}`,
    ).map(([first]) => first);
    const repeats = [
      ...books.filter(({ isBalance, heirs }) => !isBalance && heirs?.[0]?.role === "carried"),
      ...carried.flatMap((line) => balances.filter(({ debtor }) => debtor === line.debtor)),
    ];
    for (const entry of repeats) addTo(this.listed, voiceOf(entry, entry.role as Side), entry);
    // A balance has been compared with all that the pair had.
    const lines = carried.filter((line) => line.counted > 0 && !line.isListedAgain && balances.length === 0);
    for (const line of lines) for (const side of SIDES) addTo(this.unlisted, voiceOf(line, side), line);
    if (lines.length > 0) this.pairs.push(entries);
    return lines.length > 0;
  }

  /** Gives the pairs that were held back. */
  resolve(): readonly (readonly Entry[])[] {
    const asked = new Set<Entry>();
    for (const [voice, lines] of this.unlisted) {
      const books = groupBy(this.listed.get(voice) ?? [], ({ table }) => table).find(
        ({ length }) => length >= lines.length,
      );
      if (!books) continue;
      for (const line of lines.filter((each) => !asked.has(each))) {
        asked.add(line);
        const conflict = {
          code: "omittedDebts",
          isCertain: false,
          kept: [books[0]],
          dropped: [line],
        } as const;
        this.decisions.resolve(conflict, [{ kept: [], dropped: [line] }]);
      }
    }
    return this.pairs;
  }
}

/** One number for an enterprise as a creditor, and another for it as a debtor. */
function voiceOf(entry: Entry, side: Side): number {
  return 2 * entry[side] + SIDES.indexOf(side);
}
