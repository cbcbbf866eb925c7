import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { useView } from "../state/view";
import { DataTable } from "../table/DataTable";
import { EnterpriseView } from "./EnterpriseView";

export function EnterprisesTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const enterprise = useView((view) => view.enterprise);
  if (enterprise !== null) return <EnterpriseView key={enterprise} enterprise={enterprise} result={result} />;
  const column = result.model === "barter" ? "sold" : "paid";
  return (
    <DataTable name="enterprises" label={t("tabs.enterprises")} firstSort={{ column, descending: true }} />
  );
}
