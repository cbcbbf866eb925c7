// The tabs that are little more than a result table.
import { Waypoints } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { AddDebtButton } from "../corrections/AddDebtButton";
import { useGoodActions } from "../data/MergeGood";
import { Button } from "../kit/Button";
import type { Choice } from "../kit/choice";
import { openNetwork } from "../state/view";
import { DataTable } from "../table/DataTable";
import { SelectionTable } from "../table/SelectionTable";
import { debtActions } from "../whatif/DebtActions";
import { TabLists } from "./TabLists";

export function OffsetsTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["page", "invoices"]);
  return (
    <TabLists tab="offsets" result={result} lists={[{ id: "offsets", label: t("invoices:excluded.inside") }]}>
      {(name) => (
        <SelectionTable
          name={name}
          label={t("tabs.offsets")}
          actions={debtActions}
          tools={() => <AddDebtButton />}
        />
      )}
    </TabLists>
  );
}

export function BarterTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["page", "lots"]);
  const actions = useGoodActions();
  const { lots } = result.holds;
  const lists: Choice<"deliveries" | "goods" | "balancing">[] = [
    { id: "deliveries", label: t("results.deliveries") },
    { id: "goods", label: t("results.goods") },
    ...(lots ? [{ id: "balancing" as const, label: t("lots:payments") }] : []),
  ];
  return (
    <TabLists
      key={String(lots)}
      tab="barter"
      result={result}
      lists={lists}
      aside={
        <Button icon={Waypoints} onPress={() => openNetwork("barter")}>
          {t("results.barterPicture")}
        </Button>
      }
    >
      {(name) =>
        name === "balancing" ? (
          <SelectionTable
            key={name}
            name={name}
            label={t("lots:payments")}
            empty={t("lots:noPayments")}
            firstSort={{ column: "amount", descending: true }}
          />
        ) : name === "deliveries" ? (
          <SelectionTable
            key={name}
            name={name}
            label={t("results.deliveries")}
            empty={t("results.noDeliveries")}
            firstSort={{ column: "value", descending: true }}
          />
        ) : (
          <DataTable
            name={name}
            label={t("results.goods")}
            actions={actions}
            firstSort={{ column: lots ? "value" : "delivered", descending: true }}
          />
        )
      }
    </TabLists>
  );
}

export function NewDebtsTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const label = t("tabs.newDebts");
  return (
    <TabLists tab="newDebts" result={result} lists={[{ id: "newDebts", label }]}>
      {(name) => (
        <SelectionTable
          name={name}
          label={label}
          firstSort={{ column: "after", descending: true }}
          tools={() => <AddDebtButton />}
        />
      )}
    </TabLists>
  );
}
