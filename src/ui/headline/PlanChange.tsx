import { GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import { navigate } from "../state/view";
import styles from "./Headline.module.css";

/** Says that the figures are a what-if, and how far they moved. */
export function PlanChange({ result: { effects, previous, model }, totals }: PlanProps): ReactNode {
  const { t } = useTranslation("page");
  const format = useFormat();
  if (!effects.applied.includes(true)) return null;
  const measure = model === "barter" ? "barter" : "cleared";
  const change = previous && totals[measure] - previous[measure];
  return (
    <p className={styles.remark} data-testid="what-if">
      <GitCompareArrows aria-hidden />
      <strong>{t("whatIf.title")}</strong>
      {change !== null && (
        <span>
          {change === 0
            ? t("whatIf.same")
            : t(`whatIf.moved.${measure}.${change > 0 ? "more" : "less"}`, {
                change: format.amount(Math.abs(change)),
              })}
        </span>
      )}
      {effects.debtsLeftOut > 0 && (
        <span>
          {t("whatIf.leftOut", { count: effects.debtsLeftOut, amount: format.amount(effects.amountLeftOut) })}
        </span>
      )}
      {previous && (
        <Button variant="link" onPress={() => navigate({ tab: "changes" })}>
          {t("whatIf.whose")}
        </Button>
      )}
    </p>
  );
}
