import type { Letterhead } from "../letterhead";
import { markup, type Content, type Markup } from "../markup";

/** A column of a printed table. Rows are numbers: of debts, deliveries or enterprises. */
export type Listed =
  | { readonly header: string; readonly kind?: "id" | "figure"; readonly cell: (row: number) => Content }
  | { readonly header: string; readonly kind: "money"; readonly units: (row: number) => number };

export function money(header: string, units: (row: number) => number): Listed {
  return { header, kind: "money", units };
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

/** How tightly a table must be set to fit across A4, given the characters of its widest figures. */
function spacingFor(columnCount: number, figureLength: number): string {
  if (columnCount > 7 || figureLength > 55) return "dense";
  return columnCount > 6 ? "usual" : "roomy";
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
  const spacing = spacingFor(columns.length, totals.join("").length);
  const cell = (column: Listed, row: number): Markup => {
    const content = column.kind === "money" ? format.money(column.units(row)) : column.cell(row);
    const inner = column.kind === "id" ? markup`<span>${content}</span>` : content;
    return markup`<td${CLASSES[column.kind ?? "text"]}>${inner}</td>`;
  };
  const headers = columns.map(({ header, kind }) => markup`<th${CLASSES[kind ?? "text"]}>${header}</th>`);
  yield markup`<table class="${spacing}"><thead><tr>${headers}</tr></thead><tbody>\n`;
  for (const row of rows) yield markup`<tr>${columns.map((column) => cell(column, row))}</tr>\n`;

  const first = totals.findIndex(Boolean);
  if (first > 0) {
    const sums = totals.slice(first).map((total) => markup`<td class="n">${total}</td>`);
    yield markup`<tr class="total"><th colspan="${first}">${words.total}</th>${sums}</tr>`;
  }
  yield markup`</tbody></table>\n`;
}
