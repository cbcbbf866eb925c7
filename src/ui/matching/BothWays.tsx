import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { changeSettings, useProject } from "../state/project";
import styles from "./Matching.module.css";

const WAYS = { no: "all", yes: "confirmed" } as const;

/** What clears on all debts and on the confirmed ones alone. The way that is not in use is solved for this view. */
export function BothWays({ result: { outcome } }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["invoices", "explore"]);
  const format = useFormat();
  const { settings, edits } = useProject();
  const otherWay = settings.confirmedOnly === "yes" ? "no" : "yes";
  const other = useAnswer(
    (api) => api.results.totalsUnder({ settings: { ...settings, confirmedOnly: otherWay }, edits }),
    [otherWay],
  );
  if (outcome.status !== "optimal") return null;

  return (
    <dl className={styles.ways} aria-busy={other.pending}>
      {(["no", "yes"] as const).map((way) => {
        const totals = other.pending ? undefined : way === otherWay ? other.value : outcome.totals;
        return (
          <div key={way}>
            <dt>{t(`matching.${WAYS[way]}`)}</dt>
            <dd data-testid={`cleared-${WAYS[way]}`} data-value={totals?.cleared}>
              {totals
                ? t("matching.clears", {
                    cleared: format.amount(totals.cleared),
                    total: format.amount(totals.total),
                  })
                : (other.error ?? (totals === null ? t("matching.noPlan") : "…"))}
            </dd>
            <dd>
              {way === otherWay ? (
                <Button variant="link" onPress={() => changeSettings({ confirmedOnly: way })}>
                  {t("matching.use")}
                </Button>
              ) : (
                <Badge tone="info">{t("explore:curve.current")}</Badge>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
