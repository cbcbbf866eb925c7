import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useScenarios } from "../bridge/useScenarios";
import { Swatch } from "../kit/Badge";
import { FailureText } from "../kit/Failure";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import styles from "./Headline.module.css";

/** What the credit bought. It takes a second solve, which the figures above do not wait for. */
export function CreditGain({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  // What barter clears is not the credit's doing, so it stays in the baseline.
  const model = result.model === "combined" ? "debt-barter" : "offset";
  const {
    value: without,
    pending,
    error,
  } = useScenarios(result, async function* (run) {
    yield await run({ model, pool: 0 });
  });

  function remark(): ReactNode {
    if (error !== null) return <FailureText message={error} />;
    if (pending || without === undefined) return t("headline.gain.pending");
    if (without === null) return t("headline.gain.indispensable");
    const gain = totals.cleared - without.cleared;
    const ratio = gain / totals.borrowed;
    return (
      <span data-testid="gain" data-value={ratio}>
        <strong>{t("headline.gain.perUnit", { ratio: format.ratio(ratio) })}</strong>{" "}
        {t(`headline.gain.over.${model}`, { gain: format.amount(gain) })}
        {totals.borrowed > totals.pool && ` ${t("headline.gain.targeted")}`}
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
