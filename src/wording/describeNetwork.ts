import type { i18n } from "i18next";
import type { Label } from "../analysis/network/hierarchy";
import { describeGroup } from "./describeGroups";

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
