import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { SelectionTable } from "../table/SelectionTable";
import { debtActions } from "../whatif/DebtActions";

export function OffsetsTab(): ReactElement {
  const { t } = useTranslation("page");
  return <SelectionTable name="offsets" label={t("tabs.offsets")} actions={debtActions} />;
}
