import { CircleCheck, CircleOff, CircleDashed, Save, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { STORAGE_FAULTS, type StorageFault } from "../../project/storage/roundSaver";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { useNamesHidden } from "../state/names";
import { isCurrent, useRound } from "../state/round";
import { useAutosave } from "./autosave";
import styles from "./Persistence.module.css";
import { saveCertifiedPlan, saveProjectFile } from "./projectFiles";
import { openStorageDialog } from "./StorageDialog";

const ICONS = {
  saving: CircleDashed,
  saved: CircleCheck,
  off: CircleOff,
  erased: CircleOff,
  full: TriangleAlert,
  blocked: TriangleAlert,
  newer: TriangleAlert,
  stale: TriangleAlert,
};

export function useSavingFault(): StorageFault | null {
  return useAutosave(({ status }) => STORAGE_FAULTS.find((fault) => fault === status) ?? null);
}

/** Says whether the open round is safe in this browser, and saves it to a file. */
export function SaveBar(): ReactNode {
  const { t } = useTranslation(["persistence", "present"]);
  const status = useAutosave((autosave) => autosave.status);
  const hasPlan = useRound((round) => isCurrent(round) && round.result?.outcome.status === "optimal");
  const isImagined = useRound(({ result }) => !!result?.purchase);
  const isHidden = useNamesHidden();
  const fault = useSavingFault();
  if (!status) return null;
  const actions = [
    {
      id: "project",
      label: t("menu.project"),
      description: isHidden ? t("present:names.inFile") : t("menu.projectText"),
      run: () => void saveProjectFile(),
    },
    {
      id: "certified",
      label: t("menu.certified"),
      description: isHidden ? t("present:names.inFile") : t("menu.certifiedText"),
      disabled: !hasPlan || isImagined,
      run: saveCertifiedPlan,
    },
  ];
  return (
    <section
      className={styles.bar}
      aria-label={t("storage.title")}
      data-status={status}
      data-fault={fault ?? undefined}
      data-testid="saving"
    >
      <Button variant="link" icon={ICONS[status]} onPress={openStorageDialog}>
        {t(`status.${status}`)}
      </Button>
      <Menu actions={actions}>
        <Button icon={Save}>{t("menu.title")}</Button>
      </Menu>
      {fault && <p role="alert">{t(`advice.${fault}`)}</p>}
    </section>
  );
}
