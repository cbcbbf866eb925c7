// New files against what earlier rounds have settled and carried. All entries here run from one debtor to one creditor.

import { addTo, groupBy } from "../../ledger/grouping";
import { countedIn, Entry, setOffsSince, statedIn } from "../entries/entry";
import type { Role } from "../trail";
import { Decisions, inherit } from "./decisions";
import type { Conflict } from "./findings";
import {
  BY_AMOUNT,
  BY_DATE_AND_AMOUNT,
  BY_NUMBER,
  bySource,
  compareLines,
  type Criterion,
  InvoiceIndex,
  type Listing,
  listingsOf,
  type Match,
  mayBeOne,
  onSameDay,
  UNDER_OWN_NUMBER,
} from "./invoiceIndex";

const ON_SAME_DAY: Criterion = {
  keysOf: ([{ invoice }]) => (invoice.date > 0 ? [invoice.date] : []),
  fits: (known, other) => known.counted > 0 && mayBeOne(known, other),
  isGuess: true,
};
const CRITERIA: Partial<Record<Role, readonly Criterion[]>> = {
  register: [BY_NUMBER, BY_DATE_AND_AMOUNT, BY_AMOUNT, ON_SAME_DAY],
  creditor: [BY_NUMBER, BY_DATE_AND_AMOUNT, { ...UNDER_OWN_NUMBER, isGuess: true }, BY_AMOUNT, ON_SAME_DAY],
  debtor: [BY_NUMBER, BY_DATE_AND_AMOUNT, UNDER_OWN_NUMBER, BY_AMOUNT, ON_SAME_DAY],
};

/** An invoice that comes again at its face value, or at what a round has left of it, counts as what is left. */
export function matchEarlierInvoices(entries: readonly Entry[], decisions: Decisions): void {
  const earlier = entries.filter(({ isEarlier }) => isEarlier);
  if (earlier.length === 0) return;
  const listings = listingsOf(linesOf(earlier));
  const historyOf = historiesOf(listings, earlier);
  const index = new InvoiceIndex(listings);
  const fresh = entries.filter((entry) => !entry.isEarlier && !(entry.isFromBooks && entry.isBalance));
  const matches = bySource(fresh).flatMap(
    (own) => index.match(listingsOf(own), CRITERIA[own[0].role] ?? []).matches,
  );
  for (const ofInvoice of groupBy(matches, ({ known }) => known)) {
    countOnce(ofInvoice, historyOf.get(ofInvoice[0].known) ?? [], decisions);
    for (const match of ofInvoice) endPaidLines(match, decisions);
  }
}

/** One entry for each debt: the latest, with the amounts that it had before. */
function linesOf(earlier: readonly Entry[]): Entry[] {
  const lines = groupBy(earlier, (entry) =>
    entry.id ? `${entry.id} ${entry.number} ${entry.invoice.date}` : entry,
  );
  return lines.flatMap((alike) => {
    const carried = alike.filter(({ role }) => role === "carried");
    const settled = alike
      .filter(({ role }) => role === "settled")
      .sort((one, other) => other.table - one.table);
    // Nothing makes the ids of a file differ.
    const areSeveral = carried.length > 1 || (carried.length === 0 && bySource(alike).length < alike.length);
    const [line, ...before] = [...carried, ...settled];
    settled.reduce((left, entry) => {
      if (Number.isNaN(entry.setOff)) entry.setOff = Math.max(0, entry.amount - left);
      return areSeveral ? 0 : entry.amount;
    }, countedIn(carried));
    if (areSeveral) return alike;
    line.faces = before.map(({ amount }) => amount);
    inherit(before, [line]);
    return line;
  });
}

/**
 * Gives all the earlier entries of each invoice. Books that lack its set-offs show it at what is left with those added,
 * and after a payment that is no amount which a round has seen. So it is known by those sums too.
 */
