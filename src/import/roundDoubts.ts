// The doubts that only the tables taken together can raise: who is who, and which debt is which.

import type { Unit } from "../ledger/money";
import type { PartyPair } from "./party";

/** Each is answered once for the round. */
export const ROUND_DOUBTS = {
  /** Invoices that an earlier round has settled or carried, listed again in new files. */
  earlierInvoices: ["skip", "update", "deduct", "separate", "replace", "add"],
  /** Invoices that another file lists as paid, or as zero. */
  endedInvoices: ["drop", "open", "keep"],
  /** Carried debts that books no longer list, though they list the others. */
  omittedDebts: ["drop", "open"],
  /** A register's rows that may be all that a pair owes, beside its carried debts. */
  restatedDebts: ["booked", "unbooked", "separate"],
  /** The same debts in two tables. */
  overlap: ["once", "separate", "add"],
  /** One invoice in two currencies: in which it counts. */
  twoCurrencies: ["round", "other", "separate"],
  /** Currencies that had an exchange rate in the round before, and have none now. */
  missingRates: ["outside"],
  /** Corrected debts that the files no longer list as owed, and added ones that they may list now. */
  changedCorrections: ["drop", "keep"],
  /** Books that are drawn up to different dates. */
  bookDates: ["accept"],
  /** Tax ids that differ only by leading zeros. */
  leadingZeros: ["merge", "apart"],
  /** Namesakes whose tax ids differ by a slip that the check digit shows. */
  mistypedIds: ["merge", "apart"],
  /** One name with two tax ids. */
  sharedNames: ["merge", "apart"],
  /** One tax id with unlike names. */
  sharedIds: ["merge", "apart"],
  /** One enterprise under two names, where that would count its debts twice. */
  similarNames: ["merge", "apart"],
} as const;

export type RoundDoubtCode = keyof typeof ROUND_DOUBTS;
export type RepeatDoubtCode = keyof typeof REPEAT_CHOICES;
export type VersionDoubtCode = "versions" | "missingInvoices";
export type PartyDoubtCode = Exclude<
  RoundDoubtCode,
  RepeatDoubtCode | "changedCorrections" | "bookDates" | "missingRates"
>;

/**
 * A repeat that is certain takes the first choice unasked, and only the choices under `certain` overrule that. Those
 * under `open` cover just the rows that were asked about, so that a word on one invoice cannot double a hundred.
 */
const REPEAT_CHOICES = {
  earlierInvoices: { open: ["skip", "update", "deduct", "separate"], certain: ["skip", "replace", "add"] },
  endedInvoices: { open: ["drop", "open"], certain: ["drop", "keep"] },
  omittedDebts: { open: ["drop", "open"], certain: [] },
  restatedDebts: { open: ROUND_DOUBTS.restatedDebts, certain: [] },
  overlap: { open: ["once", "separate"], certain: ["once", "add"] },
  twoCurrencies: { open: ROUND_DOUBTS.twoCurrencies, certain: [] },
} as const;

export interface AtStake {
  /** By how much the debts may be wrong, as exact decimal text. */
  readonly amount: string;
  /** Only for debts in another currency than the round's. */
  readonly unit?: Unit;
}

/** Entries that speak of a debt which another source holds too. */
export interface Repeats extends AtStake {
  /** Invoices, or pairs of enterprises where the entries name none. */
  readonly count: number;
  /** The first of them: where it is, and its number and parties. */
  readonly source: string;
  readonly line: number;
  readonly value: string;
  /** The tables whose figures the first choice keeps, and those whose figures it drops. */
  readonly kept: readonly string[];
  readonly dropped: readonly string[];
  /** They have taken the safe answer. */
  readonly isCertain?: true;
}

export type RoundDoubt =
  | (Repeats & { readonly code: RepeatDoubtCode })
  /** `table` is the later of the two, or the one that has the invoices which `other` lacks. */
  | (Repeats & { readonly code: VersionDoubtCode; readonly table: string; readonly other: string })
  | (AtStake & { readonly code: "missingRates"; readonly totals: readonly Required<AtStake>[] })
  /** `value` names the parties of the first. */
  | (AtStake & { readonly code: "changedCorrections"; readonly count: number; readonly value: string })
  | (AtStake & {
      readonly code: "bookDates";
      /** The books that are not of the usual date: how many, and the first of them. Dates are `YYYY-MM-DD`. */
      readonly count: number;
      readonly source: string;
      readonly date: string;
      readonly usualDate: string;
    })
  | (AtStake & {
      readonly code: PartyDoubtCode;
      readonly count: number;
      /** A merge keeps the first of a pair. */
      readonly pairs: readonly PartyPair[];
    });

export function choicesOffered(doubt: Exclude<RoundDoubt, { table: string }>): readonly string[] {
  return "kept" in doubt
    ? REPEAT_CHOICES[doubt.code][doubt.isCertain ? "certain" : "open"]
    : ROUND_DOUBTS[doubt.code];
}
