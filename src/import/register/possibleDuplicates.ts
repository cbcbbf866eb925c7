import { nameKey } from "../../ledger/identity";
import type { PartyPair } from "../party";
import { identity, type Parties } from "./parties";
import { nameSkeleton } from "../values/names";
import { isMistyped, isSoundId } from "../values/taxIds";

/** Pairs of enterprises that may be one: each later spelling with the first that is like it. */
export function findPossibleDuplicates(parties: Parties, dismissed: readonly PartyPair[]): PartyPair[] {
  const comparesNames = !parties.taxIds.every(isSoundId);
  const pairName = (pair: PartyPair): string => pair.map(identity).sort().join("\n");
  const refused = new Set(dismissed.map(pairName));
  const firstWith = new Map<string, number>();
  const pairs = new Map<string, PartyPair>();
  const suggest = (a: number, b: number): void => {
    const pair: PartyPair = [parties.party(Math.min(a, b)), parties.party(Math.max(a, b))];
    // The first of a pair is the one that a merge keeps.
    if ((!pair[0].taxId && pair[1].taxId) || isMistyped(pair[0].taxId, pair[1].taxId)) pair.reverse();
    const [idA, idB] = pair.map(({ taxId }) => taxId.replace(/^0+/, ""));
    // Two tax ids mean two enterprises, unless a spreadsheet has dropped a leading zero or a typist has slipped.
    const mayBeOne = !idA || !idB || idA === idB || isMistyped(pair[1].taxId, pair[0].taxId);
    if (a !== b && mayBeOne && !refused.has(pairName(pair))) pairs.set(pairName(pair), pair);
  };

  parties.names.forEach((name, enterprise) => {
    const taxId = parties.taxIds[enterprise];
    const sameDigits = taxId.startsWith("0") ? parties.findByTaxId(taxId.replace(/^0+/, "")) : undefined;
    if (sameDigits !== undefined) suggest(sameDigits, enterprise);

    if (!comparesNames) return;
    // A name that is its own skeleton is found by those that reduce to it, and need not be stored again.
    if (!taxId && /^[a-z\d]*$/i.test(name)) return;
    const skeleton = nameSkeleton(nameKey(name));
    const first =
      (/^[a-z\d]+$/.test(skeleton) ? parties.find(skeleton) : undefined) ?? firstWith.get(skeleton);
    if (first !== undefined) suggest(first, enterprise);
    else if (skeleton !== "") firstWith.set(skeleton, enterprise);
  });
  return [...pairs.values()];
}
