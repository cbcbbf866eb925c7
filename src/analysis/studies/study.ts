// A study answers one question by many solves. It is a generator, so that its caller can show progress, or stop it.
import { crc32 } from "../../base/crc32";
import { gather, placesIn } from "../../ledger/grouping";
import { identityOf } from "../../ledger/identity";
import { type Ledger, wholeRound } from "../../ledger/ledger";
import { canonicalForm } from "../../models/canonical";
import { chooseModel, type Settings, sharesUnder } from "../../models/settings";
import { sharesForTotals } from "../variants/variant";

export interface Step<Found> {
  /** From 0 to 1. Only the last step has 1. */
  readonly done: number;
  /** So far. */
  readonly found: Found;
}

export type Study<Found> = Generator<Step<Found>, void>;

/** Runs a study to its end. */
export function finish<Found>(study: Study<Found>, onDone?: (done: number) => void): Found {
  for (const { done, found } of study) {
    if (done === 1) return found;
    onDone?.(done);
  }
  throw new Error("The study has no last step");
}

/** A step before the last, however much of the expected work is done. */
export function partly<Found>(done: number, found: Found): Step<Found> {
  return { done: Math.min(done, 0.99), found };
}

/**
 * A round that settles debts, ready to be solved many times or sent to another thread. Its ledger is in canonical
 * form, so no study depends on the order of rows. What a study is asked, and what it finds, is in the given numbers.
 */
export interface StudiedRound {
  readonly ledger: Ledger;
  readonly settings: Settings;
  /** By enterprise: its number in the ledger that was given, and a number that follows from its identity alone. */
  readonly given: Int32Array;
  readonly seeds: Int32Array;
}

export function studiedRound(given: Ledger, settings: Settings): StudiedRound {
  const { ledger, toGiven } = canonicalForm(given);
  const model = chooseModel(given, settings);
  const shares = sharesForTotals(given, model, { shares: sharesUnder(settings, given.debts.count) });
  const encoder = new TextEncoder();
  return {
    ledger: { ...ledger, whole: wholeRound(given) },
    // Dates only order the debts of a pair, and those are merged.
    settings: { ...settings, model, shares, cutOff: "", maxAge: "" },
    given: toGiven.enterprises,
    seeds: toGiven.enterprises.map((row) => crc32(encoder.encode(identityOf(given.enterprises, row)), 0)),
  };
}

/** In ascending order. */
export function inCanonicalNumbers({ given }: StudiedRound, enterprises: readonly number[]): Int32Array {
  return gather(placesIn(given), Int32Array.from(new Set(enterprises))).sort();
}
