// Deals out what one enterprise owes another to the documents in their books.

import { ageKey, compareNumbers } from "../../ledger/age";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, type Side } from "../entries/entry";
import type { Deduction } from "../trail";
import { numberKey } from "../values/documentNumbers";
import { Decisions, inherit } from "./decisions";
import {
  BY_NUMBER,
  type Criterion,
  InvoiceIndex,
  type Listing,
  listingsOf,
  UNDER_OWN_NUMBER,
} from "./invoiceIndex";

export type BySide<Value> = Readonly<Record<Side, Value>>;

/** One document as each side has booked it. One side may have no rows. */
export interface DocumentMatch extends BySide<readonly Entry[]> {
  readonly byCreditor: number;
  readonly byDebtor: number;
  /** The rows of the side whose numbers the debts go by. */
  readonly debts: readonly Entry[];
}

/** The rows of the other side then count no more. `why` is the reason for what neither counts nor repeats that. */
export function countDocuments(
  rows: BySide<Entry[]>,
  total: number,
  why: Deduction,
  decisions: Decisions,
): DocumentMatch[] {
  const sides = { creditor: addedUp(rows.creditor), debtor: addedUp(rows.debtor) };
  const [creditorNames, debtorNames] = [sides.creditor, sides.debtor].map((own) =>
    own.some(({ hasDocument }) => hasDocument),
  );
  const byDocument =
    sides.creditor.length === 0 || sides.debtor.length === 0 || (creditorNames && debtorNames);
  // The debts go by the creditor's numbers, unless only the debtor has any.
  const [own, other] =
    sides.creditor.length === 0 || (debtorNames && !creditorNames)
      ? (["debtor", "creditor"] as const)
      : (["creditor", "debtor"] as const);
  const matches = (byDocument ? matchDocuments(sides) : matchContracts(sides)).map(
    (match): DocumentMatch => ({
      creditor: match.creditor,
      debtor: match.debtor,
      byCreditor: countedIn(match.creditor),
      byDebtor: countedIn(match.debtor),
      debts: match[own],
    }),
  );
  for (const match of matches) inherit(match[other], match.debts);

  const shares = new Map(sides[own].map((entry) => [entry, { counted: 0, confirmed: 0 }]));
  let rest = total;
  const dealOut = (most: number, debts: readonly Entry[], isConfirmed: boolean): void => {
    let units = Math.min(most, rest);
    for (const debt of units > 0 ? [...debts].sort(oldestFirst) : []) {
      const share = shares.get(debt) ?? { counted: 0, confirmed: 0 };
      const part = Math.min(units, debt.counted - share.counted);
      share.counted += part;
      if (isConfirmed) share.confirmed += part;
      [units, rest] = [units - part, rest - part];
    }
  };
  for (const { byCreditor, byDebtor, debts } of matches) dealOut(Math.min(byCreditor, byDebtor), debts, true);
  // A balance confirms the other side's documents as a whole.
  if (rest > 0)
    dealOut(
      rest,
      matches.flatMap(({ debts }) => debts),
      !byDocument,
    );

  for (const [debt, { counted, confirmed }] of shares) {
    debt.confirmed = Math.max(debt.confirmed, confirmed);
    decisions.lower(debt, debt.counted - counted, why);
  }
  decisions.lowerAll(sides[other], total, "repeated");
  decisions.lowerAll(sides[other], Infinity, why);
  return matches;
}

function oldestFirst(
  { invoice: one, counted }: Entry,
  { invoice: other, counted: otherCounted }: Entry,
): number {
  return (
    ageKey(one.due, one.date) - ageKey(other.due, other.date) ||
    compareNumbers(one.document, other.document) ||
    compareNumbers(one.contract, other.contract) ||
    counted - otherCounted
  );
}

/** Rows of one side that differ only in amount are one debt. */
function addedUp(entries: readonly Entry[]): Entry[] {
  const keyOf = ({ invoice, unclear }: Entry): string =>
    JSON.stringify([INVOICE_DETAIL_NAMES.map((name) => name === "vat" || invoice[name]), unclear]);
  return groupBy(entries, keyOf).map(([first, ...others]) => {
    for (const entry of others) first.absorb(entry);
    return first;
  });
}

const contractOf = ({ invoice }: Entry): string => numberKey(invoice.contract);
const ON_ONE_DAY: Criterion = {
  ...UNDER_OWN_NUMBER,
  keysOf: (rows) =>
    rows.every(({ invoice }) => invoice.date > 0 && invoice.date === rows[0].invoice.date)
      ? [`${rows[0].invoice.date} ${countedIn(rows)}`]
      : [],
};
const UNNUMBERED: Criterion = {
  ...UNDER_OWN_NUMBER,
  keysOf: ([row]) => (row.number ? [] : [`${contractOf(row)} ${row.invoice.date}`]),
};
const BY_CONTRACT: Criterion = {
  ...UNDER_OWN_NUMBER,
  keysOf: ([row]) => (contractOf(row) ? [contractOf(row)] : []),
};

function matchDocuments({ creditor, debtor }: BySide<Entry[]>): BySide<Listing>[] {
  const documentsOf = (rows: readonly Entry[]): Listing[] => [
    ...listingsOf(rows.filter(({ number }) => number)),
    ...groupBy(
      rows.filter(({ number }) => !number),
      (row) => UNNUMBERED.keysOf([row])[0],
    ),
  ];
  return matchListings(documentsOf(creditor), documentsOf(debtor), [BY_NUMBER, ON_ONE_DAY, UNNUMBERED]);
}

/** For books that give balances. Each side has its own names for contracts, so those left over are matched as one. */
function matchContracts({ creditor, debtor }: BySide<Entry[]>): BySide<Listing>[] {
  const matches = matchListings(groupBy(creditor, contractOf), groupBy(debtor, contractOf), [BY_CONTRACT]);
  const isMatched = (match: BySide<Listing>): boolean => match.creditor.length > 0 && match.debtor.length > 0;
  const left = matches.filter((match) => !isMatched(match));
  const rest = {
    creditor: left.flatMap((match) => match.creditor),
    debtor: left.flatMap((match) => match.debtor),
  };
  return isMatched(rest) ? [...matches.filter(isMatched), rest] : matches;
}

function matchListings(
  creditor: Listing[],
  debtor: Listing[],
  criteria: readonly Criterion[],
): BySide<Listing>[] {
  const { matches, rest } = new InvoiceIndex(creditor).match(debtor, criteria);
  const partners = new Map(matches.map(({ known, listing }) => [known, listing]));
  return [
    ...creditor.map((rows) => ({ creditor: rows, debtor: partners.get(rows) ?? [] })),
    ...rest.map((rows) => ({ creditor: [], debtor: rows })),
  ];
}
