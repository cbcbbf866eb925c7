import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { MEASURES } from "../headline/measures";
import { Swatch } from "../kit/Badge";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { DataTable } from "../table/DataTable";
import styles from "./ChangesTab.module.css";

const LISTS = ["byEnterprise", "byLine"] as const;

/** The present plan against an edition, or else the plan without what-ifs. */
export function ChangesTab({
  result: { outcome, baseline, standing },
}: {
  result: RunSummary;
}): ReactElement | null {
  const { t } = useTranslation(["page", "rounds"]);
  const [list, setList] = useState<(typeof LISTS)[number]>("byEnterprise");
  const format = useFormat();
  if (outcome.status !== "optimal" || !baseline) return null;
  const { totals } = outcome;
  const was = (units: number): string => {
    const amount = format.amount(units);
    return standing
      ? t("rounds:changes.was", { edition: standing.edition - Number(standing.isIssued), amount })
      : t("whatIf.without", { amount });
  };
  const lists = (
    <Segmented
      label={t("rounds:changes.list")}
      choices={LISTS.map((id) => ({ id, label: t(`rounds:changes.${id}`) }))}
      value={list}
      onChange={setList}
    />
  );
  return (
    <>
      <dl className={styles.totals}>
        {MEASURES.filter(({ id }) => id === "cleared" || totals[id] !== baseline[id]).map(
          ({ id, label, tone }) => (
            <div key={id}>
              <dt>
                <Swatch tone={tone} />
                {t(`headline.${label}`)}
              </dt>
              <dd data-testid={`${id}-change`}>{format.change(totals[id] - baseline[id])}</dd>
              <dd className={styles.was}>{was(baseline[id])}</dd>
            </div>
          ),
        )}
      </dl>
      <DataTable
        name={list === "byLine" ? "changedLines" : "changes"}
        label={t("whatIf.whose")}
        empty={t("whatIf.nobodyMoved")}
        firstSort={{ column: "change", descending: totals.cleared > baseline.cleared }}
        lead={lists}
      />
    </>
  );
}
