// A register against books that have been matched with each other. All entries run from one debtor to one creditor.

import { countedIn, Entry, standingFor, statedIn } from "../entries/entry";
import { Decisions } from "./decisions";
import {
  BY_DATE_AND_AMOUNT,
  BY_NUMBER,
  InvoiceIndex,
  type Listing,
  listingsOf,
  UNDER_OWN_NUMBER,
} from "./invoiceIndex";

/** `books` are the entries that stood before that matching. */
export function matchRegisters(
  entries: readonly Entry[],
  books: readonly Entry[],
  decisions: Decisions,
): void {
  const registers = entries.filter(({ role, stands }) => role === "register" && stands);
  if (registers.length === 0 || books.length === 0) return;
  const identified = (rows: readonly Entry[]): Listing[] =>
    listingsOf(rows.filter(({ isBalance }) => !isBalance));
  const matched = new Set<Entry>();
  let rest: readonly Listing[] = identified(registers);
  let sharesNumbers = false;
  for (const side of ["creditor", "debtor"]) {
    const index = new InvoiceIndex(identified(books.filter(({ role }) => role === side)));
    const found = index.match(rest, [
      BY_NUMBER,
      BY_DATE_AND_AMOUNT,
      ...(side === "debtor" ? [UNDER_OWN_NUMBER] : []),
    ]);
    for (const { known, listing } of found.matches) {
      const debts = standingFor(known).filter(({ isFromBooks }) => isFromBooks);
      sharesNumbers ||= known[0].hasDocument && known[0].number === listing[0].number;
      for (const entry of [...listing, ...debts]) matched.add(entry);
      countInvoice(listing, known, debts, decisions);
    }
    rest = found.rest;
  }

  const [kept, dropped] = [registers, books].map((rows) =>
    rows.filter((row) => row.counted > 0 && !matched.has(row)),
  );
  if (kept.length === 0 || (sharesNumbers && [...kept, ...dropped].every(({ hasDocument }) => hasDocument)))
    return;
  const zeros = books.filter(({ amount, isEnded }) => amount === 0 && !isEnded);
  // Books hold all that a pair owes, so whatever else a register has of it may be the same debts.
  if (dropped.length > 0) decisions.resolve({ code: "overlap", isCertain: false, kept, dropped });
  else if (zeros.length > 0)
    decisions.resolve({ code: "endedInvoices", isCertain: false, kept: zeros, dropped: kept });
}

function countInvoice(listed: Listing, booked: Listing, debts: readonly Entry[], decisions: Decisions): void {
  const hasEnded = (rows: readonly Entry[]): boolean =>
    rows.length > 0 && rows.every(({ isEnded }) => isEnded);
  const figure = countedIn(listed);
  if (hasEnded(listed))
    decisions.resolve({ code: "endedInvoices", isCertain: false, kept: listed, dropped: debts });
  else if (hasEnded(debts))
    decisions.resolve({ code: "endedInvoices", isCertain: false, kept: debts, dropped: listed });
  // The register repeats one side, and the lower figure of the two holds, unless the user has chosen the register's.
  else if (figure !== countedIn(debts) && figure === statedIn(booked) && decisions.answers.overlap !== "once")
    decisions.resolve({
      code: "overlap",
      isCertain: true,
      kept: debts.length > 0 ? debts : booked,
      dropped: listed,
    });
  else
    decisions.resolve({
      code: "overlap",
      isCertain: figure === countedIn(debts),
      kept: listed,
      dropped: debts.length > 0 ? debts : booked,
    });
}
