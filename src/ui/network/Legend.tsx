import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import styles from "./Legend.module.css";
import { StrokePath } from "./strokes";
import type { LegendEntry } from "./withLegend";

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactElement {
  const { t } = useTranslation("network");
  return (
    <div className={styles.legend} role="group" aria-label={t("legend")}>
      {entries.map((entry, i) =>
        entry.mark === "none" ? (
          <p key={i} className={styles.caption} data-testid="network-caption">
            {entry.label}
          </p>
        ) : (
          <span key={i} className={styles.entry}>
            {entry.mark === "line" ? (
              <svg width={26} height={10} aria-hidden>
                <StrokePath stroke={entry.stroke} path="M0 5H26" />
              </svg>
            ) : (
              <span className={styles[entry.mark]} style={{ color: `var(${entry.colour})` }} />
            )}
            {entry.label}
          </span>
        ),
      )}
    </div>
  );
}
