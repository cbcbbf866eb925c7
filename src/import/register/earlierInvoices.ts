// New files against what earlier rounds have settled and carried. All entries here run from one debtor to one creditor.

import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, roundsIn, setOffsSince, statedIn } from "../entries/entry";
import type { Role } from "../trail";
import { Decisions } from "./decisions";
import { earlierLinesOf } from "./earlierLines";
import type { Conflict } from "./findings";
import {
  BY_AMOUNT,
  BY_DATE_AND_AMOUNT,
  BY_NUMBER,
  bySource,
  compareLines,
  type Criterion,
  InvoiceIndex,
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
/** A buyer's own number, at a figure that has changed: only the day is left to know the invoice by. */
const SOLE_OF_DAY: Criterion = {
  ...ON_SAME_DAY,
  fits: (known, other) => known.role === "settled" || known.wasBooked || other.role === "debtor",
  isSole: true,
};
const CRITERIA: Partial<Record<Role, readonly Criterion[]>> = {
  register: [BY_NUMBER, BY_DATE_AND_AMOUNT, BY_AMOUNT, ON_SAME_DAY],
  creditor: [
    BY_NUMBER,
    BY_DATE_AND_AMOUNT,
    { ...UNDER_OWN_NUMBER, isGuess: true },
    BY_AMOUNT,
    ON_SAME_DAY,
    SOLE_OF_DAY,
  ],
  debtor: [BY_NUMBER, BY_DATE_AND_AMOUNT, UNDER_OWN_NUMBER, BY_AMOUNT, ON_SAME_DAY, SOLE_OF_DAY],
};

/** An invoice that comes again at its face value, or at what a round has left of it, counts as what is left. */
export function matchEarlierInvoices(entries: readonly Entry[], decisions: Decisions): void {
  const earlier = entries.filter(({ isEarlier }) => isEarlier);
  if (earlier.length === 0) return;
  const lines = earlierLinesOf(earlier);
  const index = new InvoiceIndex(listingsOf([...lines.keys()]));
  const fresh = entries.filter((entry) => !entry.isEarlier && !(entry.isFromBooks && entry.isBalance));
  const matches = bySource(fresh).flatMap(
    (own) => index.match(listingsOf(own), CRITERIA[own[0].role] ?? []).matches,
  );
  for (const ofInvoice of groupBy(matches, ({ known }) => known)) {
    const [{ known }] = ofInvoice;
    for (const entry of [...known, ...ofInvoice.flatMap(({ listing }) => listing)])
      entry.isListedAgain = true;
    countOnce(
      ofInvoice,
      known.flatMap((line) => lines.get(line) ?? []),
      decisions,
    );
    // What is certain comes first, and may leave nothing to ask.
    const endings = ofInvoice
      .flatMap(endingOf)
      .sort((one, other) => Number(other.isCertain) - Number(one.isCertain));
    for (const ending of endings) decisions.resolve(ending);
  }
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
      // Another source has a new figure, and this one stands against that at what the round has left.
      const isRenewed = isCertain && renewed.some((change) => change.kept.includes(kept[0]));
      const excess = countedIn(dropped) - countedIn(kept);
      const outcome = isRenewed
        ? null
        : decisions.resolve({ code: "earlierInvoices", isCertain, kept, dropped });
      if (isRenewed || (outcome === "dropped" && decisions.deductsSetOff))
        decisions.lowerAll(dropped, excess, "earlier");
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
  const sums = [lastRound, ...roundsIn(history)].map((round) => setOffsSince(round, history));
  return Math.min(setOffsSince(0, history), ...sums.filter((units) => units >= Math.max(excess, sums[0])));
}

function endingOf({ known, listing, isCertain }: Match): Conflict[] {
  const ended = listing.filter(({ isEnded }) => isEnded);
  if (ended.length === 0) return [];
  const { same } = compareLines(known, ended, false);
  const lines = same.length > 0 || ended.length < listing.length ? same.flatMap(([own]) => own) : known;
  // A number that comes back on another day may be that of a contract, which has a new invoice each month.
  const isSameInvoice = isCertain && (ended[0].isFromBooks || onSameDay(known[0], ended[0]));
  return [{ code: "endedInvoices", isCertain: isSameInvoice, kept: ended, dropped: lines }];
}
