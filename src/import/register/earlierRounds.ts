// New files against what earlier rounds have settled and carried. All entries here run from one debtor to one creditor.

import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, statedIn } from "../entries/entry";
import type { Role } from "../trail";
import { Decisions, inherit } from "./decisions";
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
const CRITERIA: Partial<Record<Role, readonly Criterion[]>> = {
  register: [BY_NUMBER, BY_DATE_AND_AMOUNT, BY_AMOUNT, ON_SAME_DAY],
  creditor: [BY_NUMBER, BY_DATE_AND_AMOUNT, { ...UNDER_OWN_NUMBER, isGuess: true }, BY_AMOUNT, ON_SAME_DAY],
  debtor: [BY_NUMBER, BY_DATE_AND_AMOUNT, UNDER_OWN_NUMBER, BY_AMOUNT, ON_SAME_DAY],
};

/** An invoice that comes again at its face value, or at what a round has left of it, counts as what is left. */
export function matchEarlierInvoices(entries: readonly Entry[], decisions: Decisions): void {
  const earlier = entries.filter(({ isEarlier }) => isEarlier);
  if (earlier.length === 0) return;
  const index = new InvoiceIndex(listingsOf(linesOf(earlier)));
  const fresh = entries.filter((entry) => !entry.isEarlier && !(entry.isFromBooks && entry.isBalance));
  const matches = bySource(fresh).flatMap(
    (own) => index.match(listingsOf(own), CRITERIA[own[0].role] ?? []).matches,
  );
  for (const ofInvoice of groupBy(matches, ({ known }) => known)) {
    countOnce(ofInvoice, decisions);
    for (const match of ofInvoice) endPaidLines(match, decisions);
  }
}

/** One entry for each debt: the carried one, if anything is left, with the amounts that it had before. */
function linesOf(earlier: readonly Entry[]): Entry[] {
  const lines = groupBy(earlier, (entry) =>
    entry.id ? `${entry.id} ${entry.number} ${entry.invoice.date}` : entry,
  );
  return lines.flatMap((alike) => {
    const carried = alike.filter(({ role }) => role === "carried");
    // Nothing makes the ids of a file differ.
    if (carried.length > 1 || (carried.length === 0 && bySource(alike).length < alike.length)) return alike;
    const [line, ...before] = alike;
    line.faces = before.map(({ amount }) => amount);
    inherit(before, [line]);
    return line;
  });
}

function countOnce(matches: readonly Match[], decisions: Decisions): void {
  const compared = matches.flatMap(({ known, listing, isCertain }) => {
    const open = listing.filter(({ isEnded }) => !isEnded);
    return open.length > 0 ? { open, isCertain, ...compareLines(known, open, !open[0].isFromBooks) } : [];
  });
  const agreeing = compared.filter(
    ({ open, isCertain, rest }) => isCertain && rest[1].length === 0 && open[0].isFromBooks,
  );
  const sides = new Set(agreeing.map(({ open }) => open[0].role));
  for (const { open, isCertain, same, rest } of compared) {
    for (const [kept, dropped] of same) {
      decisions.resolve({ code: "earlierInvoices", isCertain, kept, dropped });
      if (sides.size === 2) for (const line of kept) line.confirmed = line.counted;
    }
    // A further line of an invoice whose others all agree is a new debt.
    if (rest[0].length === 0 || rest[1].length === 0) continue;
    // Where the two sides differ, the lower figure is the one that a round has counted.
    const isAboveOtherSide = agreeing.some(
      (other) =>
        open[0].isFromBooks && other.open[0].role !== open[0].role && statedIn(other.open) < statedIn(open),
    );
    decisions.resolve({
      code: "earlierInvoices",
      isCertain: isAboveOtherSide,
      kept: rest[0],
      dropped: rest[1],
    });
  }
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

/** A balance in books is all that a pair owes, and so holds whatever an earlier round has left. */
export function matchEarlierBalances(entries: readonly Entry[], decisions: Decisions): void {
  const lines = entries.filter(({ isEarlier, stands }) => isEarlier && stands);
  const books = entries.filter(({ isFromBooks, isEnded }) => isFromBooks && !isEnded);
  if (lines.length === 0 || books.length === 0) return;
  const carried = lines.filter(({ counted }) => counted > 0);
  const sides = groupBy(
    books.filter(({ stands }) => stands),
    ({ role }) => role,
  );
  const repeats = books.filter(({ heirs }) => heirs?.[0]?.isEarlier);
  const zero = sides.find(
    (side) => statedIn(side) === 0 && !repeats.some(({ role }) => role === side[0].role),
  );
  if (zero) {
    decisions.resolve({ code: "endedInvoices", isCertain: true, kept: zero, dropped: carried });
    return;
  }

  const repeated = new Set(repeats.flatMap(({ heirs }) => heirs ?? []));
  if (repeated.size > 0) {
    takeOutOfBalances(sides, countedIn([...repeated]), decisions);
    return;
  }
  const isComparable = sides.every(isBalanceIn) || (carried.length > 0 && isBalanceIn(carried));
  if (!isComparable || sides.length === 0) return;

  const [standing, lower] = [sides.flat(), Math.min(...sides.map(countedIn))];
  if (lower === countedIn(carried)) {
    decisions.resolve({ code: "earlierInvoices", isCertain: true, kept: carried, dropped: standing });
    if (sides.length === 2) for (const line of carried) line.confirmed = line.counted;
  } else if (totalsBefore(entries, carried).includes(lower))
    // Either the set-off is not booked yet, or it is, and new debts have made up for it.
    decisions.resolve({ code: "earlierInvoices", isCertain: false, kept: lines, dropped: standing });
  else decisions.resolve({ code: "overlap", isCertain: false, kept: standing, dropped: carried });
}

function isBalanceIn(entries: readonly Entry[]): boolean {
  return entries.every(({ isBalance }) => isBalance);
}

/** One side has listed earlier invoices again, and the other's balance holds what is left of them. */
function takeOutOfBalances(sides: readonly Entry[][], left: number, decisions: Decisions): void {
  for (const side of sides.filter(isBalanceIn))
    side.reduce((units, entry) => {
      const share = Math.min(units, entry.counted);
      decisions.lower(entry, share, "earlier");
      return units - share;
    }, left);
}

/** What the pair owed before each round that has settled some of it. */
function totalsBefore(entries: readonly Entry[], carried: readonly Entry[]): number[] {
  return bySource(entries.filter(({ role }) => role === "settled")).map((list) => {
    const listed = new Set(list.map(({ id }) => id));
    return statedIn(list) + countedIn(carried.filter(({ id }) => !listed.has(id)));
  });
}
