import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Segmented } from "../kit/Segmented";
import { DataTable } from "../table/DataTable";
import { SelectionTable } from "../table/SelectionTable";

const LISTS = ["deliveries", "goods"] as const;

export function BarterTab(): ReactElement {
  const { t } = useTranslation("page");
  const [list, setList] = useState<(typeof LISTS)[number]>("deliveries");
  const label = t(`results.${list}`);
  return (
    <>
      <div>
        <Segmented
          label={t("tabs.barter")}
          choices={LISTS.map((id) => ({ id, label: t(`results.${id}`) }))}
          value={list}
          onChange={setList}
        />
      </div>
      {list === "deliveries" ? (
        <SelectionTable
          name="deliveries"
          label={label}
          empty={t("results.noDeliveries")}
          firstSort={{ column: "value", descending: true }}
        />
      ) : (
        <DataTable name="goods" label={label} firstSort={{ column: "delivered", descending: true }} />
      )}
    </>
  );
}
