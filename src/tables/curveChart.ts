// The credit curve as a drawing, for the page, the slides and the report.
import type { i18n } from "i18next";
import type { Point } from "../analysis/network/layout";
import { otherThan, type Lending } from "../analysis/variants/variant";
import type { Totals } from "../models/outcome";
import type { Format } from "../wording/format";
import { axesFor, type Frame, roundTicks, TEXT_SIZE } from "./axes";
import { circle, lineSample, polyline, type Polyline, type Stroke } from "./drawing";
import { caption, type MarkedChart, spacedOut } from "./markedChart";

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

/** The chart runs on past the last point, to show that the curve is flat there. */
const OVERRUN = 1.15;
/** It also reaches the present pool, unless that is so many times the last point's as to squeeze the curve. */
const MOST_STRETCH = 2.5;
/** Between the lowest level and the axis there is room for a caption and the page's legend. */
const BAND = 26;

export function curveChart(
  data: CurveData,
  frame: Frame,
  format: Format,
  translator: i18n,
): MarkedChart<CurvePoint> {
  const { points, otherPoints, lending, current } = data;
  const t = translator.getFixedT(null, ["explore", "credit"]);
  const size = TEXT_SIZE * frame.scale;
  const last = points[points.length - 1];
  const reach = Math.max(last.pool, otherPoints.at(-1)?.pool ?? 0) || last.total / 10 || 1;
  const inReach = current && current.pool <= MOST_STRETCH * reach ? [current] : [];
  const end = Math.ceil(OVERRUN * Math.max(reach, ...inReach.map(({ pool }) => pool)));
  const amounts = [...points, ...otherPoints, ...inReach].map(({ cleared }) => cleared);
  const {
    toX,
    toY,
    top,
    bottom,
    shapes: axes,
  } = axesFor(
    {
      ticks: roundTicks(0, end).filter((pool) => pool <= end),
      label: format.compact,
      share: (pool) => pool / end,
    },
    { ticks: roundTicks(Math.min(...amounts), Math.max(...amounts)), label: format.compact },
    frame,
    BAND,
  );
  const placeOf = ({ pool, cleared }: CurvePoint): Point => ({ x: toX(pool), y: toY(cleared) });

  const lineThrough = (curve: readonly CurvePoint[], stroke: Stroke): Polyline =>
    polyline([...curve, { ...curve[curve.length - 1], pool: end }].map(placeOf), { stroke });
  const strokes = {
    own: { colour: "loan", width: 2.5 * frame.scale },
    other: { colour: "debt", width: 2, dash: [6, 4] },
    saturation: { colour: "loan", width: 1, dash: [3, 4] },
  } as const;
  const own = lineThrough(
    [...points, ...inReach.filter((point) => !liesBelow(point, points))].sort((a, b) => a.pool - b.pool),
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
  function markCurrent(point: CurvePoint): MarkedChart<CurvePoint>["current"] {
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

/** A plan in whole lots, or an amended one, may clear less than the curve allows. The line must not dip to meet it. */
function liesBelow({ pool, cleared }: CurvePoint, curve: readonly CurvePoint[]): boolean {
  const before = curve.findLast((point) => point.pool <= pool) ?? curve[0];
  const after = curve.find((point) => point.pool > pool) ?? { ...before, pool: Infinity };
  return (
    cleared <
    before.cleared + ((after.cleared - before.cleared) * (pool - before.pool)) / (after.pool - before.pool)
  );
}

const ARROW = [
  { x: -2, y: -7 },
  { x: 11, y: 0 },
  { x: -2, y: 7 },
];
