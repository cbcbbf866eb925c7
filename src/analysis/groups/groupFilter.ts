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
}

export interface Shown {
  readonly enterprise: (enterprise: number) => boolean;
  /** For a debt, or for a delivery from `creditor` to `debtor`. */
  readonly pair: (debtor: number, creditor: number) => boolean;
}

const EVERYTHING: Shown = { enterprise: () => true, pair: () => true };

export function shownUnder(loaded: Ledger, filter: GroupFilter | null): Shown {
  if (!filter) return EVERYTHING;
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
