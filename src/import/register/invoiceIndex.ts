// Which entries are about one invoice. Every source is matched with every other by these criteria.

import { addTo, groupBy } from "../../ledger/grouping";
import { countedIn, Entry, statedIn } from "../entries/entry";
import { ROLES } from "../trail";
import { contractsDiffer } from "../values/contracts";
import { differsByPrefix } from "../values/documentNumbers";

/** What one source says of one invoice: its lines, or a single entry that has no number. It is never empty. */
export type Listing = readonly Entry[];

export interface Criterion {
  /** Listings that may be one share a key. */
  readonly keysOf: (listing: Listing) => readonly unknown[];
  readonly fits: (known: Entry, other: Entry) => boolean;
  /** It holds only where one listing on each side has the key. */
  readonly isSole?: true;
  /** It shows no more than that two listings may be one. */
  readonly isGuess?: true;
}

export interface Match {
  readonly known: Listing;
  readonly listing: Listing;
  readonly isCertain: boolean;
}

const yearOf = (date: number): number => Math.floor(Math.max(0, date) / 10_000);
const agree = (one: number, other: number): boolean => Math.min(one, other) <= 0 || one === other;
const dateAndAmounts = (listing: Listing): string[] =>
  listing[0].invoice.date > 0 ? figuresOf(listing).map((units) => `${listing[0].invoice.date} ${units}`) : [];

/** Numbers start again each year. */
export const BY_NUMBER: Criterion = {
  keysOf: ([{ number, formerNumbers }]) => (number ? [number, ...formerNumbers] : formerNumbers),
  fits: (one, other) =>
    one.needsDate || other.needsDate
      ? onSameDay(one, other)
      : mayShareYear(one.invoice.date, other.invoice.date),
};
export const BY_DATE_AND_AMOUNT: Criterion = { keysOf: dateAndAmounts, fits: mayBeOne };
/** A buyer often books an invoice under a number of its own. */
export const UNDER_OWN_NUMBER: Criterion = { keysOf: dateAndAmounts, fits: () => true, isSole: true };
export const BY_AMOUNT: Criterion = { keysOf: figuresOf, fits: mayBeOne, isGuess: true };

export function listingsOf(entries: readonly Entry[]): Listing[] {
  return groupBy(entries, (entry) => entry.number || entry).flatMap((lines) => {
    if (lines.length === 1) return [lines];
    const parts = groupBy(lines, (line) =>
      line.needsDate ? Math.max(0, line.invoice.date) : yearOf(line.invoice.date),
    );
    const dated = parts.filter(([{ invoice }]) => invoice.date > 0);
    // Lines with no date belong to the one invoice of their number, if there is only one.
    return dated.length === 1 ? [[...dated[0], ...parts.filter((part) => part !== dated[0]).flat()]] : parts;
  });
}

/** What each table says, and in books each side. */
export function bySource(entries: readonly Entry[]): Entry[][] {
  return groupBy(entries, ({ table, role }) => ROLES.length * table + ROLES.indexOf(role));
}

/** The amounts that a listing is known by: its own, and those that it had in earlier rounds. */
function figuresOf(listing: Listing): number[] {
  if (listing.length === 1) return [...new Set([listing[0].amount, ...listing[0].faces])];
  const open = listing.filter(({ isEnded }) => !isEnded);
  if (!listing[0].isEarlier) return [statedIn(open.length > 0 ? open : listing)];
  return [
    ...new Set([
      countedIn(listing),
      listing.reduce((sum, line) => sum + Math.max(line.amount, ...line.faces), 0),
    ]),
  ];
}

export function mayShareYear(one: number, other: number): boolean {
  return agree(yearOf(one), yearOf(other));
}

export function onSameDay(one: Entry, other: Entry): boolean {
  return agree(one.invoice.date, other.invoice.date);
}

/** Whether nothing but an amount could tell two entries apart. */
export function mayBeOne(one: Entry, other: Entry): boolean {
  if (!onSameDay(one, other)) return false;
  if (one.hasDocument && other.hasDocument)
    return one.number === other.number || differsByPrefix(one.number, other.number);
  if (one.number && other.number && one.number !== other.number && !one.hasDocument && !other.hasDocument)
    return false;
  // Each side's books have their own names for contracts.
  const sharesContracts = one.role === other.role || !(one.isFromBooks || other.isFromBooks);
  return (
    agree(one.invoice.due, other.invoice.due) &&
    !(sharesContracts && contractsDiffer(one.invoice.contract, other.invoice.contract))
  );
}

