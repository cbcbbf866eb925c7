import type { InputTable } from "../layout/inputTable";
import type { PartyPair } from "../party";
import { firmKey } from "../values/names";
import { dismissedAmong, Parties } from "./parties";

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
  const alike = new Map(owners.map((name): [string, number[]] => [firmKey(name), []]));
  parties.names.forEach((name, enterprise) => alike.get(firmKey(name))?.push(enterprise));
  const isDismissed = dismissedAmong(parties, dismissed);
  const titled = new Set(owners);

  return [...alike.values()].flatMap((group) => {
    const identified = group.filter((enterprise) => parties.taxIds[enterprise] !== "");
    if (identified.length > 1 || group.some((one) => group.some((other) => isDismissed(one, other))))
      return [];
    const kept =
      identified.at(0) ?? group.find((enterprise) => titled.has(parties.names[enterprise])) ?? group[0];
    return group
      .filter((other) => other !== kept)
      .map((other): PartyPair => [parties.party(kept), parties.party(other)]);
  });
}
