import type { PartNode } from "../../analysis/network/networkPart";
import type { Point } from "../../analysis/network/spread";
import { shortName } from "../../wording/shortName";
import type { DocumentContext } from "../documentContext";
import { markup, type Markup } from "../markup";
import type { Sketch, SketchStroke } from "./sketch";

const LONGEST_LABEL = 30;

const WIDTH = 660;
const RADIUS = { x: 155, y: 165 };
const CENTRE = { x: WIDTH / 2, y: RADIUS.y + 4 };

const STROKES: Record<SketchStroke, { colour: string; dash: string }> = {
  debt: { colour: "#b4bbca", dash: "none" },
  setOff: { colour: "var(--setoff)", dash: "none" },
  loan: { colour: "var(--loan)", dash: "7 3" },
  delivery: { colour: "var(--barter)", dash: "2 2.5" },
  newDebt: { colour: "#1f4fb8", dash: "7 3" },
};

/** On a circle, evenly spaced in height on each side, so that horizontal labels never overlap. */
function placeOf(index: number, count: number): Point {
  const onRight = Math.ceil(count / 2);
  const [side, rank, rows] = index < onRight ? [1, index, onRight] : [-1, count - 1 - index, count - onRight];
  const height = (2 * rank + 1) / rows - 1;
  return { x: CENTRE.x + side * RADIUS.x * Math.sqrt(1 - height ** 2), y: CENTRE.y + RADIUS.y * height };
}

export function networkChart({ nodes, arrows }: Sketch, { words }: DocumentContext): Markup {
  const places = nodes.map((_, i) => placeOf(i, nodes.length));
  const place = (wanted: number): Point => places[nodes.findIndex(({ node }) => node === wanted)];
  const largest = Math.max(...arrows.map(({ amount }) => amount));
  const drawn = arrows.map(({ stroke, from, to, amount }) =>
    arrow(stroke, place(from), place(to), 0.5 + (3.5 * amount) / largest),
  );
  const dots = nodes.map((node, i) => dot(node, node.name ?? words.report.bank, places[i]));
  const legend = (Object.keys(STROKES) as SketchStroke[])
    .filter((stroke) => arrows.some((one) => one.stroke === stroke))
    .map(
      (stroke) =>
        markup`<span><svg viewBox="0 0 24 6" aria-hidden="true">${line(stroke, "M0 3H24", 2.5)}</svg>${words.report.strokes[stroke]}</span>`,
    );
  return markup`<svg viewBox="0 0 ${WIDTH} ${2 * CENTRE.y}" role="img" aria-label="${words.report.network}">${drawn}${dots}</svg>
<p class="legend note">${legend}${nodes.some(({ owes, owed }) => owes > owed) && markup`<span>○ ${words.report.netDebtor}</span>`}</p>`;
}

const spot = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

function line(stroke: SketchStroke, path: string, width: number): Markup {
  const { colour, dash } = STROKES[stroke];
  return markup`<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width.toFixed(1)}" stroke-dasharray="${dash}"/>`;
}

/** Curves towards the centre, and a little to its own side, so that the two directions of a pair do not overlap. */
function arrow(stroke: SketchStroke, from: Point, to: Point, width: number): Markup {
  const bend = {
    x: (from.x + to.x + 2 * CENTRE.x) / 4 + (to.y - from.y) * 0.07,
    y: (from.y + to.y + 2 * CENTRE.y) / 4 - (to.x - from.x) * 0.07,
  };
  const length = Math.hypot(to.x - bend.x, to.y - bend.y);
  const [dx, dy] = [(to.x - bend.x) / length, (to.y - bend.y) / length];
  const near = (back: number, aside = 0): string =>
    spot({ x: to.x - dx * back - dy * aside, y: to.y - dy * back + dx * aside });
  const [base, wing] = [12 + width, 1.8 + width / 1.6];
  return markup`${line(stroke, `M${spot(from)}Q${spot(bend)} ${near(base)}`, width)}
<path d="M${near(5)}L${near(base, wing)}L${near(base, -wing)}Z" fill="${STROKES[stroke].colour}"/>`;
}

function dot({ owes, owed }: PartNode, name: string, place: Point): Markup {
  const label = shortName(name, LONGEST_LABEL);
  const [offset, anchor] = place.x > CENTRE.x ? [10, "start"] : [-10, "end"];
  return markup`<g transform="translate(${spot(place)})"><circle r="4.5" fill="${owes > owed ? "#fff" : "#151b2b"}" stroke="#151b2b" stroke-width="1.4"/>
<text x="${offset}" y="3.5" text-anchor="${anchor}">${label}</text></g>`;
}
