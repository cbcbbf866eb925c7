import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import { Figure, MoneyFigure } from "./Figure";

/** How much of what could be done the plan does. */
export function shareAchieved({ result, totals }: PlanProps): number {
  const [part, whole] =
    result.model === "barter" ? [totals.barter, result.supply] : [totals.cleared, totals.total];
  return whole > 0 ? part / whole : 0;
}

/** The contents of a `dl`, with the main figure first. */
export function Figures({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const share = useFormat().percent(shareAchieved({ result, totals }));
  const { model } = result;
  if (model === "circulation")
    return <Figure id="objective" main label={t("headline.cost")} exact={totals.objective} />;
  const cleared = {
    id: "cleared",
    tone: "setoff",
    label: t("headline.cleared"),
    units: totals.cleared,
  } as const;
  const bartered = {
    id: "barter",
    tone: "barter",
    label: t("headline.bartered"),
    units: totals.barter,
  } as const;
  if (model === "barter")
    return (
      <>
        <MoneyFigure {...bartered} main aside={share} />
        <MoneyFigure id="supply" label={t("headline.supply")} units={result.supply} />
        <MoneyFigure id="demand" label={t("headline.demand")} units={result.demand} />
        <MoneyFigure {...cleared} />
      </>
    );
  return (
    <>
      <MoneyFigure {...cleared} main aside={share} />
      <MoneyFigure id="total" label={t("headline.before")} units={totals.total} />
      <MoneyFigure id="remaining" tone="debt" label={t("headline.remaining")} units={totals.remaining} />
      {MODELS[model].loans && (
        <MoneyFigure id="borrowed" tone="loan" label={t("headline.borrowed")} units={totals.borrowed} />
      )}
      {totals.ownFunds > 0 && (
        <MoneyFigure id="ownFunds" tone="loan" label={t("headline.ownFunds")} units={totals.ownFunds} />
      )}
      {MODELS[model].barter && <MoneyFigure {...bartered} />}
    </>
  );
}
