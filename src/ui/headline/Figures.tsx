import type { ReactElement } from "react";
import { headlineOf } from "../../tables/headline";
import { useFormat } from "../kit/useFormat";
import type { PlanProps } from "../state/round";
import { TotalFigure } from "./Figure";
import styles from "./Headline.module.css";

/** The contents of a `dl`, with the main figure first. */
export function Figures({ result, totals }: PlanProps): ReactElement {
  const format = useFormat();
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

/** The main figure's share of the whole. */
export function ShareBar({ result, totals }: PlanProps): ReactElement {
  const { main, share } = headlineOf(result.model, totals, result);
  return (
    <div className={styles.bar} data-tone={main.tone} aria-hidden>
      <div style={{ width: `${100 * Math.max(0, share)}%` }} />
    </div>
  );
}
