// The tabs that are little more than a result table.
import { Waypoints } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { AddDebtButton } from "../corrections/AddDebtButton";
import { DebtMenu } from "../corrections/DebtMenu";
import { useGoodActions } from "../data/MergeGood";
import { Button } from "../kit/Button";
import { Segmented } from "../kit/Segmented";
import { openNetwork } from "../state/view";
import { DataTable } from "../table/DataTable";
import { SelectionTable } from "../table/SelectionTable";
import { debtActions } from "../whatif/DebtActions";
import styles from "./results.module.css";

export function OffsetsTab(): ReactElement {
  const { t } = useTranslation("page");
  return (
    <SelectionTable
      name="offsets"
      label={t("tabs.offsets")}
      actions={debtActions}
      tools={() => <AddDebtButton />}
    />
  );
}

export function ExcludedTab({ result: { excluded } }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("invoices");
  const leftOut = excluded.filter(({ reason }) => reason === "left-out").length;
  const counted = leftOut === 0 ? "none" : leftOut === excluded.length ? "all" : "some";
  return (
    <>
      <p className={styles.note}>
        {t("excluded.note")} {t(`excluded.counted.${counted}`)}
      </p>
      <SelectionTable
        name="excluded"
        label={t("excluded.title")}
        actions={({ row, cells }, stale) => (
          <DebtMenu place={{ table: "excluded", row }} id={cells[0].text} stale={stale} />
        )}
        tools={() => <AddDebtButton />}
      />
    </>
  );
}

const LISTS = ["deliveries", "goods"] as const;

export function BarterTab(): ReactElement {
  const { t } = useTranslation("page");
  const [list, setList] = useState<(typeof LISTS)[number]>("deliveries");
  const label = t(`results.${list}`);
  const actions = useGoodActions();
  return (
    <>
      <div className={styles.lists}>
        <Segmented
          label={t("tabs.barter")}
          choices={LISTS.map((id) => ({ id, label: t(`results.${id}`) }))}
          value={list}
          onChange={setList}
        />
        <Button icon={Waypoints} onPress={() => openNetwork("barter")}>
          {t("results.barterPicture")}
        </Button>
      </div>
      {list === "deliveries" ? (
        <SelectionTable
          name="deliveries"
          label={label}
          empty={t("results.noDeliveries")}
          firstSort={{ column: "value", descending: true }}
        />
      ) : (
        <DataTable
          name="goods"
          label={label}
          actions={actions}
          firstSort={{ column: "delivered", descending: true }}
        />
      )}
    </>
  );
}

export function NewDebtsTab(): ReactElement {
  const { t } = useTranslation("page");
  return (
    <SelectionTable
      name="newDebts"
      label={t("tabs.newDebts")}
      firstSort={{ column: "after", descending: true }}
      tools={() => <AddDebtButton />}
    />
  );
}
