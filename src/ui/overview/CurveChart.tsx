import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Area, AreaChart, CartesianGrid, ReferenceLine, XAxis, YAxis } from "recharts";
import type { CreditCurve } from "../../analysis/scenarios/creditCurve";
import { otherThan, type Lending } from "../../analysis/scenarios/scenario";
import type { Totals } from "../../models/outcome";
import { textScale } from "../kit/textScale";
import { useFormat } from "../kit/useFormat";
import styles from "./CurveChart.module.css";
import { CurveMarks } from "./CurveMarks";
import { roundTicks } from "./roundTicks";

interface Props {
  readonly curve: CreditCurve;
  /** Of the kind of lending that is not chosen. It is drawn once it is done. */
  readonly other: CreditCurve;
  readonly lending: Lending;
  /** The plan on the screen, if it lies on the curve. */
  readonly current: Totals | null;
  /** What that point is called, if it is not the round's own plan. */
  readonly currentLabel?: string;
  readonly onChoose: (pool: number) => void;
}

/** The chart runs on past the last point, to show that the curve is flat there. */
const OVERRUN = 1.15;
/** It also reaches the present pool, unless that is so many times the last point's as to squeeze the curve. */
const MOST_STRETCH = 2.5;

export function CurveChart({
  curve: { points },
  other,
  lending,
  current,
  currentLabel,
  onChoose,
}: Props): ReactElement {
  const { t } = useTranslation(["explore", "credit"]);
  const format = useFormat();
  const scale = textScale();
  const axis = {
    tickLine: false,
    tick: { fill: "var(--text-soft)", fontSize: 12 * scale },
    stroke: "var(--line-strong)",
  };
  const last = points[points.length - 1];
  const beside = other.done ? other.points : [];
  const reach = Math.max(last.pool, beside.at(-1)?.pool ?? 0) || last.total / 10;
  const here = current && current.pool <= MOST_STRETCH * reach ? current : null;
  const end = Math.ceil(OVERRUN * Math.max(reach, here?.pool ?? 0));
  const cleared = [...points, ...beside].map((point) => point.cleared);
  const levels = roundTicks(Math.min(...cleared), Math.max(...cleared));
  const line = [...points, ...(here ? [here] : []), { ...last, pool: end }].sort((a, b) => a.pool - b.pool);
  return (
    <div className={styles.chart} role="group" aria-label={t("curve.chart")}>
      <AreaChart
        responsive
        width="100%"
        height="100%"
        data={line}
        accessibilityLayer={false}
        margin={{ top: 24 * scale, right: 16 * scale }}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          {...axis}
          dataKey="pool"
          type="number"
          domain={[0, end]}
          tickFormatter={format.compact}
          height={22 * scale}
          ticks={roundTicks(0, end).filter((tick) => tick <= end)}
        />
        <YAxis
          {...axis}
          axisLine={false}
          width="auto"
          ticks={levels}
          domain={[levels[0], levels[levels.length - 1]]}
          padding={{ bottom: 26 * scale }}
          tickFormatter={format.compact}
        />
        <Area
          dataKey="cleared"
          baseValue={points[0].cleared}
          stroke="var(--loan)"
          strokeWidth={2.5 * scale}
          fill="var(--loan-soft)"
          fillOpacity={0.7}
          isAnimationActive={false}
          activeDot={false}
        />
        <Area
          hide={beside.length === 0}
          data={[...beside, ...beside.slice(-1).map((point) => ({ ...point, pool: end }))]}
          dataKey="cleared"
          stroke="var(--debt)"
          strokeWidth={2}
          strokeDasharray="6 4"
          fill="none"
          isAnimationActive={false}
          activeDot={false}
        />
        <ReferenceLine x={last.pool} stroke="var(--loan)" strokeDasharray="3 4" />
        <CurveMarks
          points={points}
          current={current}
          currentLabel={currentLabel}
          end={end}
          hasCurveBelow={beside.length > 0 && lending === "open"}
          onChoose={onChoose}
        />
      </AreaChart>
      {beside.length > 0 && (
        <p className={styles.legend} data-testid="curve-legend">
          <span>{t(`credit:lending.${lending}`)}</span>
          <span data-other>{t(`credit:lending.${otherThan(lending)}`)}</span>
        </p>
      )}
    </div>
  );
}
