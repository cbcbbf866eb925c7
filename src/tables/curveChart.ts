// The credit curve as a drawing, for the page, the slides and the report.
import type { i18n } from "i18next";
import type { Point } from "../analysis/network/layout";
import { otherThan, type Lending } from "../analysis/variants/variant";
import type { Totals } from "../models/outcome";
import type { Format } from "../wording/format";
import {
  circle,
  lineSample,
  polyline,
  type Circle,
  type Drawing,
  type Label,
  type Polyline,
  type Shape,
  type Size,
  type Stroke,
} from "./drawing";

type CurvePoint = Pick<Totals, "pool" | "cleared" | "total">;

export interface CurveData {
  /** By rising pool. There is at least one. */
  readonly points: readonly CurvePoint[];
  readonly lending: Lending;
  /** Those of the other kind of lending, if it is drawn. */
  readonly otherPoints: readonly CurvePoint[];
  /** The plan that is shown, if it lies on the curve. */
  readonly current: CurvePoint | null;
  /** What that point is called, if it is not the round's own plan. */
  readonly currentLabel?: string;
}

export interface Frame extends Size {
  /** Of the text, and of the margins that hold it. */
  readonly scale: number;
}

export interface CurveMark {
  readonly point: CurvePoint;
  readonly dot: Circle;
}

/** `marks` go over the shapes, and `current` over both. They are apart because the page makes buttons of the marks. */
export interface CurveChart extends Drawing {
  /** From left to right. */
  readonly marks: readonly CurveMark[];
  /** Its shapes are measured from its place. */
  readonly current: { readonly place: Point; readonly shapes: readonly Shape[] } | null;
}

/** The marks keep twice this far apart, so that each has room for a pointer. */
export const MARK_RADIUS = 12;
/** The chart runs on past the last point, to show that the curve is flat there. */
const OVERRUN = 1.15;
/** It also reaches the present pool, unless that is so many times the last point's as to squeeze the curve. */
const MOST_STRETCH = 2.5;
const TEXT_SIZE = 12;
/** The band between the lowest level and the axis has room for a caption and the page's legend. */
const MARGINS = { top: 24, right: 16, bottom: 22, band: 26, label: 8 };

export function curveChart(data: CurveData, frame: Frame, format: Format, translator: i18n): CurveChart {
  const { points, otherPoints, lending, current } = data;
  const t = translator.getFixedT(null, ["explore", "credit"]);
  const size = TEXT_SIZE * frame.scale;
  const last = points[points.length - 1];
  const reach = Math.max(last.pool, otherPoints.at(-1)?.pool ?? 0) || last.total / 10 || 1;
  const inReach = current && current.pool <= MOST_STRETCH * reach ? [current] : [];
  const end = Math.ceil(OVERRUN * Math.max(reach, ...inReach.map(({ pool }) => pool)));
  const { placeOf, top, bottom, shapes: axes } = axesFor([...points, ...otherPoints], end, frame, format);

  const lineThrough = (curve: readonly CurvePoint[], stroke: Stroke): Polyline =>
    polyline([...curve, { ...curve[curve.length - 1], pool: end }].map(placeOf), { stroke });
  const strokes = {
    own: { colour: "loan", width: 2.5 * frame.scale },
    other: { colour: "debt", width: 2, dash: [6, 4] },
    saturation: { colour: "loan", width: 1, dash: [3, 4] },
  } as const;
  const own = lineThrough(
    [...points, ...inReach].sort((a, b) => a.pool - b.pool),
    strokes.own,
  );
  const hasOther = otherPoints.length > 0;
  const lines = [
    own,
    ...(hasOther ? [lineThrough(otherPoints, strokes.other)] : []),
    polyline(
      [top, bottom].map((y) => ({ x: placeOf(last).x, y })),
      { stroke: strokes.saturation },
    ),
  ];
  const gain = polyline([...own.points, placeOf({ ...points[0], pool: end })], {
    fill: "loan-soft",
    fillOpacity: 0.7,
  });

  /** A pool beyond the axis is an arrow at its end, with the figure that the axis cannot give. */
  function markCurrent(point: CurvePoint): CurveChart["current"] {
    const place = placeOf(point);
    const isOffScale = point.pool > end;
    const text = isOffScale
      ? t("curve.currentPool", { pool: format.compact(point.pool) })
      : (data.currentLabel ?? t("curve.current"));
    // The caption must not seem to name a curve that runs below.
    const prefersAbove = isOffScale || (hasOther && lending === "open");
    const sign = isOffScale
      ? polyline(ARROW, { fill: "accent" })
      : circle({ x: 0, y: 0 }, size / 2, { fill: "accent", stroke: { colour: "surface", width: 2 } });
    const room = { left: placeOf({ ...point, pool: 0 }).x, right: frame.width, top: 0, bottom };
    return { place, shapes: [sign, caption(text, size, place, prefersAbove, lines, room)] };
  }

  const dotPaint = { fill: "surface", stroke: { colour: "loan", width: 1.5 } } as const;
  return {
    width: frame.width,
    height: frame.height,
    title: t("curve.chart"),
    shapes: [...axes, gain, ...lines],
    marks: spacedOut(points.map((point) => ({ point, dot: circle(placeOf(point), 3.5, dotPaint) }))),
    current: current && markCurrent(current),
    legend: hasOther
      ? [
          { sample: lineSample(strokes.own), text: t(`credit:lending.${lending}`) },
          { sample: lineSample(strokes.other), text: t(`credit:lending.${otherThan(lending)}`) },
        ]
      : [],
  };
}

