import { labelSize, token } from "./graphStyle";
import { STROKES, type Stroke } from "./strokes";

type NodeMark = "netDebtor" | "netCreditor" | "keeper";

export function nodeMarks(hasKeepers: boolean): NodeMark[] {
  return hasKeepers ? ["netDebtor", "netCreditor", "keeper"] : ["netDebtor", "netCreditor"];
}

export interface LegendEntry {
  readonly mark: Stroke | NodeMark;
  readonly label: string;
}

type Pen = OffscreenCanvasRenderingContext2D;

const ROW_HEIGHT = 28;
const MARK_WIDTH = 26;
const GAP = 18;

/** A saved picture has to explain itself, so the legend goes under it. Sizes are in screen pixels. */
export async function withLegend(
  picture: Blob,
  entries: readonly LegendEntry[],
  scale: number,
): Promise<Blob> {
  const image = await createImageBitmap(picture);
  const canvas = new OffscreenCanvas(image.width, image.height + ROW_HEIGHT * scale);
  const pen = canvas.getContext("2d");
  if (!pen) return picture;
  pen.fillStyle = token("--surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0);
  pen.setTransform(scale, 0, 0, scale, GAP * scale, image.height + (ROW_HEIGHT * scale) / 2);
  pen.font = `${labelSize()}px ${token("--font")}`;
  pen.textBaseline = "middle";
  for (const { mark, label } of entries) {
    drawMark(pen, mark);
    pen.fillStyle = token("--text");
    pen.fillText(label, MARK_WIDTH + GAP / 3, 0);
    pen.translate(MARK_WIDTH + GAP + pen.measureText(label).width, 0);
  }
  return canvas.convertToBlob();
}

function drawMark(pen: Pen, mark: LegendEntry["mark"]): void {
  const isNode = mark === "netDebtor" || mark === "netCreditor" || mark === "keeper";
  const { colour, dashes } = STROKES[isNode ? "debt" : mark];
  pen.strokeStyle = pen.fillStyle = token(mark === "keeper" ? "--loan" : colour);
  pen.lineWidth = 2;
  pen.setLineDash([...dashes]);
  const path = new Path2D(isNode ? `M${MARK_WIDTH} 0a5 5 0 0 0 -10 0a5 5 0 0 0 10 0` : `M0 0H${MARK_WIDTH}`);
  pen.stroke(path);
  if (mark === "netCreditor") pen.fill(path);
}
