import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { DataTable } from "../table/DataTable";

export function FlowsTab(): ReactElement {
  const { t } = useTranslation("page");
  return <DataTable name="flows" label={t("tabs.flows")} />;
}
