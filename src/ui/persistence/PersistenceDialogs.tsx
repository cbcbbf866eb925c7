import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useAutosave, wouldLoseWork } from "./autosave";
import { FileTaskDialog } from "./FileTaskDialog";
import styles from "./Persistence.module.css";
import { applyUpdate, useOffline } from "./offline";
import { StorageDialog } from "./StorageDialog";

/** The dialogs that may open over any screen. */
export function PersistenceDialogs(): ReactElement {
  return (
    <>
      <StorageDialog />
      <FileTaskDialog />
      <UpdateOffer />
    </>
  );
}

function UpdateOffer(): ReactNode {
  const { t } = useTranslation("persistence");
  const update = useOffline((offline) => offline.update);
  const unsaved = useAutosave(({ status }) => status !== "saving" && wouldLoseWork());
  const [putOff, setPutOff] = useState<ServiceWorker | null>(null);
  if (!update || update === putOff) return null;
  const buttons = (
    <>
      <Button onPress={() => setPutOff(update)}>{t("update.later")}</Button>
      <Button variant="primary" onPress={() => void applyUpdate(update)}>
        {t("update.reload")}
      </Button>
    </>
  );
  return (
    <div className={styles.update} role="status">
      <Callout tone={unsaved ? "warning" : "info"} title={t("update.title")} actions={buttons}>
        {t(unsaved ? "update.unsaved" : "update.safe")}
      </Callout>
    </div>
  );
}
