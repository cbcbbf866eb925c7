import type { Stroke } from "../../analysis/network/arrows";
import type { Swatch } from "./colours";
import { labelSize, token } from "./graphStyle";
import { STROKES } from "./strokes";

/** A kind of arrow, a colour of nodes, a ring around some, or a sentence. */
export type LegendEntry =
  | { readonly mark: "line"; readonly stroke: Stroke; readonly label: string }
  | ({ readonly mark: "disc" | "ring" } & Swatch)
  | { readonly mark: "none"; readonly label: string };

type Pen = OffscreenCanvasRenderingContext2D;

const ROW_HEIGHT = 24;
const MARK_WIDTH = { line: 32, disc: 17, ring: 17, none: 0 };
const GAP = 18;

/** A saved picture has to explain itself, so the legend goes under it. Sizes are in screen pixels. */
export async function withLegend(
  picture: Blob,
  entries: readonly LegendEntry[],
  screenWidth: number,
): Promise<Blob> {
  const image = await createImageBitmap(picture);
  const scale = image.width / screenWidth;
  const canvas = new OffscreenCanvas(image.width, image.height);
  const pen = canvas.getContext("2d");
  if (!pen) return picture;
  const font = `${labelSize()}px ${token("--font")}`;
  pen.font = font;
  let [end, row] = [GAP, 0];
  const placed = entries.map((entry) => {
    const width = MARK_WIDTH[entry.mark] + pen.measureText(entry.label).width + GAP;
    if (end > GAP && end + width > screenWidth) [end, row] = [GAP, row + 1];
    end += width;
    return { entry, x: end - width, y: (row + 0.5) * ROW_HEIGHT };
  });
  // A new size also resets the pen.
  canvas.height += (row + 1.5) * ROW_HEIGHT * scale;
  pen.fillStyle = token("--surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0);
  pen.font = font;
  pen.textBaseline = "middle";
  for (const { entry, x, y } of placed) {
    pen.setTransform(scale, 0, 0, scale, x * scale, image.height + y * scale);
    drawMark(pen, entry);
    pen.fillStyle = token("--text");
    pen.fillText(entry.label, MARK_WIDTH[entry.mark], 0);
  }
  return canvas.convertToBlob();
}

function drawMark(pen: Pen, entry: LegendEntry): void {
  if (entry.mark === "none") return;
  const { colour, dashes } = entry.mark === "line" ? STROKES[entry.stroke] : { ...entry, dashes: [] };
  pen.strokeStyle = pen.fillStyle = token(colour);
  pen.lineWidth = 2.5;
  pen.setLineDash([...dashes]);
  const path = new Path2D(entry.mark === "line" ? "M0 0H26" : "M10 0a4.5 4.5 0 0 0 -9 0a4.5 4.5 0 0 0 9 0");
  pen.stroke(path);
  if (entry.mark === "disc") pen.fill(path);
}
