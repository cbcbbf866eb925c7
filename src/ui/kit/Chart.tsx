import { useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from "react";
import type { Frame } from "../../tables/axes";
import { type Circle, type Drawing, SAMPLE } from "../../tables/drawing";
import { MARK_RADIUS, type MarkedChart } from "../../tables/markedChart";
import styles from "./Chart.module.css";
import { Shapes } from "./Shapes";
import { textScale } from "./textScale";

/** What a mark says and does. */
interface MarkButton {
  readonly name: string;
  /** Shown while it is pointed at. */
  readonly tip: string;
  readonly onPress: () => void;
}

interface Props<Value> {
  readonly label: string;
  readonly draw: (frame: Frame) => Drawing & Partial<MarkedChart<Value>>;
  /** Without it, the marks are only drawn. */
  readonly button?: (point: Value) => MarkButton;
}

/** A drawing that fills its place, and is drawn again when that changes. */
export function Chart<Value>({ label, draw, button }: Props<Value>): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const frame = useFrame(holder);
  const chart = frame && draw(frame);
  return (
    <div ref={holder} className={styles.chart} role="group" aria-label={label}>
      {chart && (
        <svg width={chart.width} height={chart.height}>
          <Shapes shapes={chart.shapes} />
          {chart.marks?.map(({ point, dot }) =>
            button ? (
              <Mark key={dot.x} dot={dot} leftward={dot.x > chart.width / 2} {...button(point)} />
            ) : (
              <Shapes key={dot.x} shapes={[dot]} />
            ),
          )}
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

interface MarkProps extends MarkButton {
  readonly dot: Circle;
  /** The side on which its tip fits. */
  readonly leftward: boolean;
}

function Mark({ dot, leftward, name, tip, onPress }: MarkProps): ReactElement {
  return (
    <g
      className={styles.point}
      transform={`translate(${dot.x} ${dot.y})`}
      role="button"
      tabIndex={0}
      aria-label={name}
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
        {tip}
      </text>
    </g>
  );
}
