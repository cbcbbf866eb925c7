import { GitCompareArrows } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { EditEffects } from "../../analysis/whatIf/applyEdits";
import { BesideEdition } from "../issuing/EditionStatus";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import { navigate } from "../state/view";
import styles from "./Headline.module.css";

/** Says that the figures are a what-if, and how far they moved. */
export function PlanChange({ result: { effects, baseline, model, standing }, totals }: PlanProps): ReactNode {
  const { t } = useTranslation(["page", "rounds"]);
  const format = useFormat();
  if (standing ? standing.isIssued : !effects.applied.includes(true)) return null;
  const measure = model === "barter" ? "barter" : "cleared";
  const change = baseline && totals[measure] - baseline[measure];
  const way = change === 0 ? "same" : (`${measure}.${(change ?? 0) > 0 ? "more" : "less"}` as const);
  const size = { change: format.amount(Math.abs(change ?? 0)) };
  const toChanges = (
    <Button variant="link" onPress={() => navigate({ tab: "changes" })}>
      {t("whatIf.whose")}
    </Button>
  );
  if (standing)
    return (
      <BesideEdition>
        {t(`rounds:standing.moved.${way}`, size)} {t("rounds:standing.changed", { ...standing })} {toChanges}
      </BesideEdition>
    );
  return (
    <p className={styles.remark} data-testid="what-if">
      <GitCompareArrows aria-hidden />
      <strong>{t("whatIf.title")}</strong>
      {change !== null && <span>{way === "same" ? t("whatIf.same") : t(`whatIf.moved.${way}`, size)}</span>}
      {effects.debtsLeftOut > 0 && <LeftOut effects={effects} />}
      {baseline && toChanges}
    </p>
  );
}

/** They are in the total and in what remains, though in none of the plan's tables. */
export function LeftOut({
  effects: { debtsLeftOut, amountLeftOut },
}: {
  effects: EditEffects;
}): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  return <span>{t("whatIf.leftOut", { count: debtsLeftOut, amount: format.amount(amountLeftOut) })}</span>;
}
