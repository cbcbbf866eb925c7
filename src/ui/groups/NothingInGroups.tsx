import { FunnelX } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Empty } from "../kit/Placeholder";
import { clearFilter } from "./useGrouping";
import { tabWithOutside } from "../results/openOutside";
import { useRound } from "../state/round";
import { navigate, useView } from "../state/view";

/** For a view that the filter has left empty. */
export function NothingInGroups(): ReactElement {
  const { t } = useTranslation(["groups", "invoices"]);
  const result = useRound((round) => round.result);
  const mayBeOutside = useView(
    ({ tab, showsOutside }) =>
      !showsOutside && !!result?.excluded.length && tab === tabWithOutside(result.model),
  );
  return (
    <Empty icon={FunnelX} title={t("bar.nothing")}>
      {mayBeOutside && (
        <Button onPress={() => navigate({ showsOutside: true })}>{t("invoices:excluded.title")}</Button>
      )}
      <Button onPress={clearFilter}>{t("bar.clear")}</Button>
    </Empty>
  );
}
