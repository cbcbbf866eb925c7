import type { i18n } from "i18next";
import { BY_COMMUNITY } from "../analysis/groups/grouping";

export function describeGrouping(id: string, translator: i18n): string {
  return id === BY_COMMUNITY ? translator.t("groups:byCommunity") : id;
}

/** `name` is one of a grouping's `names`. */
export function describeGroup(grouping: string, name: string, translator: i18n): string {
  if (grouping !== BY_COMMUNITY) return name || translator.t("groups:noValue");
  return name ? translator.t("groups:community", { name }) : translator.t("groups:noCommunity");
}