function historiesOf(listings: readonly Listing[], earlier: readonly Entry[]): Map<Listing, Entry[]> {
  const listingOf = new Map(listings.flatMap((listing) => listing.map((line) => [line, listing])));
  const histories = new Map<Listing, Entry[]>();
  for (const entry of earlier) addTo(histories, listingOf.get(entry.heirs?.[0] ?? entry), entry);
  for (const [[line, ...others], history] of histories)
    if (countedIn(others) === 0) {
      const rounds = new Set(history.flatMap(({ table, setOff }) => (setOff > 0 ? table : [])));
      line.faces = [
        ...line.faces,
        ...Array.from(rounds, (round) => line.counted + setOffsSince(round, history)),
      ];
    }
  return histories;
}

function countOnce(matches: readonly Match[], history: readonly Entry[], decisions: Decisions): void {
  const compared = matches.flatMap(({ known, listing, isCertain }) => {
    const open = listing.filter(({ isEnded }) => !isEnded);
    return open.length > 0 ? { open, isCertain, ...compareLines(known, open, !open[0].isFromBooks) } : [];
  });
  const agreeing = compared.filter(
    ({ open, isCertain, rest }) => isCertain && rest[1].length === 0 && open[0].isFromBooks,
  );
  const sides = new Set(agreeing.map(({ open }) => open[0].role));
  // A further line of an invoice whose others all agree is a new debt.
  const changes = compared
    .filter(({ rest }) => rest.every(({ length }) => length > 0))
    .map(({ open, rest: [kept, dropped] }): Conflict => {
      // Where the two sides differ, the lower figure is the one that a round has counted.
      const isCertain = agreeing.some(
        (other) =>
          open[0].isFromBooks && other.open[0].role !== open[0].role && statedIn(other.open) < statedIn(open),
      );
      return { code: "earlierInvoices", isCertain, kept, dropped };
    });
  const renewed = changes.filter((change) => decisions.outcomeOf(change) === "dropped");

  for (const { isCertain, same } of compared)
    for (const [kept, dropped] of same) {
      const isOtherSide = (change: Conflict): boolean =>
        change.kept.includes(kept[0]) &&
        change.dropped[0].isFromBooks &&
        change.dropped[0].role !== dropped[0].role;
      // One side has a new figure, and the other's stands against that at what the round has left.
      if (dropped[0].isFromBooks && renewed.some(isOtherSide))
        decisions.lowerAll(dropped, countedIn(dropped) - countedIn(kept), "earlier");
      else decisions.resolve({ code: "earlierInvoices", isCertain, kept, dropped });
      if (sides.size === 2) for (const line of kept) line.confirmed = line.counted;
    }
  const left = changes.map(({ kept }) => countedIn(kept));
  changes.forEach((change, i) => {
    const { dropped } = change;
    if (decisions.resolve(change) === "dropped" && decisions.deductsSetOff)
      decisions.lowerAll(dropped, unbooked(countedIn(dropped) - left[i], history, decisions), "earlier");
  });
}

/** The last round's set-off, and those before it for as long as the invoice would have grown without them. */
function unbooked(excess: number, history: readonly Entry[], { lastRound }: Decisions): number {
  const sums = [lastRound, ...history.map(({ table }) => table)].map((round) => setOffsSince(round, history));
  return Math.min(setOffsSince(0, history), ...sums.filter((units) => units >= Math.max(excess, sums[0])));
}

function endPaidLines({ known, listing, isCertain }: Match, decisions: Decisions): void {
  const ended = listing.filter(({ isEnded }) => isEnded);
  if (ended.length === 0) return;
  const { same } = compareLines(known, ended, false);
  const lines = same.length > 0 || ended.length < listing.length ? same.flatMap(([own]) => own) : known;
  // A number that comes back on another day may be that of a contract, which has a new invoice each month.
  const isSameInvoice = isCertain && (ended[0].isFromBooks || onSameDay(known[0], ended[0]));
  decisions.resolve({ code: "endedInvoices", isCertain: isSameInvoice, kept: ended, dropped: lines });
}
