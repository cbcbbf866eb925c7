import type { Glyph } from "fontkit/core";
import type { Circle, Polyline } from "../../tables/drawing";
import { PAPER_COLOURS } from "../documents/document";
import type { Face } from "./face";
import type { Style } from "./look";

export interface Line {
  readonly width: number;
  readonly colour: string;
  readonly dash?: readonly [length: number, gap: number];
}

/** What a file has drawn in one face. */
interface UsedFont {
  readonly name: string;
  readonly entry: PDFKit.PDFKitReference;
  readonly glyphs: Set<Glyph>;
}

/** A reader skips what is drawn at no place, and the page would look whole without it. */
function rounded(points: number): number {
  if (!Number.isFinite(points)) throw new RangeError("A part of the PDF has no place on its page");
  return Math.round(1000 * points) / 1000;
}

/** Draws a PDF, one page after another. */
export class Canvas {
  private readonly fonts = new Map<Face, UsedFont>();
  private fill?: string;
  private stroke?: Line;

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  addPage(): void {
    this.pdf.addPage();
    this.fill = this.stroke = undefined;
  }

  end(): void {
    for (const [{ embedder }, { entry, glyphs }] of this.fonts) embedder.embed(this.pdf, entry, glyphs);
    this.pdf.end();
  }

  /** `y` is the baseline. */
  text(text: string, x: number, y: number, face: Face, { size, colour }: Style): void {
    const { name, entry, glyphs } = this.fontOf(face);
    (this.pdf.page.fonts as Record<string, unknown>)[name] = entry;
    let operands = "";
    for (const run of face.shape(text)) {
      for (const glyph of run.glyphs) glyphs.add(glyph);
      operands += run.operands;
    }
    this.fillWith(colour);
    // PDFKit turns the page upside down, so that y grows downwards. The matrix turns the letters back.
    const matrix = `${rounded(size)} 0 0 ${-rounded(size)} ${rounded(x)} ${rounded(y)}`;
    this.pdf.addContent(`BT /${name} 1 Tf ${matrix} Tm [${operands}] TJ ET`);
  }

  rectangle(x: number, y: number, width: number, height: number, colour: string): void {
    this.fillWith(colour);
    this.pdf.rect(x, y, width, height).fill();
  }

  line(x: number, y: number, toX: number, toY: number, line: Line): void {
    if (line !== this.stroke) this.strokeWith((this.stroke = line));
    this.pdf.moveTo(x, y).lineTo(toX, toY).stroke();
  }

  /** A shape of a drawing whose corner is at `x` and `y`. */
  shape(shape: Polyline | Circle, x: number, y: number, scale: number): void {
    const { pdf } = this;
    const { fill, fillOpacity, stroke } = shape;
    pdf.save().translate(x, y).scale(scale);
    if (fill) pdf.fillColor(PAPER_COLOURS[fill], fillOpacity);
    if (stroke) this.strokeWith({ ...stroke, colour: PAPER_COLOURS[stroke.colour] });
    if (shape.kind === "circle") pdf.circle(shape.x, shape.y, shape.radius);
    else this.trace(shape);
    if (fill && stroke) pdf.fillAndStroke();
    else if (fill) pdf.fill();
    else pdf.stroke();
    pdf.restore();
  }

  private fontOf(face: Face): UsedFont {
    const font = this.fonts.get(face) ?? {
      name: `F${this.fonts.size}`,
      entry: this.pdf.ref({}),
      glyphs: new Set(),
    };
    this.fonts.set(face, font);
    return font;
  }

  private trace({ points }: Polyline): void {
    const { pdf } = this;
    points.forEach(({ x, y }, i) => {
      if (i === 0) pdf.moveTo(x, y);
      else if (i === points.length - 1 && x === points[0].x && y === points[0].y) pdf.closePath();
      else pdf.lineTo(x, y);
    });
  }

  private fillWith(colour: string): void {
    if (colour !== this.fill) this.pdf.fillColor((this.fill = colour));
  }

  private strokeWith({ width, colour, dash }: Line): void {
    this.pdf.lineWidth(width).strokeColor(colour);
    if (dash) this.pdf.dash(dash[0], { space: dash[1] });
    else this.pdf.undash();
  }
}
