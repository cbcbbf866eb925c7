import { Funnel, X } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { unselect, useView } from "../state/view";
import { DataTable } from "./DataTable";
import styles from "./DataTable.module.css";

/** A table narrowed to the selected enterprise, with a button that clears the selection. */
export function SelectionTable(
  props: Omit<ComponentProps<typeof DataTable>, "enterprise" | "lead">,
): ReactElement {
  const enterprise = useView((view) => view.enterprise);
  const lead = enterprise === null ? undefined : <SelectedEnterprise enterprise={enterprise} />;
  return <DataTable {...props} enterprise={enterprise} lead={lead} onShowAll={unselect} />;
}

function SelectedEnterprise({ enterprise }: { enterprise: number }): ReactElement {
  const { t } = useTranslation(["page", "screen"]);
  const name = useAnswer((api) => api.explore.enterpriseName(enterprise), [enterprise]).value ?? "…";
  return (
    <Button variant="primary" aria-label={t("table.unselect", { name })} icon={Funnel} onPress={unselect}>
      <span className={styles.chosen}>{t("screen:selection.only", { name })}</span>
      <X aria-hidden />
    </Button>
  );
}
