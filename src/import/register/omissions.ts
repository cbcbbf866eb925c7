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
    const spoken = new Set<Entry>();
    for (const entry of entries)
      for (const line of entry.isEarlier || entry.isEnded ? [] : (entry.heirs ?? [])) {
        spoken.add(line);
        if (line.role === "carried" && entry.side) addTo(this.listed, voiceOf(entry, entry.side), entry);
      }
    const lines = entries.filter(
      (line) =>
        line.role === "carried" && line.wasBooked && line.counted > 0 && !line.side && !spoken.has(line),
    );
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
      for (const line of books ? lines : []) {
        if (asked.has(line)) continue;
        asked.add(line);
        this.decisions.resolve(
          { code: "omittedDebts", isCertain: false, kept: books?.slice(0, 1) ?? [], dropped: [line] },
          [{ kept: [], dropped: [line] }],
        );
      }
    }
    return this.pairs;
  }
}

/** One number for an enterprise as a creditor, and another for it as a debtor. */
function voiceOf(entry: Entry, side: Side): number {
  return 2 * entry[side] + SIDES.indexOf(side);
}
