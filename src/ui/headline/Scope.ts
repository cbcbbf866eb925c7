import { useTranslation } from "react-i18next";
import { describeUnit } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";

/** How large the round is, and the unit of its amounts. */
export function Scope({ result }: { result: RunSummary }): string {
  const { t, i18n } = useTranslation("page");
  const { enterprises, debts, effects } = result;
  const unit = describeUnit(result, i18n);
  const facts = [
    t("counts.enterprises", { count: enterprises - effects.enterprisesLeftOut.length }),
    debts > 0 && t("counts.debts", { count: debts }),
    result.scale ? t("headline.amountsIn", { unit }) : unit,
  ];
  return facts.filter(Boolean).join(" · ");
}