const ARROW = [
  { x: -2, y: -7 },
  { x: 11, y: 0 },
  { x: -2, y: 7 },
];

/** For paper, where nothing can be chosen. */
export function flattened({ marks, current, ...drawing }: CurveChart): Drawing {
  const plan = current?.shapes.map((shape) => moved(shape, current.place)) ?? [];
  return { ...drawing, shapes: [...drawing.shapes, ...marks.map(({ dot }) => dot), ...plan] };
}

function moved(shape: Shape, by: Point): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  return shape.kind === "polyline"
    ? { ...shape, points: shape.points.map(move) }
    : { ...shape, ...move(shape) };
}

interface Axes {
  readonly placeOf: (point: CurvePoint) => Point;
  readonly top: number;
  readonly bottom: number;
  readonly shapes: readonly Shape[];
}

function axesFor(points: readonly CurvePoint[], end: number, frame: Frame, format: Format): Axes {
  const { scale } = frame;
  const size = TEXT_SIZE * scale;
  const amounts = points.map(({ cleared }) => cleared);
  const levels = roundTicks(Math.min(...amounts), Math.max(...amounts));
  const [low, high] = [levels[0], levels[levels.length - 1]];
  const left = Math.max(...levels.map((level) => textWidth(format.compact(level), size))) + MARGINS.label;
  const right = frame.width - MARGINS.right * scale;
  const [top, bottom] = [MARGINS.top * scale, frame.height - MARGINS.bottom * scale];
  const floor = bottom - MARGINS.band * scale;
  const toX = (pool: number): number => left + (right - left) * Math.min(pool / end, 1);
  const toY = (cleared: number): number => floor - ((floor - top) * (cleared - low)) / (high - low);

  const rule = (y: number, colour: Stroke["colour"]): Polyline =>
    polyline(
      [left, right].map((x) => ({ x, y })),
      { stroke: { colour, width: 1 } },
    );
  const label = (units: number, x: number, y: number, anchor: Label["anchor"]): Label => {
    return { kind: "label", text: format.compact(units), x, y, anchor, size, fill: "text-soft" };
  };
  const pools = roundTicks(0, end).filter((pool) => pool <= end);
  const widest = Math.max(...pools.map((pool) => textWidth(format.compact(pool), size)));
  const poolLabels = thinned(pools, toX, widest + size / 2).map((pool) =>
    label(pool, Math.min(toX(pool), frame.width - widest / 2), bottom + 1.4 * size, "middle"),
  );
  const levelLabels = thinned(levels, toY, 1.2 * size).map((level) =>
    label(level, left - MARGINS.label, toY(level) + 0.35 * size, "end"),
  );
  return {
    placeOf: ({ pool, cleared }) => ({ x: toX(pool), y: toY(cleared) }),
    top,
    bottom,
    shapes: [
      ...levels.map((level) => rule(toY(level), "line")),
      rule(bottom, "line-strong"),
      ...levelLabels,
      ...poolLabels,
    ],
  };
}

