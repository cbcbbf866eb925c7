// The sizes, in points, and the colours of a PDF. They follow `html/style.ts`.
import type { CustomTableLayout } from "pdfmake/interfaces";
import { PAPER_COLOURS } from "../documents/document";

export const MM = 72 / 25.4;
export const MARGINS = { left: 20 * MM, top: 12 * MM, right: 14 * MM, bottom: 15 * MM };
export const TEXT_WIDTH = 210 * MM - MARGINS.left - MARGINS.right;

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
export const RULES = { thin: 0.4, thick: 0.8 };

/** A table with no lines and no padding, but for what is given. */
export function tableLayout(own: CustomTableLayout): CustomTableLayout {
  const none = (): number => 0;
  const bare = { hLineWidth: none, vLineWidth: none, paddingLeft: none, paddingRight: none };
  return { ...bare, paddingTop: none, paddingBottom: none, hLineColor: COLOURS.ink, ...own };
}
