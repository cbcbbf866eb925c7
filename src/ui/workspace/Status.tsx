import { CirclePause, MemoryStick, OctagonAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeProjectProblem } from "../../project/problems";
import { useDocumentsOpen } from "../documents/DocumentsDialog";
import { DownloadNews } from "../documents/DownloadNews";
import { Button } from "../kit/Button";
import { Empty } from "../kit/Placeholder";
import { Progress } from "../kit/Progress";
import { reopenAfresh } from "../persistence/autosave";
import { cancel, resume } from "../state/driver";
import { discardPendingFiles } from "../state/files";
import { useRound, type Stop } from "../state/round";
import styles from "./Status.module.css";

/** The stage of long work, in the middle of an empty workspace or floating over the result that it will replace. */
export function Working({ floating }: { floating: boolean }): ReactNode {
  const { t } = useTranslation("page");
  const activity = useRound((state) => state.activity);
  if (!activity) return null;
  return (
    <div className={floating ? styles.floating : styles.centred}>
      <Progress label={t(`work.${activity.stage}`)} done={activity.done} />
      <Button onPress={cancel}>{t("common.cancel")}</Button>
    </div>
  );
}

const STOP_ICONS = {
  cancelled: CirclePause,
  crashed: OctagonAlert,
  rejected: OctagonAlert,
  outOfMemory: MemoryStick,
  killed: MemoryStick,
};

export function Stopped({ stop }: { stop: Stop }): ReactElement {
  const { t, i18n } = useTranslation(["page", "audit"]);
  const { reason } = stop;
  const hasPendingFiles = useRound(({ pendingFiles }) => pendingFiles !== null);
  return (
    <div className={styles.stopped} role="alert">
      <Empty icon={STOP_ICONS[reason]} title={t(`stop.${reason}.title`)}>
        <p>{t(`stop.${reason}.text`)}</p>
        {reason === "rejected" ? (
          <p>{describeProjectProblem(stop.problem, i18n)}</p>
        ) : (
          stop.detail && <code>{stop.detail}</code>
        )}
        <div className={styles.actions}>
          <Button variant="primary" autoFocus onPress={reason === "rejected" ? reopenAfresh : resume}>
            {t(reason === "rejected" ? "audit:afresh" : "stop.resume")}
          </Button>
          {hasPendingFiles && <Button onPress={discardPendingFiles}>{t("stop.discard")}</Button>}
        </div>
      </Empty>
    </div>
  );
}

/** The documents dialog tells of its own downloads. */
export function DownloadStatus(): ReactNode {
  return !useDocumentsOpen() && <DownloadNews className={styles.floating} />;
}
