import type { Totals } from "../../models/outcome";
import type { DocumentContext } from "../documentContext";
import { markup, type Markup } from "../markup";

const [WIDTH, HEIGHT] = [660, 230];
const PLOT = { left: 66, right: WIDTH - 36, top: 14, bottom: HEIGHT - 40 };

/** Round figures from 0 to at least `most`, in four or five steps. */
function ticksTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(most / 5, 1)));
  const step = power * ([1, 2, 5].find((factor) => 5 * factor * power >= most) ?? 10);
  return Array.from({ length: Math.max(Math.ceil(most / step), 1) + 1 }, (_, i) => i * step);
}

/**
 * Debt cleared against the pool, with a dashed line for the `other` kind of lending. `current` is marked where the
 * plan lies on the curve.
 */
export function curveChart(
  points: readonly Totals[],
  other: readonly Totals[],
  current: Totals | null,
  head: DocumentContext,
): Markup {
  const { t, format, words } = head;
  const pools = ticksTo(Math.max(...[...points, ...other].map(({ pool }) => pool)));
  const amounts = ticksTo(Math.max(...[...points, ...other].map(({ cleared }) => cleared)));
  const x = (pool: number): number =>
    Math.round(PLOT.left + (PLOT.right - PLOT.left) * Math.min(pool / pools[pools.length - 1], 1));
  const y = (cleared: number): number =>
    Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * cleared) / amounts[amounts.length - 1]);

  const grid = amounts.map(
    (amount) => markup`<path d="M${PLOT.left} ${y(amount)}H${PLOT.right}" stroke="#d5d9e2"/>
<text x="${PLOT.left - 8}" y="${y(amount) + 3}" text-anchor="end">${format.compact(amount)}</text>`,
  );
  const axis = pools.map(
    (pool) =>
      markup`<text x="${x(pool)}" y="${PLOT.bottom + 16}" text-anchor="middle">${format.compact(pool)}</text>`,
  );
  const lineOf = (curve: readonly Totals[]): string =>
    `M${curve.map(({ pool, cleared }) => `${x(pool)} ${y(cleared)}`).join("L")}H${PLOT.right}`;
  const line = lineOf(points);
  const dashed =
    other.length > 0 &&
    markup`<path d="${lineOf(other)}" fill="none" stroke="var(--debt)" stroke-width="1.6" stroke-dasharray="6 4"/>`;
  const dots = points.map(
    ({ pool, cleared }) => markup`<circle cx="${x(pool)}" cy="${y(cleared)}" r="2.2"/>`,
  );
  // A pool beyond the axis is marked at its end, so the label says where it really is.
  const beyond = current && current.pool > pools[pools.length - 1] && ` → ${format.compact(current.pool)}`;
  // The label keeps clear of the other curve.
  const isUpper = (other.at(-1)?.cleared ?? Infinity) < points[points.length - 1].cleared;
  const mark =
    current &&
    markup`<g transform="translate(${x(current.pool)} ${y(current.cleared)})">
<circle r="5.5" fill="#fff" stroke="var(--loan)" stroke-width="2.5"/>
<text y="${isUpper ? -10 : 19}" text-anchor="${x(current.pool) > WIDTH / 2 ? "end" : "start"}" font-weight="700" stroke="#fff" stroke-width="3" paint-order="stroke">${t("explore:curve.current")}${beyond}</text></g>`;

  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${t("explore:curve.chart")}">${grid}${axis}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 6}" text-anchor="middle">${words.columns.pool}</text>
<path d="${line}V${PLOT.bottom}H${x(points[0].pool)}Z" fill="var(--setoff)" opacity=".1"/>${dashed}
<path d="${line}" fill="none" stroke="var(--setoff)" stroke-width="2"/><g fill="var(--setoff)">${dots}</g>${mark}</svg>`;
}
