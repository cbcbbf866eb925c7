import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { DefaultZIndexes, useXAxisScale, useYAxisScale, ZIndexLayer } from "recharts";
import type { Totals } from "../../models/outcome";
import { useFormat } from "../kit/useFormat";
import styles from "./CurveChart.module.css";

interface Props {
  readonly points: readonly Totals[];
  readonly current: Totals | null;
  readonly currentLabel?: string;
  /** The largest pool on the axis. */
  readonly end: number;
  /** The present plan's label must not seem to name that curve. */
  readonly hasCurveBelow: boolean;
  readonly onChoose: (pool: number) => void;
}

interface Mark {
  readonly point: Totals;
  readonly x: number;
  readonly y: number;
  /** The side on which its label fits. */
  readonly leftward: boolean;
}

/** In pixels. No two targets overlap. */
const TARGET_RADIUS = 12;

/** The points that can be chosen, and the present plan. In one layer, the Tab key meets them from left to right. */
export function CurveMarks({
  points,
  current,
  currentLabel,
  end,
  hasCurveBelow,
  onChoose,
}: Props): ReactNode {
  const [toX, toY] = [useXAxisScale(), useYAxisScale()];
  if (!toX || !toY) return null;
  const markOf = (point: Totals): Mark => ({
    point,
    x: toX(Math.min(point.pool, end)) ?? 0,
    y: toY(point.cleared) ?? 0,
    leftward: point.pool > end / 2,
  });
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.activeDot}>
      {spacedOut(points.map(markOf)).map((mark) => (
        <PoolButton key={mark.point.pool} {...mark} onPress={() => onChoose(mark.point.pool)} />
      ))}
      {current && (
        <CurrentPlan
          {...markOf(current)}
          label={currentLabel}
          offScale={current.pool > end}
          isAbove={hasCurveBelow && current.pool > end / 6}
        />
      )}
    </ZIndexLayer>
  );
}

/** Both ends, and between them the marks that fit. */
function spacedOut(marks: readonly Mark[]): Mark[] {
  const last = marks[marks.length - 1];
  const apart = (a: Mark, b: Mark): boolean => Math.hypot(a.x - b.x, a.y - b.y) >= 2 * TARGET_RADIUS;
  const kept = [marks[0]];
  for (const mark of marks.slice(1))
    if (mark === last || (apart(mark, kept[kept.length - 1]) && apart(mark, last))) kept.push(mark);
  return kept;
}

/** A pool beyond the axis is an arrow at its end, with the figure that the axis cannot give. */
function CurrentPlan({
  point,
  x,
  y,
  leftward,
  label,
  offScale,
  isAbove,
}: Mark & { label?: string; offScale: boolean; isAbove: boolean }): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  return (
    <g className={styles.current} transform={`translate(${x} ${y})`} data-testid="curve-current">
      {offScale ? <path d="M-2 -7L11 0L-2 7Z" /> : <circle r="0.5em" />}
      <text
        x={leftward || isAbove ? 6 : 8}
        y={offScale || isAbove ? "-1.1em" : "1.8em"}
        textAnchor={leftward || isAbove ? "end" : "start"}
      >
        {offScale
          ? t("curve.currentPool", { pool: format.compact(point.pool) })
          : (label ?? t("curve.current"))}
      </text>
    </g>
  );
}

interface PoolButtonProps extends Mark {
  readonly onPress: () => void;
}

function PoolButton({ x, y, point, leftward, onPress }: PoolButtonProps): ReactElement {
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
      <circle r={TARGET_RADIUS} />
      <circle r={3.5} />
      <text y={-13} textAnchor={leftward ? "end" : "start"}>
        {t("curve.point", figures(format.compact))}
      </text>
    </g>
  );
}
