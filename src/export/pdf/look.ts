// The sizes, in points, and the colours of a PDF. They follow `html/style.ts`.
import { PAPER_COLOURS } from "../documents/document";

export const MM = 72 / 25.4;
export const MARGINS = { left: 20 * MM, top: 12 * MM, right: 14 * MM, bottom: 15 * MM };
export const TEXT_WIDTH = 210 * MM - MARGINS.left - MARGINS.right;
export const TEXT_HEIGHT = 297 * MM - MARGINS.top - MARGINS.bottom;
/** The height of a line, over that of its font. */
export const LEADING = 1.03;

export const SIZES = {
  name: 15,
  lead: 10.5,
  heading: 9.5,
  text: 8.5,
  table: 8,
  denseTable: 7,
  note: 7.5,
  small: 7,
};
export const COLOURS = {
  ink: PAPER_COLOURS.text,
  soft: PAPER_COLOURS["text-soft"],
  line: "#c3c9d6",
  band: "#eef1f6",
};
export const RULES = {
  thick: { width: 0.8, colour: COLOURS.ink },
  thin: { width: 0.4, colour: COLOURS.ink },
  dotted: { width: 0.4, colour: COLOURS.ink, dash: [1, 1] },
  faint: { width: 0.4, colour: COLOURS.line },
} as const;
/** Above and below the text of a table's row. */
export const ROW_PADDING = 1.2;

export interface Style {
  readonly size: number;
  readonly colour: string;
  readonly isBold: boolean;
}

export const plain = (size: number): Style => ({ size, colour: COLOURS.ink, isBold: false });
export const bold = (size: number): Style => ({ size, colour: COLOURS.ink, isBold: true });
export const soft = (size: number): Style => ({ size, colour: COLOURS.soft, isBold: false });
export const SMALL = soft(SIZES.small);
