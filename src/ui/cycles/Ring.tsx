import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { runsBackwards, strokeOf } from "../../analysis/network/arrows";
import type { CycleStep, CycleStory } from "../../analysis/cycles/cycleStory";
import { isDrawn } from "../../analysis/links";
import { shortName } from "../../wording/shortName";
import { useFormat } from "../kit/useFormat";
import { StrokePath, STROKES } from "../network/strokes";
import styles from "./Ring.module.css";

const RADIUS = 84;
/** A longer cycle shows its first steps, and a gap for the rest. */
const MOST_NODES = 14;
/** How far short of a node its arrows stop, in degrees. */
const CLEARANCE = 7;
const ARROW_HEAD = 5;
const LONGEST_NAME = 40;

/** Degrees run clockwise from the top. */
function at(degrees: number, radius = RADIUS): { x: number; y: number } {
  const angle = (degrees * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function arc(start: number, end: number): string {
  const [from, to] = [at(start), at(end)];
  return `M${from.x} ${from.y}A${RADIUS} ${RADIUS} 0 0 1 ${to.x} ${to.y}`;
}

interface Props {
  readonly story: CycleStory;
  /** The steps after this many are drawn as still to come. */
  readonly reached?: number;
  /** What is owed at each step, to show in place of its number. */
  readonly balances?: readonly number[];
  readonly hidesAmount?: boolean;
}

/** A chain is a ring left open: nothing leads from whoever keeps the cash back to the start. */
export function Ring({ story, reached = story.length, balances, hidesAmount }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const { amount, isChain } = story;
  // Own funds come from no other party, so their owner stands first.
  const unseen = Number(story.steps[0].kind === "ownFunds");
  const [steps, length] = [story.steps.slice(unseen), story.length - unseen];
  const drawn = steps.slice(0, length > MOST_NODES ? MOST_NODES - 2 : length);
  const skipped = length - drawn.length;
  const parties = [...drawn.map(({ from }) => from), ...(skipped > 0 ? [steps[drawn.length].from] : [])];
  const turn = 360 / Math.min(length, MOST_NODES);
  return (
    <div
      className={styles.ring}
      role="img"
      aria-label={t(isChain ? "cycle.chain" : "cycle.ring")}
      data-balances={balances && true}
      data-dense={parties.length > 8 || undefined}
    >
      <svg viewBox="-100 -100 200 200">
        {drawn.map(
          (step, i) =>
            isDrawn(step.kind) && (
              <StepArrow
                key={i}
                step={step}
                isAhead={unseen + i >= reached}
                text={balances ? format.amount(balances[unseen + i]) : String(unseen + i + 1)}
                start={i * turn}
                end={(i + 1) * turn}
              />
            ),
        )}
        {skipped > 0 && (
          <path
            className={styles.gap}
            d={arc(drawn.length * turn + CLEARANCE, 360 - (isChain ? turn : CLEARANCE))}
          />
        )}
        {story.steps.map(
          ({ kind }, i) =>
            !isDrawn(kind) &&
            i - unseen < drawn.length && (
              <EndMark key={kind} number={i + 1} degrees={Math.max(0, i - unseen) * turn} />
            ),
        )}
        {parties.map(({ node, name }, i) => (
          <circle
            key={node}
            className={name === null ? styles.bank : styles.node}
            cx={at(i * turn).x}
            cy={at(i * turn).y}
            r={6}
          />
        ))}
      </svg>
      {!hidesAmount && (
        <p className={styles.centre}>
          <strong>{format.compact(amount)}</strong>
          {t("cycle.goesRound")}
        </p>
      )}
      {parties.map(({ node, name }, i) => (
        <Name key={node} degrees={i * turn} text={name ?? t("bank")} />
      ))}
      {skipped > 0 && (
        <Name degrees={360 - turn} text={t("cycle.skipped", { total: format.count(skipped - 1) })} />
      )}
    </div>
  );
}

/** Rings the enterprise at which own funds come in, or the cash stays. */
function EndMark({ number, degrees }: { number: number; degrees: number }): ReactElement {
  const [node, label] = [at(degrees), at(degrees, RADIUS - 20)];
  return (
    <g fill="var(--loan)">
      <circle cx={node.x} cy={node.y} r={9} className={styles.end} />
      <text x={label.x} y={label.y} className={styles.number}>
        {number}
      </text>
    </g>
  );
}

function StepArrow({
  step: { kind },
  isAhead,
  text,
  start,
  end,
}: {
  step: CycleStep;
  isAhead: boolean;
  text: string;
  start: number;
  end: number;
}): ReactElement {
  const stroke = isAhead ? "debt" : strokeOf(kind);
  const backwards = runsBackwards(kind);
  const [first, last] = [start + CLEARANCE, end - CLEARANCE];
  const tip = backwards ? first + ARROW_HEAD : last - ARROW_HEAD;
  const label = at((start + end) / 2, RADIUS - 17);
  return (
    <g fill={`var(${STROKES[stroke].colour})`} className={styles.arrow} data-ahead={isAhead || undefined}>
      <StrokePath stroke={stroke} path={backwards ? arc(tip, last) : arc(first, tip)} />
      <path
        d="M-1 -5L8 0L-1 5Z"
        transform={`rotate(${tip}) translate(0 ${-RADIUS}) scale(${backwards ? -1 : 1} 1)`}
      />
      <text x={label.x} y={label.y} className={styles.number}>
        {text}
      </text>
    </g>
  );
}

/** Is placed outside the ring, and grows away from it. */
function Name({ degrees, text }: { degrees: number; text: string }): ReactElement {
  const { x, y } = at(degrees, RADIUS + 12);
  const side = Math.abs(x) < 1 ? 0 : Math.sign(x);
  const rise = side === 0 ? Math.sign(y) : (y / RADIUS) ** 3 / 2;
  return (
    <span
      className={styles.name}
      title={text}
      style={{
        left: `calc(50% + ${x} * var(--unit))`,
        top: `calc(50% + ${y} * var(--unit))`,
        maxWidth: side === 0 ? "13rem" : `calc(50% - ${Math.abs(x)} * var(--unit))`,
        translate: `${50 * (side - 1)}% ${50 * (rise - 1)}%`,
        textAlign: (["right", "center", "left"] as const)[side + 1],
      }}
    >
      {shortName(text, LONGEST_NAME)}
    </span>
  );
}
