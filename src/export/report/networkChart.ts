import type { PictureNode } from "../../analysis/network/picture";
import type { Point } from "../../analysis/network/layout";
import {
  circle,
  lineSample,
  polyline,
  SAMPLE,
  type Circle,
  type Drawing,
  type Shape,
  type Stroke,
} from "../../tables/drawing";
import { shortName } from "../../wording/shortName";
import type { DocumentContext } from "../documentContext";
import { CHART_WIDTH } from "../documents/document";
import type { Sketch, SketchStroke } from "./sketch";

const LONGEST_LABEL = 30;
/** So many straight pieces look like a smooth arrow. */
const PIECES = 24;

const RADIUS = { x: 155, y: 165 };
const CENTRE = { x: CHART_WIDTH / 2, y: RADIUS.y + 4 };

const STROKES: Record<SketchStroke, Omit<Stroke, "width">> = {
  debt: { colour: "line-strong" },
  setOff: { colour: "setoff" },
  loan: { colour: "loan", dash: [7, 3] },
  delivery: { colour: "barter", dash: [2, 2.5] },
  newDebt: { colour: "accent", dash: [7, 3] },
};

/** On a circle, evenly spaced in height on each side, so that horizontal labels never overlap. */
function placeOf(index: number, count: number): Point {
  const onRight = Math.ceil(count / 2);
  const [side, rank, rows] = index < onRight ? [1, index, onRight] : [-1, count - 1 - index, count - onRight];
  const height = (2 * rank + 1) / rows - 1;
  return { x: CENTRE.x + side * RADIUS.x * Math.sqrt(1 - height ** 2), y: CENTRE.y + RADIUS.y * height };
}

export function networkChart({ nodes, arrows }: Sketch, { words }: DocumentContext): Drawing {
  const places = nodes.map((_, i) => placeOf(i, nodes.length));
  const place = (wanted: number): Point => places[nodes.findIndex(({ id }) => id === wanted)];
  const largest = Math.max(...arrows.map(({ amount }) => amount));
  const drawn = arrows.flatMap(({ stroke, from, to, amount }) =>
    arrow(place(from), place(to), { ...STROKES[stroke], width: 0.5 + (3.5 * amount) / largest }),
  );
  const dots = nodes.flatMap((node, i) =>
    labelledDot(node, "name" in node.label ? node.label.name : words.report.bank, places[i]),
  );
  const legend = (Object.keys(STROKES) as SketchStroke[])
    .filter((stroke) => arrows.some((one) => one.stroke === stroke))
    .map((stroke) => ({
      sample: lineSample({ ...STROKES[stroke], width: 2.5 }),
      text: words.report.strokes[stroke],
    }));
  const netDebtor = {
    sample: dot({ x: SAMPLE.width - 6, y: SAMPLE.height / 2 }, true),
    text: words.report.netDebtor,
  };
  return {
    width: CHART_WIDTH,
    height: 2 * CENTRE.y,
    title: words.report.network,
    shapes: [...drawn, ...dots],
    legend: nodes.some(({ owesBefore, owedBefore }) => owesBefore > owedBefore)
      ? [...legend, netDebtor]
      : legend,
  };
}

/** Curves towards the centre, and a little to its own side, so that the two directions of a pair do not overlap. */
function arrow(from: Point, to: Point, stroke: Stroke): Shape[] {
  const bend = {
    x: (from.x + to.x + 2 * CENTRE.x) / 4 + (to.y - from.y) * 0.07,
    y: (from.y + to.y + 2 * CENTRE.y) / 4 - (to.x - from.x) * 0.07,
  };
  const length = Math.hypot(to.x - bend.x, to.y - bend.y);
  const [dx, dy] = [(to.x - bend.x) / length, (to.y - bend.y) / length];
  const near = (back: number, aside = 0): Point => ({
    x: to.x - dx * back - dy * aside,
    y: to.y - dy * back + dx * aside,
  });
  const [base, wing] = [12 + stroke.width, 1.8 + stroke.width / 1.6];
  return [
    polyline(quadraticBezier(from, bend, near(base)), { stroke }),
    polyline([near(5), near(base, wing), near(base, -wing)], { fill: stroke.colour }),
  ];
}

/** The PDF library can place only straight lines on a page. */
function quadraticBezier(from: Point, control: Point, to: Point): Point[] {
  return Array.from({ length: PIECES + 1 }, (_, i) => {
    const t = i / PIECES;
    const along = (axis: keyof Point): number =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
    return { x: along("x"), y: along("y") };
  });
}

function dot(place: Point, isNetDebtor: boolean): Circle {
  return circle(place, 4.2, {
    fill: isNetDebtor ? "surface" : "text",
    stroke: { colour: "text", width: 1.4 },
  });
}

function labelledDot({ owesBefore, owedBefore }: PictureNode, name: string, place: Point): Shape[] {
  const text = shortName(name, LONGEST_LABEL);
  const [offset, anchor] = place.x > CENTRE.x ? ([10, "start"] as const) : ([-10, "end"] as const);
  return [
    dot(place, owesBefore > owedBefore),
    { kind: "label", text, x: place.x + offset, y: place.y + 3.5, anchor, size: 10, fill: "text" },
  ];
}
