// Each currency is reconciled by itself, but a seller may state an invoice in euros, and its buyer in roubles.

import { addTo, groupBy, pairKey } from "../../ledger/grouping";
import type { Answers } from "../answers";
import { Entry, standingFor } from "../entries/entry";
import { EntryList, VOID } from "../entries/entryList";
import { Parties } from "../parties/parties";
import { Decisions } from "./decisions";
import { mayShareYear, onSameDay } from "./invoiceIndex";

/** The entries that have one debtor, creditor and number, in several currencies. Each is given by its place in a list. */
export type SharedNumber = readonly { readonly currency: number; readonly index: number }[];

const SEVERAL = -1;

/** The lists must still have their written parties: one that has only paid or settled debts in a currency is lost later. */
export function sharedNumbers(lists: readonly EntryList[], { enterpriseOf }: Parties): SharedNumber[] {
  if (lists.length < 2) return [];
  // The longest list comes last, and only looks up what the others have.
  const currencies = [...lists.keys()].sort((one, other) => lists[one].count - lists[other].count);
  const longest = currencies.at(-1);
  const eachEntry = (visit: (pair: number, currency: number, index: number) => void): void => {
    for (const currency of currencies) {
      const { count, debtor, creditor } = lists[currency];
      for (let index = 0; index < count; index++) {
        const [from, to] = [enterpriseOf[debtor[index]], enterpriseOf[creditor[index]]];
        if (from >= 0 && to >= 0) visit(pairKey(from, to), currency, index);
      }
    }
  };

  const currencyOf = new Map<number, number>();
  eachEntry((pair, currency) => {
    const known = currencyOf.get(pair);
    if (known === undefined ? currency !== longest : known !== currency)
      currencyOf.set(pair, known === undefined ? currency : SEVERAL);
  });
  const byNumber = new Map<string, SharedNumber[number][]>();
  eachEntry((pair, currency, index) => {
    if (currencyOf.get(pair) !== SEVERAL) return;
    const { number, needsDate, invoice } = lists[currency].at(index);
    if (!number || (needsDate && invoice.date <= 0)) return;
    const key = `${pair} ${needsDate ? invoice.date : ""} ${number}`;
    if (currency !== longest || byNumber.has(key)) addTo(byNumber, key, { currency, index });
  });
  return [...byNumber.values()].filter((places) =>
    places.some(({ currency }) => currency !== places[0].currency),
  );
}

/** What is said of an invoice in one currency. */
interface Stated {
  readonly currency: number;
  readonly entries: readonly Entry[];
}

/** Finds the invoices that still count in a second currency, once each currency is reconciled. */
export class TwoCurrencies {
  /** By currency: the entries with a shared number, by their places, and the pairs that wait for them. */
  private readonly entries: Map<number, Entry>[];
  private readonly pairs: (readonly Entry[])[][];

  /** By currency: the places of the rows of books whose invoice the other side has booked in another currency. */
  readonly bookedApart: readonly Set<number>[];

  constructor(
    private readonly shared: readonly SharedNumber[],
    lists: readonly EntryList[],
    { twoCurrencies: answer }: Answers,
  ) {
    this.entries = lists.map(() => new Map<number, Entry>());
    this.pairs = lists.map(() => []);
    for (const { currency, index } of shared.flat())
      this.entries[currency].set(index, lists[currency].at(index));
    this.bookedApart = lists.map(() => new Set<number>());
    if (answer !== "separate") for (const places of shared) this.findBookedApart(places);
  }

  private findBookedApart(places: SharedNumber): void {
    const rows = places.flatMap(({ currency, index }) => {
      const entry = this.entries[currency].get(index);
      return entry?.isFromBooks && entry.amount > 0 ? { currency, entry } : [];
    });
    const facing = (own: Entry): typeof rows =>
      rows.filter(
        ({ entry }) => entry.role !== own.role && mayShareYear(entry.invoice.date, own.invoice.date),
      );
    const lone = new Set(
      rows.filter(({ currency, entry }) => facing(entry).every((other) => other.currency !== currency)),
    );
    for (const { currency, entry } of lone)
      if (facing(entry).some((other) => lone.has(other))) this.bookedApart[currency].add(entry.index);
  }

  /** Takes the entries between two enterprises. Returns whether they must wait for `resolve`. */
  holdsBack(currency: number, pair: readonly Entry[]): boolean {
    const entries = this.entries[currency];
    const own = pair.filter(({ index }) => entries.has(index));
    for (const entry of own) entries.set(entry.index, entry);
    if (own.length > 0) this.pairs[currency].push(pair);
    return own.length > 0;
  }

  /** Gives for each currency the pairs that were held back, and any other entry that counts no more. */
  resolve(decisions: readonly Decisions[]): (readonly Entry[])[][] {
    for (const places of this.shared) {
      const stated = groupBy(places, ({ currency }) => currency).flatMap((own) => {
        const [{ currency }] = own;
        const entries = own.flatMap(({ index }) => this.entries[currency].get(index) ?? []);
        return groupBy(entries, ({ invoice }) => invoice.date).map((each) => ({ currency, entries: each }));
      });
      for (const first of stated)
        for (const second of stated)
          if (first.currency < second.currency && areOne(first, second)) countOnce(first, second, decisions);
    }
    return this.pairs.map((pairs, currency) => {
      const held = new Set(pairs.flat());
      const others = [...this.entries[currency].values()].filter(
        (entry) => !entry.stands && !held.has(entry),
      );
      return [...pairs, others];
    });
  }
}

/** A firm may number its invoices in each currency apart, so the day counts. But a buyer's books may date one later. */
function areOne(...sides: Stated[]): boolean {
  // Earlier rounds have taken them for two.
  if (sides.every(({ entries }) => entries.some(({ isEarlier }) => isEarlier))) return false;
  const [one, other] = sides.map(({ entries }) => entries[0]);
  return one.role !== other.role && (one.isFromBooks || other.isFromBooks)
    ? mayShareYear(one.invoice.date, other.invoice.date)
    : onSameDay(one, other);
}

function countOnce(first: Stated, second: Stated, decisions: readonly Decisions[]): void {
  const isSetOff = ({ entries }: Stated): boolean => entries.some(({ role }) => role === "settled");
  const isPaid = ({ entries }: Stated): boolean =>
    entries.some(({ isEnded, amount }) => isEnded && amount > 0);
  const counts = (side: Stated): boolean => debtsOf(side).length > 0;
  // A document that only one side has booked may count for nothing, which does not end it.
  if (![first, second].every((side) => counts(side) || isSetOff(side) || isPaid(side))) return;

  const answer = decisions[0].answers.twoCurrencies;
  const sides = answer === "other" ? [second, first] : [first, second];
  // The other currency's figure would bring back what is set off. And a question is about what still counts.
  if (counts(sides[0]) && (isSetOff(sides[1]) || !(answer || counts(sides[1])))) sides.reverse();
  const dropped = debtsOf(sides[1]);
  // Nothing passes to an heir in other units.
  decisions[sides[1].currency].resolve(
    { code: "twoCurrencies", isCertain: false, kept: sides[0].entries, dropped },
    [{ kept: [], dropped }],
  );
}

function debtsOf({ entries }: Stated): Entry[] {
  return standingFor(entries).filter(
    ({ counted, isBalance, debtor }) => counted > 0 && !isBalance && debtor !== VOID,
  );
}
