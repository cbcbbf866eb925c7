// The invitation curve as a drawing, for the page, the slides and the report.
import type { i18n } from "i18next";
import type { Point } from "../analysis/network/layout";
import { type CurvePoint, envelope, type InvitationCurve } from "../analysis/studies/invitations/curve";
import type { InvitationList } from "../analysis/studies/invitations/list";
import type { Format } from "../wording/format";
import { axesFor, type Frame, roundTicks, TEXT_SIZE } from "./axes";
import { circle, polyline } from "./drawing";
import { caption, type MarkedChart, spacedOut } from "./markedChart";

/** Past this many, most of the rise would be squeezed against the left edge. */
const MOST_ON_LINEAR_AXIS = 120;

export function invitationChart(
  { most, points: found }: InvitationCurve,
  list: InvitationList | null,
  frame: Frame,
  format: Format,
  translator: i18n,
): MarkedChart<CurvePoint> {
  const size = TEXT_SIZE * frame.scale;
  // A longer search has found the list, so it may lie above the points.
  const current = list?.cleared ? { size: list.members.length, cleared: list.cleared } : null;
  const points = envelope<CurvePoint>([...found, ...(current ? [current] : [])]);
  const end = Math.max(points.at(-1)?.size ?? 0, current?.size ?? 0, 2);
  const isLinear = end <= MOST_ON_LINEAR_AXIS;
  const ticks = isLinear
    ? roundTicks(0, end)
    : Array.from({ length: 14 }, (_, i) => (i % 2 ? 3 : 1) * 10 ** (i >> 1));
  const share = (count: number): number => (isLinear ? count / end : Math.log(count || 1) / Math.log(end));
  const highest = Math.max(most, ...points.map(({ cleared }) => cleared));
  const { toX, toY, bottom, shapes } = axesFor(
    { ticks: ticks.filter((tick) => tick <= end), label: format.count, share },
    { ticks: roundTicks(0, highest), label: format.compact },
    frame,
  );
  const placeOf = (point: CurvePoint): Point => ({ x: toX(point.size), y: toY(point.cleared) });

  // No list is known between two points, so the line is level until the next one.
  const steps = points.flatMap((point, i) => [point, { ...point, size: points.at(i + 1)?.size ?? end }]);
  const line = polyline(steps.map(placeOf), { stroke: { colour: "setoff", width: 2 * frame.scale } });
  const base = [end, points.at(0)?.size ?? 0].map((count) => placeOf({ size: count, cleared: 0 }));
  const area = polyline([...line.points, ...base], { fill: "setoff", fillOpacity: 0.1 });
  const ceiling = polyline(
    [0, end].map((count) => placeOf({ size: count, cleared: most })),
    { stroke: { colour: "debt", width: 1, dash: [3, 4] } },
  );
  const t = translator.getFixedT(null, "decisions");
  const everyone = {
    kind: "label",
    text: t("invite.ceiling", { amount: format.compact(most) }),
    x: toX(0) + size / 2,
    y: toY(most) - size / 2,
    anchor: "start",
    size,
    fill: "text-soft",
  } as const;

  function markCurrent(point: CurvePoint): MarkedChart<CurvePoint>["current"] {
    const place = placeOf(point);
    const text = t("invite.point", { total: point.size, amount: format.compact(point.cleared) });
    const room = { left: toX(0), right: frame.width, top: 0, bottom };
    const dot = circle({ x: 0, y: 0 }, size / 2, { fill: "accent", stroke: { colour: "surface", width: 2 } });
    return { place, shapes: [dot, caption(text, size, place, true, [line, ceiling], room)] };
  }

  const dotPaint = { fill: "surface", stroke: { colour: "setoff", width: 1.5 } } as const;
  const marks = points
    .filter(({ cleared }) => cleared > 0)
    .map((point) => ({ point, dot: circle(placeOf(point), 3, dotPaint) }));
  return {
    width: frame.width,
    height: frame.height,
    title: t("invite.chart"),
    shapes: [...shapes, area, ceiling, everyone, line],
    marks: marks.length > 0 ? spacedOut(marks) : [],
    current: current && markCurrent(current),
    legend: [],
  };
}
