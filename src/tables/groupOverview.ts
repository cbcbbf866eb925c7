// What the page, the slide and the documents tell of groups. It is all of the whole round, as the headline is.
import type { i18n } from "i18next";
import { foldGroups } from "../analysis/groups/foldGroups";
import { groupDebts } from "../analysis/groups/groupDebts";
import { chosenIn, type GroupFilter, shownUnder, withChoice } from "../analysis/groups/groupFilter";
import { groupingOf } from "../analysis/groups/grouping";
import { type GroupMatrix, groupMatrix } from "../analysis/groups/groupMatrix";
import { type GroupFigures, type GroupRow, GroupTotals } from "../analysis/groups/groupTotals";
import { commonScale, type CommonScale, type Denomination } from "../wording/commonScale";
import type { GroupGains } from "../wording/describeGroupGains";
import { partsOf, type SolvedRun, wholeFiguresOf, wholePlanOf } from "./run";

/** As many as a screen or a page holds beside their matrix. */
export const GROUPS_AT_A_GLANCE = 12;
/** More than this are told together. */
const MOST_TOLD = 2;
/** So many chosen groups are taken out of the folded side of the matrix. */
const MOST_ADDED_SIDES = 4;

export interface GroupRequest {
  /** The id of a grouping. */
  readonly by: string;
  readonly filter?: GroupFilter | null;
  /** How many groups have a row of their own, and how many a side of the matrix. */
  readonly rows?: number;
  readonly sides?: number;
}

export interface GroupOverview extends Denomination {
  readonly by: string;
  /** With `hidden`, they add up to `total`. */
  readonly rows: readonly GroupRow[];
  readonly hidden: GroupFigures;
  readonly total: GroupFigures;
  /** Null where the model leaves debts aside. */
  readonly matrix: GroupMatrix | null;
}

/** A choice among these very groups hides none of them. A filter by another grouping narrows each. */
export function groupOverview(
  run: SolvedRun,
  { by, filter = null, rows = GROUPS_AT_A_GLANCE, sides = GROUPS_AT_A_GLANCE }: GroupRequest,
): GroupOverview {
  const loaded = run.loaded.ledger;
  const grouping = groupingOf(loaded, by);
  const shown = shownUnder(loaded, withChoice(filter, { by: grouping.id, groups: [] }));
  const chosen = chosenIn(filter, grouping.id);
  const totals = new GroupTotals(loaded, wholeFiguresOf(run), grouping, shown.enterprise);
  const { present } = totals;
  // Those with no member to show may still be the other party of a debt.
  const all = [...new Set([...present, ...grouping.names.keys()])];
  return {
    by: grouping.id,
    decimals: loaded.decimals,
    scale: loaded.scale,
    rows: foldGroups(present, rows, chosen).map((groups) => totals.row(groups)),
    hidden: totals.hidden,
    total: totals.total,
    matrix: partsOf(run).debts
      ? groupMatrix(
          wholePlanOf(run),
          grouping,
          foldGroups(all, sides, chosen.slice(0, MOST_ADDED_SIDES)),
          shown.pair,
        )
      : null,
  };
}

/** What the plan does for the groups that a filter has chosen last. */
export function groupGains(run: SolvedRun, filter: GroupFilter): GroupGains {
  const loaded = run.loaded.ledger;
  const grouping = groupingOf(loaded, filter.by);
  const chosen = chosenIn(filter, filter.by).filter((group) => group < grouping.names.length);
  const within = shownUnder(loaded, filter.within ?? null);
  const totals = new GroupTotals(loaded, wholeFiguresOf(run), grouping, within.enterprise);
  const { groupOf } = grouping;
  const { pair } = shownUnder(loaded, { creditors: filter.groups, ...filter });
  const isBetween = (debtor: number, creditor: number): boolean =>
    pair(debtor, creditor) && (filter.creditors !== undefined || groupOf[debtor] !== groupOf[creditor]);
  const asOne = new Int32Array(groupOf.length);
  return {
    by: grouping.id,
    each: filter.creditors || chosen.length > MOST_TOLD ? [] : chosen.map((group) => totals.row([group])),
    together: filter.creditors ? null : totals.row(chosen),
    between: groupDebts(wholePlanOf(run), asOne, 1, isBetween).at(0) ?? null,
    total: totals.total,
    hasDebts: partsOf(run).debts,
  };
}

/** One unit for all the figures of a table of groups. */
export function scaleFor(overview: GroupOverview, translator: i18n): CommonScale {
  const { owesBefore, owesAfter, sold } = overview.total;
  return commonScale(
    Math.max(overview.matrix ? Math.max(owesBefore, owesAfter) : 0, sold),
    overview,
    translator,
  );
}
