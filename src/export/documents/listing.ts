// Lays out a table on paper.
import { columnTotal, textReader } from "../../tables/cells";
import type { AmountCells, ByRow } from "../../tables/table";
import type { Letterhead } from "../letterhead";
import { markup, type MarkupContent, type Markup } from "../markup";

/** A column that is ready to print. Those of result tables come from `printedColumns`. */
export interface PrintedColumn {
  readonly header: string;
  /** Plain text has no kind. An `id` is as narrow as it can be, and a `figure` is right-aligned. */
  readonly kind?: "id" | "figure";
  readonly cell: ByRow<MarkupContent>;
  /** What the last row adds up. */
  readonly amounts?: AmountCells;
}

export function figure(header: string, cell: ByRow<MarkupContent>): PrintedColumn {
  return { header, kind: "figure", cell };
}

export function summed(header: string, amounts: AmountCells, { format }: Letterhead): PrintedColumn {
  const read = textReader(amounts);
  const cell: ByRow<string> = (row) => {
    const exact = read(row);
    return exact && format.decimal(exact);
  };
  return { header, kind: "figure", cell, amounts };
}

const CLASSES = {
  text: markup` class="t"`,
  id: markup` class="id"`,
  figure: markup` class="n"`,
};

/** In points: the printed width of A4, and the usual font size. */
const [PAGE_WIDTH, TYPE_SIZE] = [499, 8.5];
/** In characters. Names and longer ids wrap. */
const WIDTHS = { text: 16, longestId: 16, least: 9, padding: 3.5, picture: 21 };
const EMS_PER_CHARACTER = 0.57;

/** Figures never wrap, so a table with long ones or many columns gets a smaller font. */
function typeSizeFor(rows: Int32Array, columns: readonly PrintedColumn[], totals: readonly string[]): number {
  const widths = columns.map((column, i) => {
    if (!column.kind) return WIDTHS.text;
    // Figures of both signs can be longer than their total.
    if (column.amounts) {
      const { at } = column.amounts;
      const largest = rows.reduce((most, row) => Math.max(most, Math.abs(Number(at(row)) || 0)), 0);
      return Math.max(totals[i].length, 1.3 * String(largest).length, WIDTHS.least);
    }
    let longest = Math.min(column.header.length, WIDTHS.least);
    for (const row of rows) {
      const content = column.cell(row);
      longest = Math.max(longest, typeof content === "string" ? content.length : WIDTHS.picture);
    }
    return column.kind === "id" ? Math.min(longest, WIDTHS.longestId) : longest;
  });
  return PAGE_WIDTH / EMS_PER_CHARACTER / widths.reduce((sum, width) => sum + width + WIDTHS.padding, 0);
}

/** Where they fit, the figures of all tables get the same width, so that they line up. */
function fitting(typeSize: number): Markup {
  if (typeSize < TYPE_SIZE) return markup` style="font-size:${typeSize.toFixed(1)}pt"`;
  return typeSize > 1.15 * TYPE_SIZE ? markup` class="roomy"` : markup``;
}

function inner({ kind }: PrintedColumn, content: MarkupContent): MarkupContent {
  return kind === "id" ? markup`<span>${content}</span>` : content;
}

/**
 * A table whose columns of money are added up from the rows that it prints. The total is an ordinary last
 * row: a footer would be repeated on each page, as if it were that page's.
 */
export function* listing(
  { words, format }: Letterhead,
  rows: Int32Array,
  columns: readonly PrintedColumn[],
): Generator<Markup> {
  const totals = columns.map(({ amounts }) => {
    const total = amounts && columnTotal(amounts, rows);
    return total ? format.decimal(total) : "";
  });
  const cell = (column: PrintedColumn, row: number): Markup =>
    markup`<td${CLASSES[column.kind ?? "text"]}>${inner(column, column.cell(row))}</td>`;
  const headers = columns.map(
    (column) => markup`<th${CLASSES[column.kind ?? "text"]}>${inner(column, column.header)}</th>`,
  );
  yield markup`<table${fitting(typeSizeFor(rows, columns, totals))}><thead><tr>${headers}</tr></thead><tbody>\n`;
  for (const row of rows) yield markup`<tr>${columns.map((column) => cell(column, row))}</tr>\n`;

  const first = totals.findIndex(Boolean);
  if (first > 0) {
    const sums = totals.slice(first).map((total) => markup`<td class="n">${total}</td>`);
    yield markup`<tr class="total"><th colspan="${first}">${words.total}</th>${sums}</tr>`;
  }
  yield markup`</tbody></table>\n`;
}
