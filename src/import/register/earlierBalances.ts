// A balance in books is all that a pair owes, and so holds whatever earlier rounds have left, and perhaps what they have
// set off. `directions` hold the entries of what each of two enterprises owes the other.

import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, setOffsSince } from "../entries/entry";
import { Decisions } from "./decisions";
import type { Conflict } from "./findings";

type Directions = readonly (readonly Entry[])[];

/** One direction that a balance speaks of. */
interface Comparison {
  readonly entries: readonly Entry[];
  /** What is owed by earlier rounds and by the invoices that are named. */
  readonly known: readonly Entry[];
  readonly balances: readonly Entry[];
}

/**
 * Before books are matched, where one side names invoices and the other gives balances. The carried debts join the
 * invoices, and the balances lose the set-offs that they still hold. Returns whether the pair is such a one.
 */
export function alignBalances(directions: Directions, decisions: Decisions): boolean {
  const all = directions.flat();
  if (!all.some(({ isEarlier }) => isEarlier)) return false;
  const sides = groupBy(
    all.filter(({ isFromBooks }) => isFromBooks),
    ({ owner }) => owner,
  );
  const stated = sides.find((side) => side.every(({ isBalance }) => isBalance));
  const named = sides.find((side) => side.some(({ isBalance }) => !isBalance));
  if (!stated || !named) return false;

  const { owner } = named[0];
  const compared = spokenOf(directions, stated, decisions).map((entries): Comparison => {
    const standing = entries.filter(({ stands, isEnded }) => stands && !isEnded);
    return {
      entries,
      known: standing.filter((entry) => entry.isEarlier || (entry.isFromBooks && entry.owner === owner)),
      balances: standing.filter((entry) => entry.isFromBooks && entry.owner !== owner),
    };
  });
  const repeated = new Set(named.flatMap(({ heirs }) => heirs ?? []));
  const unlisted = compared.flatMap(({ known }) =>
    known.filter((line) => line.isEarlier && line.counted > 0 && !repeated.has(line)),
  );
  let isKnownRight = [Infinity, ...roundsIn(all)].some((round) => agreeSince(round, compared));
  if (isKnownRight) for (const line of compared.flatMap(({ known }) => known)) line.confirmed = line.counted;
  // The invoices may be those of a balance that was carried.
  else if (unlisted.some(({ isBalance }) => isBalance)) return false;
  // A side that has listed all its invoices just differs from the other. Otherwise some may have been paid.
  else if (unlisted.length > 0) {
    const conflict = changeOf(unlisted, stated, decisions);
    const outcome = decisions.outcomeOf(conflict);
    if (!outcome) decisions.resolve(conflict);
    if (!outcome || outcome === "both") return true;
    isKnownRight = outcome === "kept";
    if (!isKnownRight && decisions.deductsSetOff) deductSetOff(compared, decisions);
  }

  for (const { entries, known, balances } of compared) {
    const { creditor } = entries[0];
    for (const line of known) if (line.counted > 0) line.side = creditor === owner ? "creditor" : "debtor";
    if (!isKnownRight) continue;
    const excess = countedIn(balances) - countedIn(known);
    decisions.lowerAll(balances, excess, "earlier");
    if (excess >= 0) continue;
    // It is net of what runs the other way, and has nothing to say of this direction alone.
    decisions.drop(balances, known, "repeated");
    for (const balance of balances) balance.side = null;
  }
  return true;
}

