import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MAX_UNITS } from "../../ledger/money";
import { DecimalField } from "../kit/DecimalField";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { changeSettings } from "../state/project";
import type { RunSummary } from "../../worker/summary";
import { inOtherUnit, SHARE_DECIMALS } from "./poolUnit";
import styles from "./PoolField.module.css";

type PoolUnit = "amount" | "share";

export function PoolField({ pool, result }: { pool: string; result: RunSummary | null }): ReactElement {
  const { t } = useTranslation(["page", "screen"]);
  const format = useFormat();
  const number = pool.replace("%", "");
  // Zero is zero in either unit, so choosing one for an empty pool must not solve again.
  const isEmpty = Number(number) === 0;
  const [unitOfEmpty, setUnitOfEmpty] = useState<PoolUnit | null>(null);
  const unit = (isEmpty && unitOfEmpty) || (pool.endsWith("%") ? "share" : "amount");
  const totals = result?.outcome.status === "optimal" ? result.outcome.totals : null;

  let hint: string | undefined;
  if (totals?.pool === MAX_UNITS) hint = t("screen:poolCapped", { amount: format.amount(MAX_UNITS) });
  else if (totals && totals.pool > 0 && totals.total > 0)
    hint =
      unit === "share"
        ? t("settings.pool.comesTo", { amount: format.amount(totals.pool) })
        : t("settings.pool.shareOfDebt", { share: format.percent(totals.pool / totals.total) });

  function enter(value: string, as: PoolUnit): void {
    const entered = as === "share" ? `${value}%` : value;
    setUnitOfEmpty(null);
    if (entered !== pool) changeSettings({ pool: entered });
  }

  function switchUnit(as: PoolUnit): void {
    if (isEmpty) setUnitOfEmpty(as);
    else if (as !== unit) changeSettings({ pool: inOtherUnit(pool, totals, result?.decimals ?? 0) });
  }

  return (
    <DecimalField
      label={t("settings.pool.label")}
      hint={hint}
      help={t("settings.pool.hint")}
      maxDecimals={unit === "share" ? SHARE_DECIMALS : result?.decimals}
      value={number}
      onChange={(value) => enter(value, unit)}
      percent={{ maxDecimals: SHARE_DECIMALS, onChange: (value) => enter(value, "share") }}
    >
      <span className={styles.unit}>
        <Segmented<PoolUnit>
          label={t("settings.pool.unit")}
          choices={[
            { id: "amount", label: t("settings.pool.amount") },
            { id: "share", label: "%" },
          ]}
          value={unit}
          onChange={switchUnit}
        />
      </span>
    </DecimalField>
  );
}
