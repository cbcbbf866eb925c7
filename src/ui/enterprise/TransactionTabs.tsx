import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS, type Model } from "../../models/model";
import { AddDebtButton } from "../corrections/AddDebtButton";
import { EnterpriseCycles } from "../cycles/CyclesTab";
import { Segmented } from "../kit/Segmented";
import { Neighbourhood } from "../network/Neighbourhood";
import { useRound } from "../state/round";
import { DataTable } from "../table/DataTable";
import { debtActions } from "../whatif/DebtActions";
import styles from "./EnterprisesTab.module.css";

type Section =
  | "debts"
  | "claims"
  | "newDebts"
  | "loans"
  | "deliveries"
  | "balancing"
  | "cycles"
  | "neighbourhood";

function sectionsOf(model: Model, inLots: boolean): Section[] {
  if (model === "redistribution") return ["newDebts", "cycles", "neighbourhood"];
  const { debts, loans, barter } = MODELS[model];
  const tables = [
    debts && "debts",
    debts && "claims",
    loans && "loans",
    barter && "deliveries",
    barter && inLots && "balancing",
  ] as const;
  return [...tables.filter((table) => table !== false), "cycles", "neighbourhood"];
}

export function TransactionTabs({ enterprise, model }: { enterprise: number; model: Model }): ReactElement {
  const { t } = useTranslation("page");
  const [wanted, setWanted] = useState<Section>();
  const inLots = useRound(({ result }) => result?.holds.lots ?? false);
  const sections = sectionsOf(model, inLots);
  const section = sections.find((id) => id === wanted) ?? sections[0];
  return (
    <div className={styles.transactions}>
      <div>
        <Segmented
          label={t("enterprise.transactions")}
          choices={sections.map((id) => ({ id, label: t(`enterprise.sections.${id}`) }))}
          value={section}
          onChange={setWanted}
        />
      </div>
      {section === "cycles" ? (
        <EnterpriseCycles enterprise={enterprise} />
      ) : section === "neighbourhood" ? (
        <Neighbourhood enterprise={enterprise} />
      ) : (
        <DataTable
          key={section}
          name={section}
          stateKey={`${section} of ${enterprise}`}
          label={t(`enterprise.sections.${section}`)}
          enterprise={enterprise}
          actions={section === "debts" || section === "claims" ? debtActions : undefined}
          tools={() =>
            section === "debts" ? (
              <AddDebtButton debtor={enterprise} />
            ) : (
              section === "claims" && <AddDebtButton creditor={enterprise} />
            )
          }
        />
      )}
    </div>
  );
}
