import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { DecimalField } from "../kit/DecimalField";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { changeSettings } from "../state/project";
import type { RoundSummary } from "../../worker/summary";
import { inOtherUnit, SHARE_DECIMALS } from "./poolUnit";
import styles from "./PoolField.module.css";

type Unit = "amount" | "share";

export function PoolField({ pool, result }: { pool: string; result: RoundSummary | null }): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const unit: Unit = pool.endsWith("%") ? "share" : "amount";
  const totals = result?.outcome.status === "optimal" ? result.outcome.totals : null;

  let hint: string = t("settings.pool.hint");
  if (totals && totals.pool > 0 && totals.total > 0)
    hint =
      unit === "share"
        ? t("settings.pool.comesTo", { amount: format.amount(totals.pool) })
        : t("settings.pool.shareOfDebt", { share: format.percent(totals.pool / totals.total) });

  return (
    <DecimalField
      label={t("settings.pool.label")}
      hint={hint}
      maxDecimals={unit === "share" ? SHARE_DECIMALS : result?.decimals}
      value={pool.replace("%", "")}
      onChange={(value) => changeSettings({ pool: unit === "share" ? `${value}%` : value })}
    >
      <span className={styles.unit}>
        <Segmented<Unit>
          label={t("settings.pool.unit")}
          choices={[
            { id: "amount", label: t("settings.pool.amount") },
            { id: "share", label: "%" },
          ]}
          value={unit}
          onChange={(as) =>
            as !== unit && changeSettings({ pool: inOtherUnit(pool, totals, result?.decimals ?? 0) })
          }
        />
      </span>
    </DecimalField>
  );
}
