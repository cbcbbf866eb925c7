import { annotated, type Listing } from "../documents/document";
import { SIZES, TEXT_WIDTH } from "./look";
import type { Typeface } from "./typeface";

/** In ems. */
export const CELL_PADDING = 0.4;
/** In ems: a bar, and the share beside it. */
export const BAR = { width: 5.5, height: 0.75, text: 4.2 };
export const HEADER_SCALE = 0.88;
/** In ems: the longest word and name that are kept whole, the longest line, and a column of figures with room to spare. */
const WIDTHS = { word: 9, name: 22, line: 40, roomy: 8.4, slack: 0.1 };

export interface Fit {
  readonly fontSize: number;
  /** In points, without the padding. */
  readonly widths: number[];
}

/** Figures and dates get their full width. The type shrinks a little to keep names on one line, and more if it must. */
export function fitColumns(listing: Listing, typeface: Typeface): Fit {
  const { columns } = listing;
  const needs = columns.map((_, i) => needsOf(listing, i, typeface));
  const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);
  const least = sum(needs.map(({ least }) => least + 2 * CELL_PADDING));
  const unbroken = sum(needs.map(({ most }) => Math.min(most, WIDTHS.name) + 2 * CELL_PADDING));
  const fontSize = Math.min(
    SIZES.table,
    Math.max(TEXT_WIDTH / unbroken, SIZES.denseTable),
    TEXT_WIDTH / least,
  );
  const widths = needs.map(({ least }) => least);
  let spare = TEXT_WIDTH / fontSize - least;
  const widen = (wishes: readonly number[]): void => {
    // Rounding may leave a little less than no room.
    const share = spare > 0 ? Math.min(spare / sum(wishes), 1) : 0;
    wishes.forEach((wish, i) => (widths[i] += wish * share));
    spare -= sum(wishes) * share;
  };
  // The short texts come first, since a little more room saves each of them a line.
  widen(needs.map(({ most }, i) => (most < 1.5 * WIDTHS.word ? most - widths[i] : 0)));
  widen(needs.map(({ most }, i) => most - widths[i]));
  widen(needs.map(({ header }, i) => Math.max(header - widths[i], 0)));
  widen(columns.map(({ kind }, i) => (kind === "figure" ? Math.max(WIDTHS.roomy - widths[i], 0) : 0)));
  widths[
    Math.max(
      columns.findLastIndex(({ kind }) => !kind),
      0,
    )
  ] += spare;
  return { fontSize, widths: widths.map((width) => width * fontSize) };
}

/** In ems. */
interface Needs {
  /** Any narrower, and a word or a figure would break. */
  readonly least: number;
  /** No cell takes a second line. */
  readonly most: number;
  readonly header: number;
}

function needsOf({ rows, columns, total }: Listing, index: number, typeface: Typeface): Needs {
  const { header, kind, cell } = columns[index];
  // Bold type is the wider.
  const width = (text: string): number =>
    typeface.fonts.bold.unkernedWidthOf(typeface.text(text)) + WIDTHS.slack;
  const longestWord = (text: string): number =>
    Math.min(
      text.split(" ").reduce((most, word) => Math.max(most, width(word)), 0),
      WIDTHS.word,
    );
  const isRigid = kind === "figure" || kind === "date";
  let least = Math.max(
    HEADER_SCALE * longestWord(header),
    width(total?.figures.at(index - columns.length) ?? ""),
  );
  let most = 0;
  for (const row of rows) {
    const { text, remarks, bar } = annotated(cell(row));
    if (bar !== undefined) least = Math.max(least, BAR.width + Math.max(BAR.text, width(text)));
    least = Math.max(least, isRigid ? Math.max(width(text), ...remarks.map(width)) : longestWord(text));
    most = Math.max(most, width(text), ...remarks.map((remark) => HEADER_SCALE * width(remark)));
  }
  return {
    least,
    most: Math.max(least, Math.min(most, kind === "id" ? WIDTHS.word : WIDTHS.line)),
    header: HEADER_SCALE * width(header),
  };
}
