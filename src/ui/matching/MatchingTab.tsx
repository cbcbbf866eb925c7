import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { Segmented } from "../kit/Segmented";
import { DataTable } from "../table/DataTable";
import { SelectionTable } from "../table/SelectionTable";
import { BothWays } from "./BothWays";
import styles from "./Matching.module.css";

/** How the enterprises' own books agree with each other. */
export function MatchingTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("invoices");
  const [list, setList] = useState<"documents" | "silent">("documents");
  const labels = {
    documents: t("matching.documents"),
    silent: t("matching.silent", { total: result.holds.silent ?? 0 }),
  };
  return (
    <>
      <div className={styles.top}>
        <Segmented
          label={t("columns.status")}
          choices={(["documents", "silent"] as const).map((id) => ({ id, label: labels[id] }))}
          value={list}
          onChange={setList}
        />
        {MODELS[result.model].debts && <BothWays result={result} />}
      </div>
      {list === "documents" ? (
        <SelectionTable name="matches" label={labels.documents} />
      ) : (
        <DataTable
          name="silent"
          label={labels.silent}
          empty={t("matching.nobodySilent")}
          firstSort={{ column: "owes", descending: true }}
        />
      )}
    </>
  );
}
