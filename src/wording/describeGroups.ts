import type { i18n } from "i18next";
import { type GroupFilter, layersOf } from "../analysis/groups/groupFilter";
import { BY_COMMUNITY, groupingOf } from "../analysis/groups/grouping";
import type { GroupRow } from "../analysis/groups/groupTotals";
import type { GroupRef } from "../analysis/whatIf/edit";
import type { Ledger } from "../ledger/ledger";

const MOST_NAMED = 3;

export function describeGrouping(id: string, translator: i18n): string {
  return id === BY_COMMUNITY ? translator.t("groups:byCommunity") : id;
}

/** `name` is one of a grouping's `names`. */
export function describeGroup(grouping: string, name: string, translator: i18n): string {
  if (grouping !== BY_COMMUNITY) return name || translator.t("groups:noValue");
  return name ? translator.t("groups:community", { name }) : translator.t("groups:noCommunity");
}

export function describeGroupRow(
  grouping: string,
  { name, groups }: Pick<GroupRow, "name" | "groups">,
  translator: i18n,
): string {
  if (name === null) return translator.t("groups:others", { count: groups.length });
  return describeGroup(grouping, name, translator);
}

/** Such as "Budget, Utilities". Of many, only the first are named. */
function describeGroups(grouping: string, names: readonly string[], translator: i18n): string {
  const named = names.slice(0, names.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
  const list = named.map((name) => describeGroup(grouping, name, translator)).join(", ");
  const count = names.length - named.length;
  return count > 0 ? translator.t("groups:andMore", { list, count }) : list;
}

/** Such as "North · Budget → Utilities". */
export function describeFilter(loaded: Ledger, filter: GroupFilter, translator: i18n): string {
  const layers = layersOf(filter).map(({ by, groups, creditors }) => {
    const { id, names } = groupingOf(loaded, by);
    const sides = (creditors ? [groups, creditors] : [groups]).map((side) =>
      side.map((group) => names[group]),
    );
    return sides.map((side) => describeGroups(id, side, translator)).join(" → ");
  });
  return layers.join(" · ");
}

/** Such as "industry: Budget, Utilities". It names them all, since a plan depends on them. */
export function describeGroupRef({ by, names }: GroupRef, translator: i18n): string {
  const list = names.map((name) => describeGroup(by, name, translator)).join(", ");
  return by === BY_COMMUNITY ? list : `${by}: ${list}`;
}
