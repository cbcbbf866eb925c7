import { useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from "react";
import { useTranslation } from "react-i18next";
import { curveChart, MARK_RADIUS, type CurveData, type CurveMark, type Frame } from "../../tables/curveChart";
import { SAMPLE } from "../../tables/drawing";
import { Shapes } from "../kit/Shapes";
import { textScale } from "../kit/textScale";
import { useFormat } from "../kit/useFormat";
import styles from "./CurveChart.module.css";

interface Props extends CurveData {
  readonly onChoose: (pool: number) => void;
}

export function CurveChart({ onChoose, ...data }: Props): ReactElement {
  const { t, i18n } = useTranslation("explore");
  const format = useFormat();
  const holder = useRef<HTMLDivElement>(null);
  const frame = useFrame(holder);
  const chart = frame && curveChart(data, frame, format, i18n);
  return (
    <div ref={holder} className={styles.chart} role="group" aria-label={t("curve.chart")}>
      {chart && (
        <svg width={chart.width} height={chart.height}>
          <Shapes shapes={chart.shapes} />
          {chart.marks.map((mark) => (
            <PoolButton
              key={mark.point.pool}
              {...mark}
              leftward={mark.dot.x > chart.width / 2}
              onPress={() => onChoose(mark.point.pool)}
            />
          ))}
          {chart.current && (
            <g
              className={styles.current}
              transform={`translate(${chart.current.place.x} ${chart.current.place.y})`}
              data-testid="curve-current"
            >
              <Shapes shapes={chart.current.shapes} />
            </g>
          )}
        </svg>
      )}
      {chart && chart.legend.length > 0 && (
        <p className={styles.legend} data-testid="curve-legend">
          {chart.legend.map(({ sample, text }) => (
            <span key={text}>
              <svg {...SAMPLE} aria-hidden>
                <Shapes shapes={[sample]} />
              </svg>
              {text}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

/** Null until the element has been laid out. It keeps its last size while it is hidden. */
function useFrame(holder: RefObject<HTMLElement | null>): Frame | null {
  const [frame, setFrame] = useState<Frame | null>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0) setFrame({ width, height, scale: textScale() });
    };
    measure();
    const resizing = new ResizeObserver(measure);
    resizing.observe(element);
    return () => resizing.disconnect();
  }, [holder]);
  return frame;
}

interface PoolButtonProps extends CurveMark {
  /** The side on which its label fits. */
  readonly leftward: boolean;
  readonly onPress: () => void;
}

function PoolButton({ point, dot, leftward, onPress }: PoolButtonProps): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const figures = (write: (units: number) => string): { pool: string; cleared: string } => ({
    pool: write(point.pool),
    cleared: write(point.cleared),
  });
  return (
    <g
      className={styles.point}
      transform={`translate(${dot.x} ${dot.y})`}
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
      <circle r={MARK_RADIUS} />
      <Shapes shapes={[{ ...dot, x: 0, y: 0 }]} />
      <text y={-13} textAnchor={leftward ? "end" : "start"}>
        {t("curve.point", figures(format.compact))}
      </text>
    </g>
  );
}
