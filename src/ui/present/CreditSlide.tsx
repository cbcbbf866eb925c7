import { Ban } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { traceCreditCurve, withCredit, type CreditCurve } from "../../analysis/variants/creditCurve";
import { curveSolves } from "../../analysis/variants/variant";
import { roundTicks } from "../../tables/axes";
import { headlineOf } from "../../tables/headline";
import { describeSplit } from "../../wording/describeCredit";
import { variantsFor } from "../bridge/variantCache";
import { useAnswer } from "../bridge/useAnswer";
import { useVariants } from "../bridge/useVariants";
import { TotalFigure } from "../headline/Figure";
import { Badge } from "../kit/Badge";
import { Answered, Busy, Empty } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useKeyDown } from "../kit/useKeyDown";
import { CurveChart } from "../overview/CurveChart";
import type { PlanProps } from "../state/round";
import styles from "./Presentation.module.css";
import { Slide } from "./Slide";

/** The keys move the pool by this share of the distance between two marks of the axis. */
const STEP_OF_TICK = 0.2;

export function CreditSlide(plan: PlanProps): ReactElement {
  const { t } = useTranslation(["explore", "documents"]);
  const { result } = plan;
  const model = withCredit(result.model);
  const answer = useVariants(result, (run) =>
    traceCreditCurve({
      decimals: result.decimals,
      mostSolves: curveSolves(result),
      solveWith: (pool) => run({ model, pool }),
    }),
  );
  return (
    <Answered answer={answer}>
      {(curve) => {
        const last = curve.points.at(-1);
        if (curve.done && last && last.pool > 0) return <LivePool {...plan} curve={curve} />;
        return (
          <Slide title={t("curve.title")}>
            {curve.done ? (
              <Empty icon={Ban} title={t(last ? "documents:report.creditIdle" : "curve.none")} />
            ) : (
              <Busy />
            )}
          </Slide>
        );
      }}
    </Answered>
  );
}

/** Each pool is solved and audited like any plan, but the round keeps its own. */
function LivePool({ result, totals, curve }: PlanProps & { curve: CreditCurve }): ReactElement {
  const { t, i18n } = useTranslation(["present", "explore"]);
  const format = useFormat();
  const [first, last] = [curve.points[0], curve.points[curve.points.length - 1]];
  const step = Math.ceil(STEP_OF_TICK * roundTicks(0, last.pool)[1]);
  const most = step * Math.ceil(last.pool / step);
  const [pool, setPool] = useState(Math.max(first.pool, Math.min(totals.pool, most)));
  const choose = (wanted: number): void => setPool(Math.max(first.pool, Math.min(wanted, most)));
  const answer = useAnswer(() => variantsFor(result).run({ model: withCredit(result.model), pool }), [pool]);
  const tried = answer.value;

  function onKey(event: KeyboardEvent): void {
    if (event.key === "ArrowUp") choose(step * (Math.floor(pool / step) + 1));
    else if (event.key === "ArrowDown") choose(step * (Math.ceil(pool / step) - 1));
    else return;
    event.preventDefault();
  }
  useKeyDown(onKey, { capture: true });

  const note =
    tried && tried.borrowed > tried.fromPool ? describeSplit(tried, format, i18n) : t("explore:curve.chart");
  const isTrial = tried && (tried.cleared !== totals.cleared || tried.pool !== totals.pool);
  const headline = tried && headlineOf(withCredit(result.model), tried, result);
  const figures = headline && (
    <>
      <TotalFigure id="slide-borrowed" figure={headline.figure("borrowed")} />
      <TotalFigure id="slide-cleared" figure={headline.main} main aside={format.percent(headline.share)} />
    </>
  );
  return (
    <Slide
      title={t("explore:curve.title")}
      note={
        <>
          {isTrial && <Badge tone="warning">{t("credit.trial")}</Badge>} {answer.error ?? note}
        </>
      }
      figures={figures}
    >
      <CurveChart
        points={curve.points}
        otherPoints={[]}
        lending={result.lending}
        current={tried ?? null}
        currentLabel={isTrial ? format.compact(tried.cleared) : undefined}
        onChoose={choose}
      />
      <label className={styles.pool} aria-busy={answer.pending}>
        {t("credit.pool")}
        <input
          type="range"
          max={most}
          step="any"
          value={pool}
          aria-valuetext={format.amount(pool)}
          onChange={({ target }) => choose(step * Math.round(target.valueAsNumber / step))}
        />
        <strong data-testid="slide-pool">{format.amount(pool)}</strong>
      </label>
    </Slide>
  );
}
