import type { Answers } from "../answers";
import type { CurrencyEntries } from "../entries/joinEntries";
import { Parties } from "../parties/parties";
import { Roster } from "../parties/roster";
import { repeatedOffers } from "./repeatedOffers";
import { SideTables } from "./sideTables";
import { renumber, TableParties } from "./verdicts";

/** The entries of all tables in one currency, between enterprises that are known. */
export interface Register extends CurrencyEntries {
  readonly roster: Roster;
  readonly sideTables: SideTables;
}

/** One for each currency. It renumbers the entries in place. */
export function registersOf(all: readonly CurrencyEntries[], parties: Parties, answers: Answers): Register[] {
  const guests = all.filter(({ rate }) => rate);
  return all.map((entries, i) =>
    registerOf(entries, new Roster(parties, entries, i === 0 ? guests : []), answers),
  );
}

function registerOf(entries: CurrencyEntries, roster: Roster, answers: Answers): Register {
  const mergedGoods = answers.mergedGoods ?? [];
  const sideTables = new SideTables(
    entries.tables,
    mergedGoods,
    repeatedOffers(entries, roster, mergedGoods),
  );
  const partiesOf = new Map<number, TableParties>();
  for (const table of entries.tables) {
    const own = new TableParties(table, roster);
    partiesOf.set(table.index, own);
    sideTables.add(table, own);
  }
  renumber(entries, roster, partiesOf);
  return { ...entries, roster, sideTables };
}
