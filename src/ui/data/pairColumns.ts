import type { PartyPair } from "../../import/party";
import type { ListColumn } from "../table/ListTable";

/** The two names of each item, each with its tax id where any item has one. */
export function pairColumns<Item extends { readonly pair: PartyPair }>(
  items: readonly Item[],
  names: readonly [string, string],
  taxIds: readonly [string, string],
): ListColumn<Item>[] {
  return names.flatMap((header, side): ListColumn<Item>[] => [
    { header, text: ({ pair }) => pair[side].name },
    ...(items.some(({ pair }) => pair[side].taxId !== "")
      ? [{ header: taxIds[side], text: ({ pair }: Item) => pair[side].taxId }]
      : []),
  ]);
}
