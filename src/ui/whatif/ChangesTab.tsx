import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Swatch } from "../kit/Badge";
import { useFormat } from "../kit/useFormat";
import { DataTable } from "../table/DataTable";
import styles from "./ChangesTab.module.css";

const MEASURES = [
  { id: "cleared", label: "cleared", tone: "setoff" },
  { id: "borrowed", label: "borrowed", tone: "loan" },
  { id: "barter", label: "bartered", tone: "barter" },
] as const;

/** The present plan against the one that was on the screen before it. */
export function ChangesTab({ result: { outcome, previous } }: { result: RunSummary }): ReactElement | null {
  const { t } = useTranslation("page");
  const format = useFormat();
  if (outcome.status !== "optimal" || !previous) return null;
  const { totals } = outcome;
  return (
    <>
      <dl className={styles.totals}>
        {MEASURES.filter(({ id }) => id === "cleared" || totals[id] !== previous[id]).map(
          ({ id, label, tone }) => (
            <div key={id}>
              <dt>
                <Swatch tone={tone} />
                {t(`headline.${label}`)}
              </dt>
              <dd data-testid={`${id}-change`}>{format.change(totals[id] - previous[id])}</dd>
              <dd className={styles.was}>{t("whatIf.was", { amount: format.amount(previous[id]) })}</dd>
            </div>
          ),
        )}
      </dl>
      <DataTable
        name="changes"
        label={t("whatIf.whose")}
        empty={t("whatIf.nobodyMoved")}
        firstSort={{ column: "change", descending: totals.cleared > previous.cleared }}
      />
    </>
  );
}
