import type { ReactElement, ReactNode } from "react";
import type { BadgeTone, Tone } from "../../tables/table";
import styles from "./Badge.module.css";

export function Badge({ tone, children }: { tone: BadgeTone; children: ReactNode }): ReactElement {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}

/** The fixed colour of a kind of money, shown beside its name. */
export function Swatch({ tone }: { tone: Tone }): ReactElement {
  return <span className={styles.swatch} data-tone={tone} aria-hidden />;
}
