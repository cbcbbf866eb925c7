import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { headlineOf } from "../../tables/headline";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import { Figure, TotalFigure } from "./Figure";

/** The contents of a `dl`, with the main figure first. */
export function Figures({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  if (result.model === "circulation")
    return <Figure id="objective" main label={t("headline.cost")} exact={totals.objective} />;
  const { figures, main, share, figure } = headlineOf(result.model, totals, result);
  const others = figures.filter(({ id }) => id !== main.id);
  // Models are switched here, so it says that barter alone clears no debt.
  if (main.id !== "cleared") others.push(figure("cleared"));
  return (
    <>
      <TotalFigure figure={main} main aside={format.percent(share)} />
      {others.map((other) => (
        <TotalFigure key={other.id} figure={other} />
      ))}
    </>
  );
}
