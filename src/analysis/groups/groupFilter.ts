import { gather } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { groupingOf } from "./grouping";

/**
 * Shows the members of some groups, and the debts that they owe or are owed. With `creditors`, it shows only what
 * they owe to those groups. It never changes a plan.
 */
export interface GroupFilter {
  /** The id of a grouping. */
  readonly by: string;
  readonly groups: readonly number[];
  readonly creditors?: readonly number[];
  /** A filter by another grouping, which all that is shown must pass too. */
  readonly within?: GroupFilter;
}

/** The filter and those that it lies within, each by a grouping of its own. */
export function layersOf(filter: GroupFilter | null | undefined): GroupFilter[] {
  return filter ? [...layersOf(filter.within), filter] : [];
}

/** The groups of one grouping that the filter names, on either side. */
export function chosenIn(filter: GroupFilter | null, by: string): number[] {
  const { groups = [], creditors = [] } = layersOf(filter).find((layer) => layer.by === by) ?? {};
  return [...new Set([...groups, ...creditors])];
}

/** The filter with a new choice among the groups of one grouping. To choose none lifts that part of it. */
export function withChoice(filter: GroupFilter | null, choice: GroupFilter): GroupFilter | null {
  return [...layersOf(filter).filter(({ by }) => by !== choice.by), choice]
    .filter(({ groups }) => groups.length > 0)
    .reduce<GroupFilter | null>((within, layer) => ({ ...layer, within: within ?? undefined }), null);
}

export interface Shown {
  readonly enterprise: (enterprise: number) => boolean;
  /** For a debt, or for a delivery from `creditor` to `debtor`. */
  readonly pair: (debtor: number, creditor: number) => boolean;
}

export const EVERYTHING: Shown = { enterprise: () => true, pair: () => true };

export function shownUnder(loaded: Ledger, filter: GroupFilter | null): Shown {
  if (!filter) return EVERYTHING;
  const own = shownByLayer(loaded, filter);
  if (!filter.within) return own;
  const outer = shownUnder(loaded, filter.within);
  return {
    enterprise: (enterprise) => own.enterprise(enterprise) && outer.enterprise(enterprise),
    pair: (debtor, creditor) => own.pair(debtor, creditor) && outer.pair(debtor, creditor),
  };
}

function shownByLayer(loaded: Ledger, filter: GroupFilter): Shown {
  const { names, groupOf } = groupingOf(loaded, filter.by);
  const membersOf = (groups: readonly number[]): Uint8Array => {
    const isChosen = new Uint8Array(names.length);
    for (const group of groups) isChosen[group] = 1;
    return gather(isChosen, groupOf);
  };
  const own = membersOf(filter.groups);
  const owed = filter.creditors && membersOf(filter.creditors);
  return owed
    ? {
        enterprise: (enterprise) => (own[enterprise] | owed[enterprise]) === 1,
        pair: (debtor, creditor) => (own[debtor] & owed[creditor]) === 1,
      }
    : {
        enterprise: (enterprise) => own[enterprise] === 1,
        pair: (debtor, creditor) => (own[debtor] | own[creditor]) === 1,
      };
}
