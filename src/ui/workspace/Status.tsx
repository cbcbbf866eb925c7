import { CirclePause, MemoryStick, OctagonAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Empty } from "../kit/Placeholder";
import { Progress } from "../kit/Progress";
import { useDownloads } from "../state/downloads";
import { cancel, resume } from "../state/driver";
import { discardDraft } from "../state/files";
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

const STOP_ICONS = { cancelled: CirclePause, crashed: OctagonAlert, outOfMemory: MemoryStick };

export function Stopped({ stop: { reason, detail } }: { stop: Stop }): ReactElement {
  const { t } = useTranslation("page");
  const hasDraft = useRound(({ draft }) => draft !== null);
  return (
    <div className={styles.stopped} role="alert">
      <Empty icon={STOP_ICONS[reason]} title={t(`stop.${reason}.title`)}>
        <p>{t(`stop.${reason}.text`)}</p>
        {detail && <code>{detail}</code>}
        <div className={styles.actions}>
          <Button variant="primary" autoFocus onPress={resume}>
            {t("stop.resume")}
          </Button>
          {hasDraft && <Button onPress={discardDraft}>{t("stop.discard")}</Button>}
        </div>
      </Empty>
    </div>
  );
}

export function DownloadStatus(): ReactNode {
  const { t } = useTranslation("page");
  const { writing, failure } = useDownloads();
  if (writing !== null)
    return (
      <div className={styles.floating}>
        <Progress label={t("downloads.writing", { name: writing })} done={null} />
      </div>
    );
  if (!failure) return null;
  const close = <Button onPress={() => useDownloads.setState({ failure: null })}>{t("common.close")}</Button>;
  return (
    <div className={styles.floating}>
      <Callout tone="danger" title={t("downloads.failed", { name: failure.name })} actions={close}>
        {failure.detail}
      </Callout>
    </div>
  );
}
