import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { clearedPerUnit, withoutCredit } from "../../analysis/variants/comparison";
import type { SettlementModel } from "../../models/model";
import { describeSplit, ratioKey } from "../../wording/describeCredit";
import { useVariants } from "../bridge/useVariants";
import { Swatch } from "../kit/Badge";
import { FailureText } from "../kit/Failure";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import styles from "./Headline.module.css";

/** What the credit bought. It takes a second solve, which the figures above do not wait for. */
export function CreditGain({ result, totals }: PlanProps): ReactElement {
  const { t, i18n } = useTranslation("page");
  const format = useFormat();
  const baseline = withoutCredit(result.model as SettlementModel, totals);
  const {
    value: without,
    pending,
    error,
  } = useVariants(result, async function* (run) {
    yield await run(baseline);
  });

  function remark(): ReactNode {
    if (error !== null) return <FailureText message={error} />;
    if (pending || without === undefined) return t("headline.gain.pending");
    const ratio = clearedPerUnit(totals, without);
    if (without === null || ratio === null) return t("headline.gain.indispensable");
    const gain = totals.cleared - without.cleared;
    return (
      <span data-testid="gain" data-value={ratio}>
        <strong>{t(`headline.gain.${ratioKey(result)}`, { ratio: format.ratio(ratio) })}</strong>{" "}
        {t(
          `headline.gain.over.${baseline.lending ? "ownFunds" : result.model === "combined" ? "debt-barter" : "offset"}`,
          { gain: format.amount(gain) },
        )}
        {totals.borrowed > totals.fromPool && ` ${describeSplit(totals, format, i18n)}`}
      </span>
    );
  }

  return (
    <p className={styles.sentence}>
      <Swatch tone="loan" />
      {remark()}
    </p>
  );
}
