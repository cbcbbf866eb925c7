// The balances of books that have been matched, against what earlier rounds have carried and registers have added.

import { countedIn, Entry, setOffsSince } from "../entries/entry";
import { agreeSince, type Comparison, deductSetOff, type Directions, spokenOf } from "./balances";
import { Decisions } from "./decisions";

/** For a pair with entries of an earlier round. `isBooked` if the balances are known to hold no set-off. */
export function matchEarlierBalances(directions: Directions, isBooked: boolean, decisions: Decisions): void {
  const all = directions.flat();
  const books = all.filter(({ isFromBooks, isEnded }) => isFromBooks && !isEnded);
  if (books.length === 0) return;
  const repeated = new Set(books.flatMap(({ heirs }) => heirs ?? []));
  const lines = all.filter((line) => line.isEarlier && line.stands && !repeated.has(line));
  const areBothSides = books.some(({ owner }) => owner !== books[0].owner);
  const stated = books.filter(({ isBalance }) => isBalance);
  // New invoices may be those of a balance that was carried or just settled, unless the books bring that forward beside them.
  const mayItemise =
    lines.some((line) => line.isBalance && line.counted + setOffsSince(decisions.lastRound, [line]) > 0) &&
    (stated.length > 0 ? areBothSides : ![...repeated].some(({ isEarlier }) => isEarlier));
  const speaking = mayItemise ? books : stated;
  const listed =
    stated.length === books.length
      ? all.filter(({ role, counted }) => role === "register" && counted > 0)
      : [];

  const compared = spokenOf(directions, speaking, decisions).map((entries): Comparison => {
    const runsThisWay = ({ debtor }: Entry): boolean => debtor === entries[0].debtor;
    return {
      entries,
      known: [...lines, ...listed].filter(runsThisWay),
      balances: speaking.filter((entry) => runsThisWay(entry) && (entry.counted > 0 || entry.amount === 0)),
    };
  });
  const growthOf = ({ known, balances }: Comparison): number => countedIn(balances) - countedIn(known);
  // Net books take the same amount off both directions.
  const isNet = agreeSince(Infinity, compared) && compared.every((each) => growthOf(each) <= 0);
  // A register's invoices may be those of a balance that was set off, and then agree with books that lack that too.
  const mayRepeat = ({ entries, known }: Comparison): boolean =>
    known.some(({ role }) => role === "register") &&
    entries.some(({ isBalance, setOff }) => isBalance && setOff > 0);
  const changed = compared.filter((each) => mayRepeat(each) || (!isNet && growthOf(each) !== 0));
  for (const { known, balances } of compared.filter((each) => !changed.includes(each))) {
    decisions.resolve({ code: "earlierInvoices", isCertain: true, kept: known, dropped: balances });
    if (areBothSides) for (const line of known) line.confirmed = line.counted;
  }
  if (changed.some(({ balances }) => countedIn(balances) > 0)) {
    if (doBalancesHold(changed, all, decisions) && decisions.deductsSetOff && !isBooked)
      deductSetOff(compared, decisions);
  } else {
    // Each side may claim that the other owes it, if one has not booked a set-off.
    const claimants = new Set(speaking.flatMap(({ amount, owner }) => (amount > 0 ? owner : [])));
    const isPlain = listed.length === 0 && (claimants.size < 2 || setOffsSince(0, all) === 0 || isBooked);
    // A zero that is stated has ended the debt. A blank may have.
    for (const { known, balances } of changed)
      decisions.resolve({
        code: "endedInvoices",
        isCertain: isPlain && balances.length > 0,
        kept: balances.length > 0 ? balances : speaking.slice(0, 1),
        dropped: known,
      });
  }
}

function doBalancesHold(
  changed: readonly Comparison[],
  all: readonly Entry[],
  decisions: Decisions,
): boolean {
  const [known, balances] = [changed.flatMap((each) => each.known), changed.flatMap((each) => each.balances)];
  if (setOffsSince(0, all) === 0 && known.every(({ isEarlier }) => isEarlier)) {
    const parts = changed.map((each) => ({ kept: each.balances, dropped: each.known }));
    return (
      decisions.resolve({ code: "overlap", isCertain: false, kept: balances, dropped: known }, parts) ===
      "kept"
    );
  }
  // No balance shows whether a set-off is booked, since new debts may have made up for it.
  const kept = known.length > 0 ? known : all.filter(({ isEarlier }) => isEarlier);
  const parts = changed.map((each) => ({ kept: each.known, dropped: each.balances }));
  return (
    decisions.resolve({ code: "earlierInvoices", isCertain: false, kept, dropped: balances }, parts) ===
    "dropped"
  );
}
