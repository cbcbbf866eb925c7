import { FunnelX } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Empty } from "../kit/Placeholder";
import { clearFilter } from "./useGrouping";

/** For a view that the filter has left empty. */
export function NothingInGroups(): ReactElement {
  const { t } = useTranslation("groups");
  return (
    <Empty icon={FunnelX} title={t("bar.nothing")}>
      <Button onPress={clearFilter}>{t("bar.clear")}</Button>
    </Empty>
  );
}
