import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import type { PageColumn, PageRow } from "../../worker/table/query";
import { AddDebtButton } from "../corrections/AddDebtButton";
import { DebtMenu } from "../corrections/DebtMenu";
import { Segmented } from "../kit/Segmented";
import { DataTable } from "../table/DataTable";
import { SelectionTable } from "../table/SelectionTable";
import { BothWays } from "./BothWays";
import styles from "./Matching.module.css";

function matchActions({ row, cells }: PageRow, stale: boolean, columns: readonly PageColumn[]): ReactElement {
  const [debtor, creditor] = cells;
  const document = cells.find(({ text }, i) => text && columns[i].id.endsWith("_document"));
  const id = document?.text ?? `${debtor.text} → ${creditor.text}`;
  return <DebtMenu place={{ table: "matches", row }} id={id} stale={stale} />;
}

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
        <SelectionTable
          name="matches"
          label={labels.documents}
          actions={matchActions}
          tools={() => <AddDebtButton />}
        />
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
