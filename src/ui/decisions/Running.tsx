import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { StudyKind } from "../../round/studies";
import type { StudyProgress } from "../bridge/useStudy";
import { Button } from "../kit/Button";
import { ViewFailure } from "../kit/Failure";
import { Progress } from "../kit/Progress";
import styles from "./Decisions.module.css";

/** How far a study has come, and the way to stop it. Nothing once it has ended. */
export function Running({ kind, progress }: { kind: StudyKind; progress: StudyProgress }): ReactNode {
  const { t } = useTranslation("decisions");
  const { done, isStopped, error, stop, restart } = progress;
  if (done === 1) return null;
  const isOver = isStopped || error !== null;
  return (
    <div className={styles.running} aria-busy={!isOver}>
      {error !== null && <ViewFailure message={error} />}
      {isStopped && <p role="status">{t("run.stopped")}</p>}
      {!isOver && <Progress label={t(`run.${kind}`)} done={done || null} />}
      <Button onPress={isOver ? restart : stop}>{t(isOver ? "run.again" : "run.stop")}</Button>
    </div>
  );
}