/** A few multiples of 1, 2 or 5 times a power of ten, which take in the whole range. */
export function roundTicks(low: number, high: number): number[] {
  // A flat curve still needs some height.
  const span = high - low || high / 10 || 1;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) < 6) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil((low + span) / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Every tick, or every second one and so on, so that each label has its `room`. */
function thinned(ticks: readonly number[], place: (tick: number) => number, room: number): number[] {
  const every = Math.ceil(room / Math.abs(place(ticks[1]) - place(ticks[0])));
  return ticks.filter((_, i) => i === 0 || i % every === 0);
}

/** An estimate on the wide side: the font is not known here. */
function textWidth(text: string, size: number): number {
  return (0.58 * text.length + 0.4) * size;
}

/** Both ends, and between them the marks that fit. */
function spacedOut(marks: readonly CurveMark[]): CurveMark[] {
  const last = marks[marks.length - 1];
  const apart = ({ dot: a }: CurveMark, { dot: b }: CurveMark): boolean =>
    Math.hypot(a.x - b.x, a.y - b.y) >= 2 * MARK_RADIUS;
  const kept = [marks[0]];
  for (const mark of marks.slice(1))
    if (mark === last || (apart(mark, kept[kept.length - 1]) && apart(mark, last))) kept.push(mark);
  return kept;
}

type Box = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

/** Of the four corners around a place, it takes the one that stays in the room and crosses the fewest lines. */
function caption(
  text: string,
  size: number,
  place: Point,
  prefersAbove: boolean,
  lines: readonly Polyline[],
  room: Box,
): Label {
  const corner = (anchor: Label["anchor"], x: number, y: number): Label => {
    return { kind: "label", text, anchor, x: x * size, y: y * size, size, fill: "accent", isBold: true };
  };
  const above = [corner("end", -0.4, -0.9), corner("start", 0.4, -0.9)];
  const below = [corner("start", 0.6, 1.6), corner("end", -0.6, 1.6)];
  const width = textWidth(text, size);
  const faults = ({ x, y, anchor }: Label): number => {
    const left = place.x + x - (anchor === "end" ? width : 0);
    const box = {
      left,
      right: left + width,
      top: place.y + y - 0.8 * size,
      bottom: place.y + y + 0.2 * size,
    };
    const overhang = Math.max(
      room.left - box.left,
      box.right - room.right,
      room.top - box.top,
      box.bottom - room.bottom,
    );
    return overhang > 0 ? lines.length + overhang : lines.filter((line) => crosses(line, box)).length;
  };
  const corners = prefersAbove ? [...above, ...below] : [...below, ...above];
  return corners.sort((a, b) => faults(a) - faults(b))[0];
}

/** The line must run from left to right, or straight down. */
function crosses({ points }: Polyline, box: Box): boolean {
  return points.slice(1).some((to, i) => {
    const from = points[i];
    const [left, right] = [Math.max(from.x, box.left), Math.min(to.x, box.right)];
    const yAt = (x: number): number => from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
    const ends = from.x === to.x ? [from.y, to.y] : [yAt(left), yAt(right)];
    return left <= right && Math.min(...ends) <= box.bottom && Math.max(...ends) >= box.top;
  });
}