/** Once books are matched: their balances against what was carried, with what registers have added to that. */
export function matchEarlierBalances(directions: Directions, decisions: Decisions): void {
  const all = directions.flat();
  if (!all.some(({ isEarlier }) => isEarlier)) return;
  const repeated = new Set(
    all.flatMap(({ isFromBooks, isEnded, heirs }) => (isFromBooks && !isEnded && heirs) || []),
  );
  const isUnlisted = (line: Entry): boolean => line.isEarlier && line.stands && !repeated.has(line);
  const books = all.filter(({ isFromBooks, isEnded }) => isFromBooks && !isEnded);
  // Invoices may be those of a balance that was carried, unless they stand beside one that was.
  const hasCarriedBalance = all.some((line) => isUnlisted(line) && line.isBalance && line.counted > 0);
  const stated = books.filter(({ isBalance }) => isBalance);
  const areWhole =
    hasCarriedBalance &&
    (stated.length === 0 || stated.some(({ heirs }) => heirs?.some(({ isBalance }) => !isBalance)));
  const speaking = new Set(areWhole ? books : stated);
  if (
    speaking.size === 0 ||
    (areWhole && stated.length === 0 && [...repeated].some(({ isEarlier }) => isEarlier))
  )
    return;

  const onlyBalances = stated.length === books.length;
  const compared = spokenOf(directions, [...speaking], decisions).map((entries): Comparison => ({
    entries,
    known: entries.filter(
      (entry) => isUnlisted(entry) || (onlyBalances && entry.role === "register" && entry.counted > 0),
    ),
    balances: entries.filter((entry) => speaking.has(entry) && (entry.counted > 0 || entry.amount === 0)),
  }));
  const isSame = ({ known, balances }: Comparison): boolean => countedIn(known) === countedIn(balances);
  // Net books take the same amount off both directions.
  const isNetOf =
    agreeSince(Infinity, compared) &&
    compared.every(({ known, balances }) => countedIn(balances) <= countedIn(known));
  const changed = isNetOf ? [] : compared.filter((each) => !isSame(each));
  const isConfirmed = new Set(books.map(({ owner }) => owner)).size === 2;
  for (const { known, balances } of compared.filter((each) => !changed.includes(each))) {
    decisions.resolve({ code: "earlierInvoices", isCertain: true, kept: known, dropped: balances });
    if (isConfirmed) for (const line of known) line.confirmed = line.counted;
  }

  const [known, balances] = [
    changed.flatMap(({ known }) => known),
    changed.flatMap(({ balances }) => balances),
  ];
  const statesZero = ({ entries }: Comparison): boolean =>
    entries.some((entry) => speaking.has(entry) && entry.amount === 0);
  if (countedIn(balances) === 0) {
    for (const each of changed) {
      const kept = each.entries.filter((entry) => speaking.has(entry) && entry.amount === 0);
      decisions.resolve({
        code: "endedInvoices",
        isCertain: statesZero(each),
        kept: kept.length > 0 ? kept : [...speaking].slice(0, 1),
        dropped: each.known,
      });
    }
    return;
  }
  const hasSetOff = setOffsSince(0, all) > 0;
  if (!hasSetOff && !known.some(({ isEarlier }) => isEarlier)) return;
  if (!hasSetOff && known.every(({ isEarlier }) => isEarlier)) {
    decisions.resolve(
      { code: "overlap", isCertain: false, kept: balances, dropped: known },
      changed.map(({ known, balances }) => ({ kept: balances, dropped: known })),
    );
    return;
  }
  // No balance shows whether a set-off is booked: new debts may have made up for it.
  const lines = known.length > 0 ? known : all.filter(({ isEarlier }) => isEarlier).slice(0, 1);
  const outcome = decisions.resolve(
    changeOf(lines, balances, decisions),
    changed.map(({ known, balances }) => ({ kept: known, dropped: balances })),
  );
  if (outcome === "dropped" && decisions.deductsSetOff) deductSetOff(changed, decisions);
}

/** An answer about overlapping tables covers balances too. */
function changeOf(lines: readonly Entry[], balances: readonly Entry[], { answers }: Decisions): Conflict {
  const implied = answers.overlap && (answers.overlap === "once" ? "update" : "separate");
  return { code: "earlierInvoices", isCertain: false, kept: lines, dropped: balances, implied };
}

/** A table with both sides of its owner's books speaks of a direction even by a blank. One account's sheet does not. */
function spokenOf(directions: Directions, stated: readonly Entry[], { sources }: Decisions): Directions {
  const isOfBothSides = stated.some(({ table, isBalance }) => {
    const layout = sources.get(table)?.layout;
    return (
      isBalance &&
      layout?.title.accounts.length === 0 &&
      layout.columns.receivable !== undefined &&
      layout.columns.payable !== undefined
    );
  });
  return directions.filter(
    ([{ debtor }]) => isOfBothSides || stated.some((entry) => entry.debtor === debtor),
  );
}

function roundsIn(entries: readonly Entry[]): Set<number> {
  return new Set(entries.flatMap(({ table, setOff }) => (setOff > 0 ? table : [])));
}

/** Whether the net balance is what is known, with the set-offs of a round and of those after it not booked. */
function agreeSince(round: number, compared: readonly Comparison[]): boolean {
  const [there = 0, back = 0] = compared.map(
    ({ entries, known, balances }) => countedIn(known) + setOffsSince(round, entries) - countedIn(balances),
  );
  return there === back;
}

/** A direction that is too small for its set-off was net of the other, which keeps as much. */
function deductSetOff(compared: readonly Comparison[], decisions: Decisions): void {
  const setOffs = compared.map(({ entries }) => setOffsSince(decisions.lastRound, entries));
  const lacking = compared.map(({ balances }, i) => Math.max(0, setOffs[i] - countedIn(balances)));
  compared.forEach(({ balances }, i) =>
    decisions.lowerAll(balances, setOffs[i] - (lacking.at(1 - i) ?? 0), "earlier"),
  );
}
