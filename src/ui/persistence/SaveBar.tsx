import { CircleCheck, CircleOff, CircleDashed, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { STORAGE_FAULTS, type StorageFault } from "../../project/storage/roundSaver";
import { Button } from "../kit/Button";
import { useAutosave } from "./autosave";
import styles from "./Persistence.module.css";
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

/** Says whether the open round is safe in this browser. */
export function SaveBar(): ReactNode {
  const { t } = useTranslation("persistence");
  const status = useAutosave((autosave) => autosave.status);
  const fault = useSavingFault();
  if (!status) return null;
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
      {fault && <p role="alert">{t(`advice.${fault}`)}</p>}
    </section>
  );
}
