import type { i18n } from "i18next";
import type { Account, Moment } from "../analysis/network/arrows";
import type { Label } from "../analysis/network/hierarchy";
import { describeGroup } from "./describeGroups";
import type { Format } from "./format";

/** The name of a node of the network. */
export function describeLabel(label: Label, translator: i18n): string {
  switch (label.kind) {
    case "enterprise":
      return label.name;
    case "group":
      return describeGroup(label.by, label.name, translator);
    case "others":
      return translator.t(`network:node.others.${label.of}`, { count: label.count });
    case "band":
      return translator.t(`network:node.band.${label.of}`, { first: label.first, last: label.last });
    case "restOf":
      return label.whole.kind === "group"
        ? translator.t("network:node.restOf", { name: describeLabel(label.whole, translator) })
        : translator.t("network:node.otherSmall");
    case "bank":
      return translator.t("explore:bank");
    default:
      return translator.t(`network:node.${label.kind}`);
  }
}

/** Where all of a stage's amount lies in a picture. Redistribution settles nothing: its debts are `replaced`. */
export function describeAccount(
  account: Account,
  stage: Moment | "replaced",
  translator: i18n,
  format: Format,
): string {
  const t = translator.getFixedT(null, "network");
  if (account.whole === 0) return t(`empty.${stage === "replaced" ? "settled" : stage}`);
  const whole = t(`account.${stage}`, { amount: format.compact(account.whole) });
  if (account.drawn === account.whole) return t("account.allDrawn", { whole });
  const parts = (["drawn", "inside", "undrawn"] as const)
    .filter((part) => account[part] > 0)
    .map((part) => t(`account.${part}`, { amount: format.compact(account[part]) }));
  return t("account.parts", { whole, parts: parts.join(", ") });
}
