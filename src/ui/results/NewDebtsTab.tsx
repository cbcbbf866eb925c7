import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { SelectionTable } from "../table/SelectionTable";

export function NewDebtsTab(): ReactElement {
  const { t } = useTranslation("page");
  return (
    <SelectionTable
      name="newDebts"
      label={t("tabs.newDebts")}
      firstSort={{ column: "after", descending: true }}
    />
  );
}
