// Draws a picture as vectors and real text. The library's canvas has no text, so the labels are laid over it.
import type { CanvasElement, Column, Content } from "pdfmake/interfaces";
import { SAMPLE, type Circle, type Drawing, type Label, type Polyline } from "../../tables/drawing";
import { PAPER_COLOURS } from "../documents/document";
import { COLOURS, MM, SIZES, TEXT_WIDTH } from "./look";
import type { Typeface } from "./typeface";

/** In ems: from the top of a line of Roboto to its baseline. */
const ASCENT = 0.93;
/** A label is aligned in a line as wide as the text of the page, and `at` is where in it its anchor falls. */
const ANCHORS = {
  start: { alignment: "left", at: 0 },
  middle: { alignment: "center", at: TEXT_WIDTH / 2 },
  end: { alignment: "right", at: TEXT_WIDTH },
} as const;

export function drawingPdf({ width, height, shapes, legend }: Drawing, typeface: Typeface): Content {
  const scale = TEXT_WIDTH / width;
  const label = ({ text, x, y, anchor, size, fill, isBold }: Label): Content => ({
    text: typeface.text(text),
    fontSize: size * scale,
    color: PAPER_COLOURS[fill],
    bold: isBold,
    alignment: ANCHORS[anchor].alignment,
    relativePosition: { x: x * scale - ANCHORS[anchor].at, y: (y - ASCENT * size - height) * scale },
  });
  const paper: CanvasElement = { type: "rect", x: 0, y: 0, w: TEXT_WIDTH, h: height * scale, color: "white" };
  const entries = legend.flatMap(({ sample, text }): Column[] => [
    { width: SAMPLE.width * scale, canvas: [vector(sample, scale)], marginTop: 0.6 },
    { width: "auto", text: typeface.text(text), margin: [1.5 * MM, 0, 5 * MM, 0] },
  ]);
  const spring: Column = { width: "*", text: "" };
  return {
    stack: [
      { canvas: [paper, ...shapes.flatMap((shape) => (shape.kind === "label" ? [] : vector(shape, scale)))] },
      ...shapes.flatMap((shape) => (shape.kind === "label" ? [label(shape)] : [])),
      ...(entries.length > 0
        ? [
            {
              columns: [spring, ...entries, { ...spring }],
              fontSize: SIZES.note,
              color: COLOURS.soft,
              marginTop: MM,
            },
          ]
        : []),
    ],
    marginTop: MM,
    unbreakable: true,
  };
}

function vector(shape: Polyline | Circle, scale: number): CanvasElement {
  const { fill, fillOpacity, stroke } = shape;
  const paint = {
    color: fill && PAPER_COLOURS[fill],
    fillOpacity,
    lineColor: stroke && PAPER_COLOURS[stroke.colour],
    lineWidth: stroke && stroke.width * scale,
    dash: stroke?.dash && { length: stroke.dash[0] * scale, space: stroke.dash[1] * scale },
  };
  return shape.kind === "circle"
    ? {
        type: "ellipse",
        x: shape.x * scale,
        y: shape.y * scale,
        r1: shape.radius * scale,
        r2: shape.radius * scale,
        ...paint,
      }
    : {
        type: "polyline",
        points: shape.points.map(({ x, y }) => ({ x: x * scale, y: y * scale })),
        ...paint,
      };
}
