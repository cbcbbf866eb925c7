import type { Answers } from "../answers";
import { Entries } from "../entries/entries";
import type { InputTable } from "../layout/inputTable";
import { LIMITS } from "../limits";
import type { PartyPair } from "../party";
import { ReadError } from "../problems";
import { Tally } from "../rows/tally";
import { ownerSpellings } from "./ownerSpellings";
import { identity, type IdsByName, Parties } from "./parties";
import { findPossibleDuplicates } from "./possibleDuplicates";
import { type SuspectPairs, suspectPairs, withAnsweredMerges } from "./sameEnterprise";

/** Stands for the enterprise of a name that several with different tax ids bear. */
export const SHARED_NAME = -1;

/** Which enterprise each party of each table is. */
export interface Identities {
  readonly parties: Parties;
  /** By table, and then by the party's place in its entries. */
  readonly enterprises: readonly Int32Array[];
  /** The count of enterprises that were known after each table. */
  readonly knownAfter: readonly number[];
  /** The enterprises whose own books were read. */
  readonly bookkeepers: ReadonlySet<number>;
}

/** A table's entries in one currency. */
export interface TableEntries extends InputTable {
  readonly entries: Entries;
  readonly tally: Tally;
}

export interface WhoIsWho extends Identities {
  /** The merges that were made: the user's, and those that follow from the files and the answers. */
  readonly merges: readonly PartyPair[];
  readonly possibleDuplicates: readonly PartyPair[];
  readonly suspects: SuspectPairs;
}

/** Tells who is who, and which enterprises may still be one. */
export function whoIsWho(tables: readonly TableEntries[], answers: Answers): WhoIsWho {
  let found = identify(tables, answers.merges);
  const spelt = ownerSpellings(tables, found.parties, answers.dismissed);
  const merges = [...answers.merges, ...spelt];
  if (spelt.length > 0) {
    found = identify(tables, merges);
    // They are reported as spellings, not as merges that the user chose.
    const { merged } = found.parties;
    const gone = new Set(spelt.map(([, party]) => identity(party)));
    for (const pair of merged) if (gone.has(identity(pair[1]))) merged.delete(pair);
  }
  const possibleDuplicates = findPossibleDuplicates(found.parties, answers.dismissed);
  const owners = [...found.bookkeepers].map((owner) => found.parties.party(owner));
  const suspects = suspectPairs(
    possibleDuplicates,
    owners,
    tables.some(({ entries }) => entries.debts.count > 0),
  );
  const merging = withAnsweredMerges(suspects, answers);
  return merging ? whoIsWho(tables, merging) : { ...found, merges, possibleDuplicates, suspects };
}

/** A name without a tax id may come before the row that shows whose it is. Then all are gone through once more. */
export function identify(
  tables: readonly TableEntries[],
  merges: readonly PartyPair[],
  known?: IdsByName,
): Identities {
  const parties = new Parties(merges, known);
  const knownAfter: number[] = [];
  const enterprises = tables.map(({ entries, source, owner }) => {
    // An owner that no row names comes first, and has no row to overrule.
    const numbers = Int32Array.from(entries.parties, (party, place) =>
      parties.isShared(party) && !(owner && place === 0) ? SHARED_NAME : parties.enter(party),
    );
    if (parties.names.length > LIMITS.enterprises)
      throw new ReadError({ code: "tooManyEnterprises", table: source.name, limit: LIMITS.enterprises });
    knownAfter.push(parties.names.length);
    return numbers;
  });
  if (parties.misread && !known) return identify(tables, merges, parties.idsByName);
  const bookkeepers = new Set(
    tables.flatMap(({ entries }, i) => [...entries.owners].map((owner) => enterprises[i][owner])),
  );
  bookkeepers.delete(SHARED_NAME);
  return { parties, enterprises, knownAfter, bookkeepers };
}
