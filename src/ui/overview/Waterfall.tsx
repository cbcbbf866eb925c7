import type { CSSProperties, ReactElement } from "react";
import type { Tone } from "../../tables/table";
import { useFormat } from "../kit/useFormat";
import styles from "./Waterfall.module.css";

/** A bar with a `from` is a change of level; one without starts at zero. */
export interface Bar {
  readonly id: string;
  readonly label: string;
  readonly tone: Tone;
  readonly from?: number;
  readonly to: number;
}

export function Waterfall({ bars, whole }: { bars: readonly Bar[]; whole: number }): ReactElement {
  const format = useFormat();
  const top = Math.max(1, ...bars.map(({ to }) => to));
  const percent = (units: number): string => `${(100 * units) / top}%`;
  return (
    <ol className={styles.chart}>
      {bars.map(({ id, label, tone, from, to }) => {
        const change = to - (from ?? 0);
        const sign = from === undefined || change === 0 ? "" : change < 0 ? "−" : "+";
        const place = {
          "--low": percent(Math.min(from ?? 0, to)),
          "--size": percent(Math.abs(change)),
          "--level": percent(to),
        };
        return (
          <li key={id} data-tone={tone} data-testid={`bar-${id}`} style={place as CSSProperties}>
            <span className={styles.label}>
              {label}
              <small>{format.percent(Math.abs(change) / (whole || 1))}</small>
            </span>
            <span className={styles.plot}>
              <span className={styles.bar} title={format.amount(Math.abs(change))}>
                <strong>{sign + format.compact(Math.abs(change))}</strong>
              </span>
            </span>
          </li>
        );
      })}
    </ol>
  );
}
