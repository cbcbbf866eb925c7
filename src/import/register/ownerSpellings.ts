import type { InputTable } from "../layout/inputTable";
import type { Party, PartyPair } from "../party";
import { identity, type Parties } from "./parties";
import { firmKey } from "../values/names";

/**
 * A title prints «ООО "Заря"», and the books of others list «Заря ООО». Kept apart, each debt between them would be
 * counted twice. Gives the merges that make them one, unless tax ids or the user tell them apart.
 */
export function ownerSpellings(
  tables: readonly InputTable[],
  parties: Parties,
  dismissed: readonly PartyPair[],
): PartyPair[] {
  const owners = tables.flatMap(({ owner }) => (owner?.from === "title" ? [owner.name] : []));
  if (owners.length === 0) return [];
  const alike = new Map(owners.map((name): [string, Party[]] => [firmKey(name), []]));
  parties.names.forEach((name, enterprise) => alike.get(firmKey(name))?.push(parties.party(enterprise)));
  return [...alike.values()].flatMap((group) => {
    const identified = group.filter(({ taxId }) => taxId !== "");
    const members = new Set(group.map(identity));
    if (
      identified.length > 1 ||
      dismissed.some((pair) => pair.every((party) => members.has(identity(party))))
    )
      return [];
    const kept = identified.at(0) ?? group.find(({ name }) => owners.includes(name)) ?? group[0];
    return group.filter((party) => party !== kept).map((party): PartyPair => [kept, party]);
  });
}
