import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Versions } from "../../import/trail";
import { Button } from "../kit/Button";
import type { BothKept } from "./versionAnswers";
import styles from "./Versions.module.css";

interface Props {
  readonly pairs: readonly Versions[];
  /** What to call the earlier table, and the later. */
  readonly names: readonly [string, string];
  readonly isDisabled?: boolean;
  readonly onChoose: (choice: BothKept) => void;
}

/** The ways to keep both versions. Which of them holds matters only where a figure differs. */
export function KeepBoth({ pairs, names: [earlier, later], isDisabled, onChoose }: Props): ReactElement {
  const { t } = useTranslation("identity");
  const choices: [BothKept, string][] = pairs.some(({ counts }) => counts.changed > 0)
    ? [
        ["later", t("versions.holds", { name: later })],
        ["earlier", t("versions.holds", { name: earlier })],
      ]
    : [["later", t("versions.once")]];
  return (
    <div className={styles.group} role="group" aria-label={t("versions.keepBoth")}>
      <p>{t("versions.keepBoth")}</p>
      {choices.map(([choice, label]) => (
        <Button key={choice} isDisabled={isDisabled} onPress={() => onChoose(choice)}>
          {label}
        </Button>
      ))}
      <Button isDisabled={isDisabled} onPress={() => onChoose("add")}>
        {t("versions.different")}
      </Button>
      <small>{t("versions.stillOnce")}</small>
    </div>
  );
}
