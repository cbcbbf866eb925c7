import { Eraser, FileDown, HardDrive, MonitorDown } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { Dialog } from "../kit/Dialog";
import { Switch } from "../kit/Switch";
import { usePreferences } from "../state/preferences";
import { switchSaving } from "./autosave";
import styles from "./Persistence.module.css";
import { install, saveOwnCopy, useOffline } from "./offline";
import { forgetEverything, useSavedRounds } from "./roundList";
import { RoundList } from "./SavedRounds";

const useShown = create(() => false);

export function openStorageDialog(): void {
  useShown.setState(true, true);
}

export function StorageLink(): ReactElement {
  const { t } = useTranslation("persistence");
  return (
    <Button variant="link" icon={HardDrive} onPress={openStorageDialog}>
      {t("storage.title")}
    </Button>
  );
}

export function StorageDialog(): ReactNode {
  const { t } = useTranslation("persistence");
  if (!useShown()) return null;
  return (
    <Dialog title={t("storage.title")} onClose={() => useShown.setState(false, true)} footer={<Forget />}>
      <Rounds />
      <WithoutNetwork />
    </Dialog>
  );
}

function Rounds(): ReactElement {
  const { t } = useTranslation("persistence");
  const saving = usePreferences((preferences) => preferences.saving === "on");
  const rounds = useSavedRounds();
  return (
    <>
      <Switch
        className={styles.group}
        description={t("storage.autosaveText")}
        isSelected={saving}
        onChange={switchSaving}
      >
        {t("storage.autosave")}
      </Switch>
      <div className={styles.group}>
        <h3>{t("storage.rounds")}</h3>
        {rounds?.length === 0 ? (
          <p>{t("rounds.none")}</p>
        ) : (
          <RoundList rounds={rounds ?? []} canOpen={false} />
        )}
      </div>
    </>
  );
}

function WithoutNetwork(): ReactElement {
  const { t } = useTranslation("persistence");
  const { ready, installPrompt } = useOffline();
  return (
    <div className={styles.group}>
      <h3>{t("storage.offline")}</h3>
      {ready && <p>{t("storage.ready")}</p>}
      <p>{t("storage.carry")}</p>
      <div className={styles.actions}>
        <Button icon={FileDown} onPress={saveOwnCopy}>
          {t("storage.copy")}
        </Button>
        {installPrompt && (
          <Button icon={MonitorDown} onPress={install}>
            {t("storage.install")}
          </Button>
        )}
      </div>
    </div>
  );
}

function Forget(): ReactElement {
  const { t } = useTranslation("persistence");
  const [step, setStep] = useState<"idle" | "asking" | "failed">("idle");
  const forget = async (): Promise<void> => {
    if (!(await forgetEverything())) setStep("failed");
  };
  return (
    <div className={styles.forget}>
      <Button icon={Eraser} onPress={() => setStep("asking")}>
        {t("storage.forget")}
      </Button>
      {step !== "idle" && (
        <Confirm
          title={t("storage.forgetTitle")}
          action={t("storage.forget")}
          onConfirm={() => void forget()}
          onClose={() => setStep("idle")}
        >
          <p>{t("storage.forgetText")}</p>
          {step === "failed" && <Callout tone="danger">{t("storage.forgetFailed")}</Callout>}
        </Confirm>
      )}
    </div>
  );
}
