import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { useParticulars } from "../state/particulars";
import styles from "./Groups.module.css";
import { chooseGroups } from "./useGrouping";

/** Invites the question, and leads in one click to the largest groups of another attribute. */
export function GroupShortcuts(): ReactElement {
  const { t } = useTranslation("groups");
  const current = useParticulars(({ groupBy }) => groupBy);
  const shortcuts = useAnswer((api) => api.groups.shortcuts(current), [current]).value;

  function ask(by: string, group: number): void {
    useParticulars.setState({ groupBy: by });
    chooseGroups({ by, groups: [group] });
  }

  return (
    <div className={styles.shortcuts}>
      <p>{shortcuts ? t("gains.promptOr", { grouping: shortcuts.by }) : t("gains.prompt")}</p>
      {shortcuts?.names.map((name, group) => (
        <Button key={group} variant="link" onPress={() => ask(shortcuts.by, group)}>
          {name}
        </Button>
      ))}
    </div>
  );
}