/** A pair may have thousands of invoices of one amount, and trying each with each would take minutes. */
const MOST_TRIED = 500;

/** The listings that are known so far, searched by each criterion in turn. */
export class InvoiceIndex {
  private readonly byCriterion = new Map<
    Criterion,
    { count: number; readonly buckets: Map<unknown, Listing[]> }
  >();

  constructor(private readonly listings: Listing[] = []) {}

  add(listing: Listing): void {
    this.listings.push(listing);
  }

  /** The listings are those of one source, so no known one is matched twice. */
  match(
    listings: readonly Listing[],
    criteria: readonly Criterion[],
  ): { matches: Match[]; rest: readonly Listing[] } {
    const matches: Match[] = [];
    const taken = new Set<Listing>();
    let rest = listings;
    for (const criterion of criteria) {
      if (rest.length === 0 || taken.size === this.listings.length) break;
      const find = this.finder(criterion, rest, taken);
      rest = rest.filter((listing) => {
        const known = find(listing);
        if (!known) return true;
        taken.add(known);
        matches.push({ known, listing, isCertain: !criterion.isGuess });
        return false;
      });
    }
    return { matches, rest };
  }

  private finder(
    criterion: Criterion,
    listings: readonly Listing[],
    taken: ReadonlySet<Listing>,
  ): (listing: Listing) => Listing | undefined {
    const { keysOf, fits, isSole } = criterion;
    const buckets = this.bucketsFor(criterion);
    const rivals = new Map<unknown, Listing[]>();
    for (const listing of isSole ? listings : [])
      for (const key of keysOf(listing)) addTo(rivals, key, listing);
    const firstFree = new Map<Listing[], number>();
    return (listing) => {
      for (const key of keysOf(listing)) {
        const bucket = buckets.get(key);
        if (!bucket || (rivals.get(key)?.length ?? 0) > 1) continue;
        let start = firstFree.get(bucket) ?? 0;
        while (taken.has(bucket[start])) firstFree.set(bucket, ++start);
        const free = bucket.slice(start, start + MOST_TRIED).filter((known) => !taken.has(known));
        const found =
          isSole && free.length > 1 ? undefined : free.find((known) => fits(known[0], listing[0]));
        if (found) return found;
      }
      return undefined;
    };
  }

  private bucketsFor(criterion: Criterion): ReadonlyMap<unknown, Listing[]> {
    const index = this.byCriterion.get(criterion) ?? { count: 0, buckets: new Map<unknown, Listing[]>() };
    this.byCriterion.set(criterion, index);
    for (; index.count < this.listings.length; index.count++)
      for (const key of criterion.keysOf(this.listings[index.count]))
        addTo(index.buckets, key, this.listings[index.count]);
    return index.buckets;
  }
}

/** Two lists of entries: those that were known, and those that come after. */
export type Sides = readonly [known: readonly Entry[], later: readonly Entry[]];

/** Trying each of thousands of rows with each would take minutes. */
const MOST_COMPARED = 1000;

/** Those of each side that may be one with some entry of the other. */
export function alikeAmong(sides: Sides): Sides {
  const [one, other] = sides.map((entries, side) => {
    const opposite = sides[1 - side].slice(0, MOST_COMPARED);
    return entries.filter((entry) => opposite.some((each) => mayBeOne(entry, each)));
  });
  return [one, other];
}

/**
 * Compares two listings of one invoice. `same` holds the lines that agree, one by one or else in their sum, and `rest`
 * the others. The books of a buyer may date an invoice later, so dates count only with `byDate`.
 */
export function compareLines(
  known: readonly Entry[],
  later: readonly Entry[],
  byDate: boolean,
): { same: Sides[]; rest: Sides } {
  const same: Sides[] = [];
  const free = [...known];
  const isAlike = (one: Entry, other: Entry): boolean =>
    (!byDate || onSameDay(one, other)) && (one.isEarlier || one.isEnded === other.isEnded);
  const unpaired = later.filter((entry) => {
    const place = free.findIndex(
      (line) => (line.amount === entry.amount || line.faces.includes(entry.amount)) && isAlike(line, entry),
    );
    if (place >= 0) same.push([free.splice(place, 1), [entry]]);
    return place < 0;
  });
  const agreeInSum =
    free.length > 0 &&
    unpaired.length > 0 &&
    isAlike(free[0], unpaired[0]) &&
    figuresOf(free).includes(figuresOf(unpaired)[0]);
  return agreeInSum
    ? { same: [...same, [free, unpaired]], rest: [[], []] }
    : { same, rest: [free, unpaired] };
}
