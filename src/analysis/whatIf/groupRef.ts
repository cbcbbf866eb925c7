// How an edit names groups and lists of enterprises, so that it survives a change of files.
import { rowsWhere } from "../../ledger/grouping";
import { nameKey } from "../../ledger/identity";
import type { Ledger } from "../../ledger/ledger";
import { BY_COMMUNITY, type Grouping, groupingBy, groupingOf, valueKey } from "../groups/grouping";
import { enterpriseRef, type EnterpriseRef, findEnterprise, type GroupRef, NOT_FOUND } from "./edit";

/** In place of a grouping's id: a list that the user has chosen. No header starts with a space. */
export const BY_LIST = " list";
/** In place of a grouping's id: the enterprises that are invited to the round. */
export const BY_INVITATION = " invitation";

export type ListRef = GroupRef & { readonly members: readonly EnterpriseRef[] };

export function listRef(ledger: Ledger, enterprises: ArrayLike<number>, by: string = BY_LIST): ListRef {
  return { by, names: [], members: Array.from(enterprises, (row) => enterpriseRef(ledger, row)) };
}

export function isList(ref: GroupRef): ref is ListRef {
  return (ref.by === BY_LIST || ref.by === BY_INVITATION) && ref.members !== undefined;
}

export function groupRef(loaded: Ledger, by: string, groups: readonly number[]): GroupRef {
  const grouping = groupingOf(loaded, by);
  const ordered = [...groups].sort((a, b) => a - b);
  const ref = { by: grouping.id, names: ordered.map((group) => grouping.names[group]) };
  if (grouping.id !== BY_COMMUNITY) return ref;
  return { ...ref, members: Array.from(membersIn(grouping, groups), (row) => enterpriseRef(loaded, row)) };
}

/** The attribute's grouping, and for each name its group or `NOT_FOUND`. Null if the files have no such attribute. */
export function findGroups(loaded: Ledger, { by, names }: GroupRef): [Grouping, number[]] | null {
  const attribute = loaded.enterprises.attributes?.find(({ header }) => nameKey(header) === nameKey(by));
  if (!attribute) return null;
  const grouping = groupingBy(loaded, attribute);
  const keyOf = (name: string): string | null => (name ? valueKey(name) : null);
  const numbers = new Map(grouping.names.map((name, group) => [keyOf(name), group]));
  return [grouping, names.map((name) => numbers.get(keyOf(name)) ?? NOT_FOUND)];
}

/** Those that the files hold. */
export function findMembers(loaded: Ledger, ref: GroupRef): Int32Array {
  if (ref.members)
    return Int32Array.from(ref.members, (member) => findEnterprise(loaded, member)).filter(
      (row) => row !== NOT_FOUND,
    );
  const found = findGroups(loaded, ref);
  return found ? membersIn(...found) : new Int32Array();
}

function membersIn({ groupOf }: Grouping, groups: readonly number[]): Int32Array {
  const chosen = new Set(groups);
  return rowsWhere(groupOf.length, (enterprise) => chosen.has(groupOf[enterprise]));
}
