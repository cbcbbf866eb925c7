import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import styles from "./CircleFigure.module.css";

const CENTRE = { x: 200, y: 150 };
const RADIUS = 112;
/** Each party owes the next one clockwise. */
const PARTIES = [
  { id: "mill", angle: 0, owes: 100 },
  { id: "farm", angle: 120, owes: 70 },
  { id: "mine", angle: 240, owes: 90 },
] as const;
const SET_OFF = Math.min(...PARTIES.map(({ owes }) => owes));

function point(angle: number, radius = RADIUS): { x: number; y: number } {
  const radians = (angle * Math.PI) / 180;
  return { x: CENTRE.x + radius * Math.sin(radians), y: CENTRE.y - radius * Math.cos(radians) };
}

function arc(from: number, to: number): string {
  const [start, end] = [point(from), point(to)];
  return `M${start.x} ${start.y}A${RADIUS} ${RADIUS} 0 0 1 ${end.x} ${end.y}`;
}

/** The idea of set-off in one picture. */
export function CircleFigure(): ReactElement {
  const { t } = useTranslation("page");
  const cleared = SET_OFF * PARTIES.length;
  return (
    <figure className={styles.figure}>
      <svg
        viewBox="0 -4 400 312"
        role="img"
        aria-label={t("start.figure.description", { each: SET_OFF, cleared })}
      >
        <marker
          id="owes"
          viewBox="0 0 10 10"
          refX="4"
          refY="5"
          markerWidth="4"
          markerHeight="4"
          orient="auto"
        >
          <path d="M0 0L10 5L0 10z" className={styles.head} />
        </marker>
        {PARTIES.map(({ id, angle, owes }) => {
          const node = point(angle);
          return (
            <g key={id}>
              <path d={arc(angle + 23, angle + 94)} className={styles.arc} markerEnd="url(#owes)" />
              <circle cx={node.x} cy={node.y} r="38" className={styles.node} />
              <text {...node}>{t(`start.figure.${id}`)}</text>
              <text {...point(angle + 60, RADIUS + (angle === 120 ? 22 : 44))} className={styles.amount}>
                <tspan className={styles.before}>{owes}</tspan> → {owes - SET_OFF}
              </text>
            </g>
          );
        })}
        <text x={CENTRE.x} y={CENTRE.y - 28} className={styles.cleared}>
          {cleared}
        </text>
        <text x={CENTRE.x} y={CENTRE.y + 3} className={styles.note}>
          {t("start.figure.cleared")}
        </text>
      </svg>
    </figure>
  );
}
