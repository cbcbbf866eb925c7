// The flags that say who is who, and which debt is which.

import { InvalidArgumentError } from "commander";
import { partyOf } from "../import/entries/partyCell";
import type { PartyPair } from "../import/party";
import type { RoundDoubt } from "../import/roundDoubts";

export const ROUND_DOUBT_HELP: Record<RoundDoubt["code"], string> = {
  earlierInvoices:
    "invoices of an earlier round, listed again (default: skip, at face value or at what was left); update and separate cover only the others",
  endedInvoices:
    "invoices that another file lists as paid, or as zero (default: drop, if carried); open covers only the others",
  overlap:
    "debts that two tables both hold (default: once, for the same invoice, date and amount); separate covers only the others",
  versions: "two tables give other figures for the same debts: which of them holds",
  bookDates: "books that are drawn up to different dates",
  leadingZeros: "tax ids that differ only by leading zeros",
  mistypedIds: "one name with two tax ids, of which one seems mistyped",
  sharedNames: "one name with two tax ids",
  sharedIds: "one tax id with unlike names",
  similarNames: "names that may be one enterprise, whose debts would then count twice",
};

/** Either side is a name or a tax id. The pair starts with the one that is kept. */
export function mergeOf(text: string): PartyPair {
  const names = text.split("=").map((name) => name.trim());
  if (names.length !== 2 || names.includes(""))
    throw new InvalidArgumentError('Write it as name=name, such as "BTH=Brook Trading House".');
  return [partyOf(names[1], ""), partyOf(names[0], "")];
}
