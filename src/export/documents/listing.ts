import type { Letterhead } from "../letterhead";
import { markup, type Content, type Markup } from "../markup";

/** A column of a printed table. Rows are numbers: of debts, deliveries or enterprises. */
export type Listed =
  | { readonly header: string; readonly kind?: "id" | "figure"; readonly cell: (row: number) => Content }
  | { readonly header: string; readonly kind: "money"; readonly units: (row: number) => number };

export function money(header: string, units: (row: number) => number): Listed {
  return { header, kind: "money", units };
}

/** Set like money, but not added up. */
export function figure(header: string, cell: (row: number) => Content): Listed {
  return { header, kind: "figure", cell };
}

/** As a `bigint`, since debts, loans and goods together can pass 2^53. */
export function totalOf(rows: Iterable<number>, units: (row: number) => number): bigint {
  let total = 0n;
  for (const row of rows) total += BigInt(units(row));
  return total;
}

const CLASSES = {
  text: markup` class="t"`,
  id: markup` class="id"`,
  figure: markup` class="n"`,
  money: markup` class="n"`,
};

/** In points: the printed width of A4, and the usual size of type. */
const [PAGE_WIDTH, TYPE_SIZE] = [499, 8.5];
/** In characters. Names and longer ids go on to further lines. */
const WIDTHS = { text: 16, longestId: 16, least: 9, padding: 3.5, picture: 21 };
const EMS_PER_CHARACTER = 0.57;

/** Figures are never broken, so a table with long ones or many columns is set in smaller type. */
function typeSizeFor(rows: Int32Array, columns: readonly Listed[], totals: readonly string[]): number {
  const widths = columns.map((column, i) => {
    if (!column.kind) return WIDTHS.text;
    // Figures of both signs can be longer than their total.
    if (column.kind === "money") {
      const largest = rows.reduce((most, row) => Math.max(most, Math.abs(column.units(row))), 0);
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

/** Where there is room, the figures of all tables get the same width, and so stand under one another. */
function fitting(typeSize: number): Markup {
  if (typeSize < TYPE_SIZE) return markup` style="font-size:${typeSize.toFixed(1)}pt"`;
  return typeSize > 1.15 * TYPE_SIZE ? markup` class="roomy"` : markup``;
}

function inner({ kind }: Listed, content: Content): Content {
  return kind === "id" ? markup`<span>${content}</span>` : content;
}

/**
 * A table whose columns of money are added up from the very rows that it prints. The total is an ordinary last
 * row: a footer would be repeated on each page, as if it were that page's.
 */
export function* listing(
  { words, format }: Letterhead,
  rows: Int32Array,
  columns: readonly Listed[],
): Generator<Markup> {
  const totals = columns.map((column) =>
    column.kind === "money" ? format.money(totalOf(rows, column.units)) : "",
  );
  const cell = (column: Listed, row: number): Markup => {
    const content = column.kind === "money" ? format.money(column.units(row)) : column.cell(row);
    return markup`<td${CLASSES[column.kind ?? "text"]}>${inner(column, content)}</td>`;
  };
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
