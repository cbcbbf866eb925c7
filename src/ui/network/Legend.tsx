import type { ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { useTranslation } from "react-i18next";
import styles from "./Legend.module.css";
import { StrokePath, type Stroke } from "./strokes";
import { nodeMarks } from "./withLegend";

interface Props {
  readonly strokes: readonly Stroke[];
  readonly hasKeepers?: boolean;
  /** Without these, no kind can be hidden. */
  readonly hidden?: readonly Stroke[];
  readonly onHide?: (hidden: Stroke[]) => void;
}

/** Says what the lines and dots mean. Each kind of line is also the switch that shows or hides it. */
export function Legend({ strokes, hasKeepers = false, hidden = [], onHide }: Props): ReactElement {
  const { t } = useTranslation("explore");
  return (
    <div className={styles.legend} role="group" aria-label={t("network.legend")}>
      {strokes.map((stroke) => (
        <ToggleButton
          key={stroke}
          className={styles.switch}
          isDisabled={!onHide}
          isSelected={!hidden.includes(stroke)}
          onChange={(shown) =>
            onHide?.(shown ? hidden.filter((other) => other !== stroke) : [...hidden, stroke])
          }
        >
          <svg width={26} height={10} aria-hidden>
            <StrokePath stroke={stroke} path="M0 5H26" />
          </svg>
          {t(`stroke.${stroke}`)}
        </ToggleButton>
      ))}
      {nodeMarks(hasKeepers).map((mark) => (
        <span key={mark} className={styles.dot} data-mark={mark}>
          {t(`network.${mark}`)}
        </span>
      ))}
    </div>
  );
}
