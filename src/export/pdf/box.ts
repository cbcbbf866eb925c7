// A page is built from boxes, in points from the top left corner.
import type { Canvas, Line } from "./canvas";

/** A line of text or a shape. No page ends within its height. */
interface Mark {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly draw: (canvas: Canvas, x: number, y: number) => void;
}

/** Later marks cover earlier ones. */
export interface Box {
  readonly height: number;
  readonly marks: readonly Mark[];
}

export function drawn(height: number, draw: Mark["draw"]): Box {
  return { height, marks: [{ x: 0, y: 0, height, draw }] };
}

export function space(height: number): Box {
  return { height, marks: [] };
}

/** It takes no room. */
export function rectangle(width: number, height: number, colour: string): Box {
  return drawn(0, (canvas, x, y) => canvas.rectangle(x, y, width, height, colour));
}

/** A level line that takes no room. */
export function rule(length: number, line: Line): Box {
  return drawn(0, (canvas, x, y) => canvas.line(x, y, x + length, y, line));
}

/** A rule between two rows, which takes the room of its thickness. */
export function border(length: number, line: Line): Box {
  return padded(rule(length, line), line.width / 2, line.width / 2);
}

export function moved({ height, marks }: Box, right: number, down = 0): Box {
  return {
    height: height + down,
    marks: marks.map(({ x, y, height, draw }) => ({ x: x + right, y: y + down, height, draw })),
  };
}

export function padded(box: Box, above: number, below = 0): Box {
  return stack([space(above), box, space(below)]);
}

/** Each under the one before. */
export function stack(boxes: readonly Box[]): Box {
  const marks: Mark[] = [];
  let top = 0;
  for (const box of boxes) {
    for (const { x, y, height, draw } of box.marks) marks.push({ x, y: y + top, height, draw });
    top += box.height;
  }
  return { height: top, marks };
}

/** All from the same top. */
export function overlay(boxes: readonly Box[]): Box {
  const marks: Mark[] = [];
  let height = 0;
  for (const box of boxes) {
    for (const mark of box.marks) marks.push(mark);
    height = Math.max(height, box.height);
  }
  return { height, marks };
}

/** Side by side, each at the start of its own width. */
export function row(boxes: readonly Box[], widths: readonly number[], gap = 0): Box {
  let right = 0;
  return overlay(boxes.map((box, i) => moved(box, i > 0 ? (right += widths[i - 1] + gap) : 0)));
}

export function onBand(box: Box, width: number, colour: string): Box {
  return overlay([rectangle(width, box.height, colour), box]);
}

/** The marks that fit into a height, and the others. */
export function split({ height, marks }: Box, room: number): [Box, Box] {
  const fits = (mark: Mark): boolean => mark.y + mark.height <= room;
  const rest = marks.filter((mark) => !fits(mark));
  const top = rest.reduce((least, { y }) => Math.min(least, y), height);
  return [{ height: room, marks: marks.filter(fits) }, moved({ height, marks: rest }, 0, -top)];
}
