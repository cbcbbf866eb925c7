import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Badge } from "../kit/Badge";
import { useView } from "../state/view";
import styles from "./Groups.module.css";

/** While a filter is on, says whether a card follows it. */
export function FilterMark({
  follows = false,
  isInline = false,
}: {
  follows?: boolean;
  isInline?: boolean;
}): ReactNode {
  const { t } = useTranslation("groups");
  const isFiltered = useView(({ filter }) => filter !== null);
  return (
    isFiltered && (
      <span className={isInline ? undefined : styles.mark}>
        <Badge tone={follows ? "info" : "debt"}>{t(follows ? "chosenGroups" : "wholeRound")}</Badge>
      </span>
    )
  );
}
