// The first picture of the network, for paper: on one ring, where every name has room.
import {
  accountOf,
  type Arrow,
  drawnArrows,
  type Stroke as Kind,
  strokesOf,
} from "../../analysis/network/arrows";
import type { Point } from "../../analysis/network/layout";
import type { PictureNode } from "../../analysis/network/picture";
import { sizeOf } from "../../analysis/network/sums";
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
import { partsOf, picturesOf, type SolvedRun } from "../../tables/run";
import { describeAccount, describeLabel } from "../../wording/describeNetwork";
import { shortName } from "../../wording/shortName";
import type { DocumentContext } from "../documentContext";
import { CHART_WIDTH, note, type Section } from "../documents/document";
import { section } from "./parts";

const LONGEST_LABEL = 30;
/** So many straight pieces look like a smooth arrow. */
const PIECES = 24;

const DOT = { least: 3, most: 12 };
const RADIUS = { x: 150, y: 165 };
const CENTRE = { x: CHART_WIDTH / 2, y: RADIUS.y + DOT.most };

const STROKES: Partial<Record<Kind, Omit<Stroke, "width">>> = {
  setoff: { colour: "setoff" },
  loan: { colour: "loan", dash: [7, 3] },
  delivery: { colour: "barter", dash: [2, 2.5] },
  newDebt: { colour: "accent", dash: [7, 3] },
};

function strokeFor(kind: Kind, width: number): Stroke {
  return { colour: "line-strong", ...STROKES[kind], width };
}

/** On a circle, evenly spaced in height on each side, so that horizontal labels never overlap. */
function placeOf(index: number, count: number): Point {
  const onRight = Math.ceil(count / 2);
  const [side, rank, rows] = index < onRight ? [1, index, onRight] : [-1, count - 1 - index, count - onRight];
  const height = (2 * rank + 1) / rows - 1;
  return { x: CENTRE.x + side * RADIUS.x * Math.sqrt(1 - height ** 2), y: CENTRE.y + RADIUS.y * height };
}

interface Dot extends Point {
  readonly radius: number;
}

export function networkSection(run: SolvedRun, head: DocumentContext): Section | null {
  const { t, format, words, particulars, translator } = head;
  const picture = picturesOf(run).of({ kind: "groups", by: particulars.groupBy, filter: null, path: [] });
  const stage = partsOf(run).debts ? "before" : "barter";
  const counted = drawnArrows(picture, stage, null);
  // What is cleared lies over its debt.
  const arrows = stage === "before" ? [...counted, ...drawnArrows(picture, "settled", null)] : counted;
  if (arrows.length === 0) return null;
  const account = describeAccount(accountOf(picture, stage, counted), stage, translator, format);
  const drawing = chartOf(picture.nodes, arrows, head);
  return section(words.report.network, note(t("report.networkNote", { account })), {
    kind: "chart",
    drawing,
  });
}

function chartOf(
  all: readonly PictureNode[],
  arrows: readonly Arrow[],
  { words, translator }: DocumentContext,
): Drawing {
  // Clockwise from the top, in the order that they have on the screen.
  const angleOf = ({ place }: PictureNode): number => -Math.atan2(place.x - 0.5, place.y - 0.5);
  const nodes = [...all].sort((a, b) => angleOf(a) - angleOf(b));
  const largestNode = Math.max(...nodes.map(sizeOf));
  const most = Math.min(DOT.most, (2 * RADIUS.y) / nodes.length);
  const dots = nodes.map((node, i) => ({
    ...placeOf(i, nodes.length),
    radius: Math.max(DOT.least, most * Math.sqrt(sizeOf(node) / largestNode)),
  }));
  const dotOf = (wanted: number): Dot => dots[nodes.findIndex(({ id }) => id === wanted)];
  const largest = Math.max(...arrows.map(({ amount }) => amount));
  const legend = strokesOf(arrows).map((kind) => ({
    sample: lineSample(strokeFor(kind, 2.5)),
    text: translator.t(`network:stroke.${kind}`),
  }));
  const netDebtor = {
    sample: disc({ x: SAMPLE.width - 6, y: SAMPLE.height / 2, radius: 4.2 }, true),
    text: words.report.netDebtor,
  };
  return {
    width: CHART_WIDTH,
    height: 2 * CENTRE.y,
    title: words.report.network,
    shapes: [
      ...arrows.flatMap(({ stroke, source, target, amount }) =>
        arrow(dotOf(source), dotOf(target), strokeFor(stroke, Math.max(0.3, (6 * amount) / largest))),
      ),
      ...nodes.flatMap((node, i) => [
        disc(dots[i], isNetDebtor(node)),
        nameBeside(dots[i], describeLabel(node.label, translator)),
      ]),
    ],
    legend: nodes.some(isNetDebtor) ? [...legend, netDebtor] : legend,
  };
}

function isNetDebtor({ owesBefore, owedBefore }: PictureNode): boolean {
  return owesBefore > owedBefore;
}

/** Curves towards the centre, and a little to its own side, so that the two directions of a pair do not overlap. */
function arrow(from: Point, to: Dot, stroke: Stroke): Shape[] {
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
  const [base, wing] = [to.radius + 8 + stroke.width, 1.8 + stroke.width / 1.6];
  return [
    polyline(quadraticBezier(from, bend, near(base)), { stroke }),
    polyline([near(to.radius + 1), near(base, wing), near(base, -wing)], { fill: stroke.colour }),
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

function disc({ x, y, radius }: Dot, isHollow: boolean): Circle {
  return circle({ x, y }, radius, {
    fill: isHollow ? "surface" : "text",
    stroke: { colour: "text", width: 1.4 },
  });
}

function nameBeside({ x, y, radius }: Dot, name: string): Shape {
  const text = shortName(name, LONGEST_LABEL);
  const [side, anchor] = x > CENTRE.x ? ([1, "start"] as const) : ([-1, "end"] as const);
  return { kind: "label", text, x: x + side * (radius + 5), y: y + 3.5, anchor, size: 10, fill: "text" };
}
