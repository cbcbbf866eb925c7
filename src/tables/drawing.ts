// A picture as plain shapes. The page and HTML documents draw it as SVG, and PDFs as vectors.
import type { Point } from "../analysis/network/layout";
import type { Tone } from "./table";

/** Named as the page's CSS variables are. Documents have their own values, for paper. */
export type Colour =
  | Tone
  | "loan-soft"
  | "accent"
  | "text"
  | "text-soft"
  | "line"
  | "line-strong"
  | "surface";

export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  readonly dash?: readonly [length: number, gap: number];
}

export interface Paint {
  readonly stroke?: Stroke;
  readonly fill?: Colour;
  readonly fillOpacity?: number;
}

export interface Polyline extends Paint {
  readonly kind: "polyline";
  readonly points: readonly Point[];
}

export interface Circle extends Paint, Point {
  readonly kind: "circle";
  readonly radius: number;
}

/** `y` is its baseline. */
export interface Label extends Point {
  readonly kind: "label";
  readonly text: string;
  readonly anchor: "start" | "middle" | "end";
  readonly size: number;
  readonly fill: Colour;
  readonly isBold?: boolean;
}

export type Shape = Polyline | Circle | Label;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In CSS pixels from the top left corner. Later shapes cover earlier ones. */
export interface Drawing extends Size {
  /** Read out in place of the picture. */
  readonly title: string;
  readonly shapes: readonly Shape[];
  readonly legend: readonly LegendEntry[];
}

export interface LegendEntry {
  /** It fits into `SAMPLE`. */
  readonly sample: Polyline | Circle;
  readonly text: string;
}

export const SAMPLE: Size = { width: 22, height: 10 };

export function polyline(points: readonly Point[], paint: Paint): Polyline {
  return { kind: "polyline", points, ...paint };
}

export function circle({ x, y }: Point, radius: number, paint: Paint): Circle {
  return { kind: "circle", x, y, radius, ...paint };
}

export function lineSample(stroke: Stroke): Polyline {
  return polyline(
    [0, SAMPLE.width].map((x) => ({ x, y: SAMPLE.height / 2 })),
    { stroke },
  );
}

export interface SvgElement {
  readonly tag: "polyline" | "circle" | "text";
  /** In camel case, as React takes them. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly text?: string;
}

const rounded = (length: number): number => Math.round(100 * length) / 100;

export function svgElement(shape: Shape, cssColour: (colour: Colour) => string): SvgElement {
  const fill = shape.fill ? cssColour(shape.fill) : "none";
  if (shape.kind === "label") {
    const { x, y, text, anchor, size, isBold } = shape;
    const place = { x: rounded(x), y: rounded(y), textAnchor: anchor };
    // The outline keeps a caption legible over the grid.
    const bold = { fontWeight: 600, stroke: cssColour("surface"), strokeWidth: 3, paintOrder: "stroke" };
    return { tag: "text", attributes: { ...place, fill, fontSize: size, ...(isBold && bold) }, text };
  }
  const { stroke, fillOpacity } = shape;
  const paint = {
    fill,
    fillOpacity,
    stroke: stroke && cssColour(stroke.colour),
    strokeWidth: stroke && rounded(stroke.width),
    strokeDasharray: stroke?.dash?.join(" "),
  };
  if (shape.kind === "circle") {
    const { x, y, radius } = shape;
    return { tag: "circle", attributes: { cx: rounded(x), cy: rounded(y), r: radius, ...paint } };
  }
  const points = shape.points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(" ");
  return { tag: "polyline", attributes: { points, ...paint } };
}
