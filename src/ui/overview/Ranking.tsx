import type { ReactElement, ReactNode } from "react";
import type { Tone } from "../../tables/table";
import styles from "./Ranking.module.css";

export interface Rank {
  readonly label: ReactNode;
  readonly figure: ReactNode;
  readonly note?: string;
  /** The bar is `part` long, on a track that is `whole` long. */
  readonly part: number;
  readonly whole: number;
  readonly tone: Tone;
}

/** A short list with a bar under each line, all to one scale. */
export function Ranking({ ranks }: { ranks: readonly Rank[] }): ReactElement {
  const longest = Math.max(1, ...ranks.map(({ whole }) => whole));
  return (
    <ol className={styles.list}>
      {ranks.map(({ label, figure, note, part, whole, tone }, place) => (
        <li key={place} data-tone={tone}>
          <span className={styles.label}>{label}</span>
          <strong>{figure}</strong>
          <span className={styles.track} style={{ width: `${(100 * whole) / longest}%` }}>
            <span style={{ width: `${(100 * part) / whole}%` }} />
          </span>
          {note && <small>{note}</small>}
        </li>
      ))}
    </ol>
  );
}
