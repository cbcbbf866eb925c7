// Draws a picture as vectors and real text.
import { SAMPLE, type Circle, type Drawing, type Label, type Polyline } from "../../tables/drawing";
import { PAPER_COLOURS } from "../documents/document";
import { drawn, moved, overlay, padded, row, stack, type Box } from "./box";
import { MM, SIZES, soft, TEXT_WIDTH } from "./look";
import { ALIGN } from "./paragraph";
import type { Typeface } from "./typeface";

/** Around the text of a legend's entry. */
const BEFORE = 1.5 * MM;
const AFTER = 5 * MM;

export function drawingPdf({ width, height, shapes, legend }: Drawing, typeface: Typeface): Box {
  const scale = TEXT_WIDTH / width;
  const label = ({ text, x, y, anchor, size, fill, isBold = false }: Label): Box => {
    const style = { size: size * scale, colour: PAPER_COLOURS[fill], isBold };
    const line = typeface.paragraph({ text, style }).unbroken(0, ALIGN[anchor]);
    return moved(line, x * scale, (y - typeface.fonts.regular.ascent * size) * scale);
  };
  const { marks } = overlay(
    shapes.map((shape) => (shape.kind === "label" ? label(shape) : vector(shape, scale))),
  );
  const picture = { height: height * scale, marks };
  return legend.length > 0 ? stack([picture, padded(legendPdf(legend, scale, typeface), MM)]) : picture;
}

/** In the middle of the page. Its texts wrap if they are too long for one line. */
function legendPdf(legend: Drawing["legend"], scale: number, typeface: Typeface): Box {
  const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);
  const indent = SAMPLE.width * scale + BEFORE;
  const room = TEXT_WIDTH - legend.length * (indent + AFTER);
  const texts = legend.map(({ text }) => typeface.paragraph({ text, style: soft(SIZES.note) }));
  const share = Math.min(room / sum(texts.map(({ width }) => width)), 1);
  const widths = texts.map(({ width }) => width * share);
  const entries = legend.map(({ sample }, i) =>
    overlay([padded(vector(sample, scale), 0.6), moved(texts[i].wrapped(widths[i]), indent)]),
  );
  return moved(row(entries, widths, indent + AFTER), (room - sum(widths)) / 2);
}

function vector(shape: Polyline | Circle, scale: number): Box {
  return drawn(0, (canvas, x, y) => canvas.shape(shape, x, y, scale));
}
