// A curve with points that the page lets the user choose, and one that is the present choice.
import type { Point } from "../analysis/network/layout";
import { textWidth } from "./axes";
import type { Circle, Drawing, Label, Polyline, Shape } from "./drawing";

export interface Mark<Value> {
  readonly point: Value;
  readonly dot: Circle;
}

/** `marks` go over the shapes, and `current` over both. They are apart because the page makes buttons of the marks. */
export interface MarkedChart<Value> extends Drawing {
  /** From left to right. */
  readonly marks: readonly Mark<Value>[];
  /** Its shapes are measured from its place. */
  readonly current: { readonly place: Point; readonly shapes: readonly Shape[] } | null;
}

/** The marks keep twice this far apart, so that each has room for a pointer. */
export const MARK_RADIUS = 12;

/** For paper, where nothing can be chosen. */
export function flattened({ marks, current, ...drawing }: MarkedChart<unknown>): Drawing {
  const plan = current?.shapes.map((shape) => moved(shape, current.place)) ?? [];
  return { ...drawing, shapes: [...drawing.shapes, ...marks.map(({ dot }) => dot), ...plan] };
}

function moved(shape: Shape, by: Point): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  return shape.kind === "polyline"
    ? { ...shape, points: shape.points.map(move) }
    : { ...shape, ...move(shape) };
}

/** Both ends, and between them the marks that fit. */
export function spacedOut<Value>(marks: readonly Mark<Value>[]): Mark<Value>[] {
  const last = marks[marks.length - 1];
  const apart = ({ dot: a }: Mark<Value>, { dot: b }: Mark<Value>): boolean =>
    Math.hypot(a.x - b.x, a.y - b.y) >= 2 * MARK_RADIUS;
  const kept = [marks[0]];
  for (const mark of marks.slice(1))
    if (mark === last || (apart(mark, kept[kept.length - 1]) && apart(mark, last))) kept.push(mark);
  return kept;
}

type Box = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

/** Of the four corners around a place, it takes the one that stays in the room and crosses the fewest lines. */
export function caption(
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
