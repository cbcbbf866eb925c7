// The flags that say who is who, and which debt is which.

import { InvalidArgumentError } from "commander";
import type { i18n } from "i18next";
import type { Answers } from "../import/answers";
import type { Doubt } from "../import/doubts";
import { partyOf } from "../import/entries/partyCell";
import type { Party, PartyPair } from "../import/party";
import type { ReadingReport } from "../import/reading";
import type { RoundDoubt } from "../import/roundDoubts";
import { CommandError, EXIT } from "./exit";

export const ROUND_DOUBT_HELP: Record<RoundDoubt["code"], string> = {
  earlierInvoices:
    "invoices of an earlier round, listed again (default: skip, at face value or at what was left); update, deduct and separate cover only the others",
  endedInvoices:
    "invoices that another file lists as paid, or as zero (default: drop, if carried); open covers only the others",
  omittedDebts: "carried debts that books no longer list, though they list the others",
  restatedDebts:
    "rows with no number and no date, beside carried debts of their pair: balances, with the set-off booked or unbooked, or separate debts",
  overlap:
    "debts that two tables both hold (default: once, for the same invoice, date and amount); separate covers only the others",
  twoCurrencies:
    "invoices that are stated in two currencies: count each in the round's, or in the other, or as separate debts",
  missingRates: "currencies that had an exchange rate in the round before, and have none now",
  versions: "two tables give other figures for the same debts: which of them holds",
  missingInvoices: "debts of a table that another version of it lacks",
  changedCorrections:
    "corrections of debts that the files no longer list as owed, or may list themselves now",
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

/** A mistyped name would otherwise merge nobody, or give an enterprise a new name, in silence. */
export function requireMerged(
  { merges: flagged }: Answers,
  { merges }: ReadingReport,
  translator: i18n,
): void {
  for (const { pair, found } of merges) {
    const unknown = flagged.includes(pair) && pair.find((_, side) => !found[side]);
    if (unknown)
      throw new CommandError(
        translator.t("register:hint.unknownName", { name: unknown.name || unknown.taxId }),
        EXIT.usage,
      );
  }
}

const PAIRS_LISTED = 10;

/** The other ways to settle a doubt than its own flag, each on a line of its own. */
export function furtherHints(doubt: Doubt, translator: i18n): string[] {
  const t = translator.getFixedT(null, "register");
  if (doubt.code === "versions") return [t("hint.replace", { flags: `--for "${doubt.other}" --leave-out` })];
  if (doubt.code === "missingRates") return [translator.t("exchange:hint")];
  if (doubt.code === "guess" && doubt.notice === "currencyGuessed")
    return [t("hint.currency", { flags: `--for "${doubt.table}" --home-currency RUB` })];
  if (!("pairs" in doubt) || doubt.count < 2) return [];
  const nameOf = ({ name, taxId }: Party): string => (doubt.code === "sharedIds" ? name : taxId || name);
  return doubt.pairs
    .slice(0, PAIRS_LISTED)
    .map(([kept, gone]) =>
      t("hint.pairs", { flag: `--merge ${JSON.stringify(`${nameOf(gone)}=${nameOf(kept)}`)}` }),
    );
}
