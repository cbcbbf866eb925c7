// For a pair with entries of an earlier round: a balance may hold set-offs that the other side's books do not.

import { groupBy } from "../../ledger/grouping";
import { countedIn, Entry, roundsIn } from "../entries/entry";
import { agreeSince, type Comparison, deductSetOff, type Directions, spokenOf } from "./balances";
import { Decisions } from "./decisions";
import type { Conflict } from "./findings";

/**
 * Where one side names invoices and the other gives balances, makes them comparable: the carried debts join the
 * invoices, and the balances lose the set-offs that they still hold. Returns whether the pair is such a one.
 */
export function alignWithInvoices(directions: Directions, decisions: Decisions): boolean {
  const all = directions.flat();
  const sides = groupBy(
    all.filter(({ isFromBooks }) => isFromBooks),
    ({ owner }) => owner,
  );
  const stated = sides.find((side) => side.every(({ isBalance }) => isBalance));
  const named = sides.find((side) => side !== stated && side.some(({ isBalance }) => !isBalance));
  if (!stated || !named) return false;

  const [{ owner }] = named;
  const compared = spokenOf(directions, stated, decisions).map((entries): Comparison => {
    const open = entries.filter(({ role, stands, isEnded }) => role !== "register" && stands && !isEnded);
    const isKnown = (entry: Entry): boolean => entry.isEarlier || entry.owner === owner;
    return { entries, known: open.filter(isKnown), balances: open.filter((entry) => !isKnown(entry)) };
  });
  const known = compared.flatMap((each) => each.known);
  const repeated = new Set(named.flatMap(({ heirs }) => heirs ?? []));
  const unlisted = known.filter((line) => line.isEarlier && line.counted > 0 && !repeated.has(line));

  if ([Infinity, ...roundsIn(all)].some((round) => agreeSince(round, compared)))
    giveWay(compared, decisions, true);
  // The invoices may be those of a balance that was carried.
  else if (unlisted.some(({ isBalance }) => isBalance)) return false;
  // A side that has listed all its invoices just differs from the other. Otherwise some may have been paid.
  else if (unlisted.length > 0) {
    const conflict: Conflict = { code: "earlierInvoices", isCertain: false, kept: unlisted, dropped: stated };
    const outcome = decisions.outcomeOf(conflict);
    if (!outcome) decisions.findings.ask(conflict);
    if (!outcome || outcome === "both") return true;
    if (outcome === "kept" && countedIn(stated) > 0) giveWay(compared, decisions, false);
    else if (decisions.deductsSetOff) deductSetOff(compared, decisions);
  }
  for (const line of known) if (line.counted > 0) line.side = line.creditor === owner ? "creditor" : "debtor";
  return true;
}

/** Two balances that differ by just the set-offs show which side has booked them. Returns whether one has. */
export function alignWithBooked(directions: Directions, decisions: Decisions): boolean {
  const all = directions.flat();
  const rounds = roundsIn(all);
  const books = all.filter(({ isFromBooks, stands }) => rounds.length > 0 && isFromBooks && stands);
  const sides = groupBy(books, ({ owner }) => owner);
  if (sides.length < 2 || books.some(({ isBalance }) => !isBalance)) return false;
  return [sides, [sides[1], sides[0]]].some(([booked, unbooked]) => {
    const compared = spokenOf(directions, unbooked, decisions).map((entries): Comparison => {
      const [known, balances] = [booked, unbooked].map((side) =>
        side.filter(({ debtor }) => debtor === entries[0].debtor),
      );
      return { entries, known, balances };
    });
    const isShown = !agreeSince(Infinity, compared) && rounds.some((round) => agreeSince(round, compared));
    if (isShown) giveWay(compared, decisions, true);
    return isShown;
  });
}

/** What is known holds, and the balances only repeat it. */
function giveWay(compared: readonly Comparison[], decisions: Decisions, doConfirm: boolean): void {
  for (const { known, balances } of compared) {
    for (const line of doConfirm ? known : []) line.confirmed = line.counted;
    const excess = countedIn(balances) - countedIn(known);
    decisions.lowerAll(balances, excess, "earlier");
    if (excess >= 0) continue;
    // It is net of what runs the other way, and has nothing to say of this direction alone.
    decisions.drop(balances, known, "repeated");
    for (const balance of balances) balance.side = null;
  }
}
