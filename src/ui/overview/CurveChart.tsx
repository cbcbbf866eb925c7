import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  Area,
  AreaChart,
  CartesianGrid,
  DefaultZIndexes,
  ReferenceDot,
  ReferenceLine,
  XAxis,
  YAxis,
} from "recharts";
import type { CreditCurve } from "../../analysis/trials/creditCurve";
import type { Totals } from "../../models/outcome";
import { useFormat } from "../kit/useFormat";
import styles from "./CurveChart.module.css";

interface Props {
  readonly curve: CreditCurve;
  /** The plan on the screen, if it lies on the curve. */
  readonly current: Totals | null;
  readonly onChoose: (pool: number) => void;
}

/** The chart runs on past the last point, to show that the curve is flat there. */
const OVERRUN = 1.15;
const AXIS = {
  tickLine: false,
  tick: { fill: "var(--text-soft)", fontSize: 12 },
  stroke: "var(--line-strong)",
};

export function CurveChart({ curve: { points }, current, onChoose }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const last = points[points.length - 1];
  const end = Math.ceil(OVERRUN * (last.pool || last.total / 10));
  const here = current && { ...current, pool: Math.min(current.pool, end) };
  const cleared = points.map((point) => point.cleared);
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
        margin={{ top: 24, right: 16 }}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          {...AXIS}
          dataKey="pool"
          type="number"
          domain={[0, end]}
          tickFormatter={format.compact}
          height={22}
          ticks={roundTicks(0, end).filter((tick) => tick <= end)}
        />
        <YAxis
          {...AXIS}
          axisLine={false}
          width="auto"
          ticks={levels}
          domain={[levels[0], levels[levels.length - 1]]}
          padding={{ bottom: 26 }}
          tickFormatter={format.compact}
        />
        <Area
          dataKey="cleared"
          baseValue={points[0].cleared}
          stroke="var(--loan)"
          strokeWidth={2.5}
          fill="var(--loan-soft)"
          fillOpacity={0.7}
          isAnimationActive={false}
          activeDot={false}
        />
        <ReferenceLine x={last.pool} stroke="var(--loan)" strokeDasharray="3 4" />
        {points.map((point) => (
          <ReferenceDot
            key={point.pool}
            x={point.pool}
            y={point.cleared}
            shape={({ cx, cy }) => (
              <PoolButton
                x={cx}
                y={cy}
                point={point}
                leftward={point.pool > end / 2}
                onPress={() => onChoose(point.pool)}
              />
            )}
          />
        ))}
        {here && (
          <ReferenceDot
            zIndex={DefaultZIndexes.activeDot}
            x={here.pool}
            y={here.cleared}
            shape={({ cx, cy }) => (
              <g className={styles.current} transform={`translate(${cx} ${cy})`}>
                <circle r={6} />
                <text
                  x={here.pool > end / 2 ? -6 : 8}
                  y={22}
                  textAnchor={here.pool > end / 2 ? "end" : "start"}
                >
                  {t("curve.current")}
                </text>
              </g>
            )}
          />
        )}
      </AreaChart>
    </div>
  );
}

/** A few multiples of 1, 2 or 5 times a power of ten, which take in the whole range. */
function roundTicks(low: number, high: number): number[] {
  // A flat curve still needs some height.
  const span = high - low || high / 10 || 1;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) < 6) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil((low + span) / step) - first + 1 }, (_, i) => (first + i) * step);
}

interface PoolButtonProps {
  readonly x?: number;
  readonly y?: number;
  readonly point: Totals;
  readonly leftward: boolean;
  readonly onPress: () => void;
}

function PoolButton({ x = 0, y = 0, point, leftward, onPress }: PoolButtonProps): ReactNode {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const figures = (write: (units: number) => string): { pool: string; cleared: string } => ({
    pool: write(point.pool),
    cleared: write(point.cleared),
  });
  return (
    <g
      className={styles.point}
      transform={`translate(${x} ${y})`}
      role="button"
      tabIndex={0}
      aria-label={t("curve.choose", figures(format.amount))}
      onClick={onPress}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        onPress();
      }}
    >
      <circle r={12} />
      <circle r={3.5} />
      <text y={-13} textAnchor={leftward ? "end" : "start"}>
        {t("curve.point", figures(format.compact))}
      </text>
    </g>
  );
}
