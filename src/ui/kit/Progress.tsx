import type { ReactElement } from "react";
import { Label, ProgressBar } from "react-aria-components";
import styles from "./Progress.module.css";

/** `done` runs from 0 to 1, or is null when it is unknown. */
export function Progress({ label, done }: { label: string; done: number | null }): ReactElement {
  return (
    <ProgressBar className={styles.progress} value={done ?? 0} maxValue={1} isIndeterminate={done === null}>
      {({ percentage, valueText }) => (
        <>
          <Label>{label}</Label>
          <span className={styles.value}>{valueText}</span>
          <div className={styles.track}>
            <div
              className={done === null ? styles.sweep : styles.fill}
              style={{ width: `${percentage ?? 30}%` }}
            />
          </div>
        </>
      )}
    </ProgressBar>
  );
}
