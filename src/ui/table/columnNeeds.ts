// What each column of a table asks of its width.
import type { PageColumn } from "../../worker/table/query";
import type { ColumnNeeds } from "./fitColumns";

/** In pixels, with the padding. */
export interface ColumnMeasure {
  /** Of the header, in two lines. */
  readonly header: number;
  /** Of the widest cell, in one line. */
  readonly cell: number;
}

/** In rem. Up to `oneLine` a cell is never wrapped. Beyond `twoLines`, its end may be left to the tooltip. */
const WIDTHS = {
  name: { oneLine: 9.5, twoLines: 12, most: 24 },
  text: { oneLine: 11, twoLines: 16, most: Infinity },
};
/** In rem. Texts are measured on a sample, and the number of a document should not wrap for one wider letter. */
const SAMPLE_MARGIN = 0.5;
/** Lines break between words, so two of them hold less than twice as much as one. */
export const TWO_LINES = 0.6;
/** A number, a debtor and a creditor, and perhaps a remark. */
const MOST_IDENTITY_COLUMNS = 4;

/** A party to a debt in another currency may be no enterprise of the round. */
export function holdsNames({ id, type }: PageColumn): boolean {
  return type === "enterprise" || id === "debtor" || id === "creditor";
}

function kindOf(column: PageColumn): ColumnNeeds["kind"] {
  if (holdsNames(column)) return "name";
  return ["text", "label", "term"].includes(column.type) ? "text" : "figure";
}

/** Whether its texts are too long for a narrow column, even in two lines. */
export function holdsSentences({ kind, least, wanted }: ColumnNeeds): boolean {
  return kind === "text" && TWO_LINES * wanted > least + 1;
}

/** Whether more than the longest few of its names take two lines at this width. */
export function isTight({ kind, wanted }: ColumnNeeds, width: number): boolean {
  return kind === "name" && width < 0.85 * wanted;
}

/** How many of the first columns say who or what a row is about. */
export function identityCount(columns: readonly PageColumn[]): number {
  return Math.max(1, columns.slice(0, MOST_IDENTITY_COLUMNS).findLastIndex(holdsNames) + 1);
}

export function columnNeeds(
  columns: readonly PageColumn[],
  measures: readonly ColumnMeasure[],
  rem: number,
): ColumnNeeds[] {
  // The coloured amounts are what a table is read for, and its details follow them.
  const lastMain = columns.findLastIndex(({ tone }) => tone !== null);
  return columns.map((column, i) => {
    const kind = kindOf(column);
    const { header } = measures[i];
    const cell = measures[i].cell + (kind === "text" ? SAMPLE_MARGIN * rem : 0);
    const withHeader = (width: number): number => Math.ceil(Math.max(header, width));
    const isLesser = lastMain >= 0 && i > lastMain;
    if (kind === "figure") return { kind, isLesser, least: withHeader(cell), wanted: withHeader(cell) };
    const { oneLine, twoLines, most } = WIDTHS[kind];
    const wrapped = Math.max(oneLine * rem, Math.min(TWO_LINES * cell, twoLines * rem));
    return {
      kind,
      isLesser,
      least: withHeader(Math.min(cell, wrapped)),
      wanted: withHeader(Math.min(cell, most * rem)),
    };
  });
}
