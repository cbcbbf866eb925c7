// Lays out a table in HTML.
import { annotated, type Cell, type Listing, type PrintedColumn } from "../documents/document";
import { groupAt } from "../documents/listing";
import { markup, Markup, textOf } from "../markup";

export function cellHtml(cell: Cell): Markup | string {
  if (typeof cell === "string") return cell;
  const { text, remarks, isBold, bar } = cell;
  if (bar !== undefined)
    return markup`<span class="bar"><span style="width:${(100 * bar).toFixed(1)}%"></span></span><span>${text}</span>`;
  return markup`${isBold ? markup`<b>${text}</b>` : text}${remarks.map((remark) => markup`<small>${remark}</small>`)}`;
}

const CLASSES = {
  text: markup` class="t"`,
  id: markup` class="id"`,
  date: markup` class="d"`,
  figure: markup` class="n"`,
};

/** In points: the printed width of A4, and the usual font size. */
const [PAGE_WIDTH, TYPE_SIZE] = [499, 8];
/** In characters. Names and longer ids wrap. */
const WIDTHS = { text: 12, longestId: 16, least: 9, padding: 2.2, picture: 21 };
/** A table this long and wide saves pages in smaller type, where most names take one line. */
const DENSE = { rows: 50, columns: 6, typeSize: 7 };
/** More figures of the common width would leave no room for a name. */
const MOST_ROOMY = 5;
/** The size of a remark. */
const SMALL = 0.9;
const EMS_PER_CHARACTER = 0.57;

/** Figures never wrap, so a table with long ones or many columns gets a smaller font. */
function typeSizeFor({ rows, columns, total }: Listing): number {
  const widths = columns.map((column, i) => {
    if (!column.kind) return WIDTHS.text;
    // Figures of both signs can be longer than their total.
    if (column.amounts) {
      const { at } = column.amounts;
      const largest = rows.reduce((most, row) => Math.max(most, Math.abs(Number(at(row)) || 0)), 0);
      const sum = total?.figures.at(i - columns.length) ?? "";
      const remarks = column.amounts.own
        ? Array.from(rows).flatMap((row) => annotated(column.cell(row)).remarks)
        : [];
      return remarks.reduce(
        (most, { length }) => Math.max(most, SMALL * length),
        Math.max(sum.length, 1.3 * String(largest).length, WIDTHS.least),
      );
    }
    let longest = Math.min(column.header.length, WIDTHS.least);
    for (const row of rows) {
      const content = column.cell(row);
      longest = Math.max(longest, typeof content === "string" ? content.length : WIDTHS.picture);
    }
    return column.kind === "id" ? Math.min(longest, WIDTHS.longestId) : longest;
  });
  const needed = widths.reduce((sum, width) => sum + width + WIDTHS.padding, 0);
  return PAGE_WIDTH / EMS_PER_CHARACTER / needed;
}

/** A browser would give the names all the room, and break each short number of a document beside them. */
function denseClass({ kind, cell }: PrintedColumn, rows: Int32Array): Markup {
  const isShort = (content: Cell): boolean => typeof content === "string" && content.length <= WIDTHS.text;
  return kind ? CLASSES[kind] : CLASSES[rows.every((row) => isShort(cell(row))) ? "date" : "text"];
}

/** Where they fit, the figures of all tables get the same width, so that they line up. */
function fitting(typeSize: number, { columns }: Listing): Markup {
  if (typeSize < TYPE_SIZE) return markup` style="font-size:${typeSize.toFixed(1)}pt"`;
  const figures = columns.filter(({ kind }) => kind === "figure").length;
  return typeSize > 1.3 * TYPE_SIZE && figures <= MOST_ROOMY ? markup` class="roomy"` : markup``;
}

function inner({ kind }: PrintedColumn, cell: Cell): Markup | string {
  return kind === "id" ? markup`<span>${cellHtml(cell)}</span>` : cellHtml(cell);
}

/** The total is an ordinary last row: a footer would be repeated on each page, as if it were that page's. */
export function* listingHtml(listing: Listing): Generator<Markup> {
  const { rows, columns, grouping, total } = listing;
  const isDense = rows.length > DENSE.rows && columns.length > DENSE.columns;
  const typeSize = Math.min(typeSizeFor(listing), isDense ? DENSE.typeSize : Infinity);
  const classes = columns.map((column) =>
    isDense ? denseClass(column, rows) : CLASSES[column.kind ?? "text"],
  );
  // Joined by hand: a round's statements have millions of cells.
  const openings = columns.map(({ kind }, i) => `<td${classes[i].text}>${kind === "id" ? "<span>" : ""}`);
  const rowHtml = (row: number): Markup => {
    let text = "<tr>";
    for (let i = 0; i < columns.length; i++) {
      const { kind, cell } = columns[i];
      text += openings[i] + textOf(cellHtml(cell(row))) + (kind === "id" ? "</span></td>" : "</td>");
    }
    return new Markup(`${text}</tr>\n`);
  };
  const headers = columns.map((column, i) => markup`<th${classes[i]}>${inner(column, column.header)}</th>`);
  yield markup`<table${fitting(typeSize, listing)}><thead><tr>${headers}</tr></thead><tbody>\n`;
  for (let place = 0; place < rows.length; place++) {
    const group = groupAt(listing, place);
    if (grouping && group !== null)
      yield markup`</tbody><tbody class="whole"><tr class="group"><th colspan="${columns.length}">${cellHtml(grouping.title(group))}</th></tr>\n`;
    yield rowHtml(rows[place]);
  }
  if (total) {
    const sums = total.figures.map((figure) => markup`<td class="n">${figure}</td>`);
    yield markup`<tr class="total"><th colspan="${columns.length - sums.length}">${total.label}</th>${sums}</tr>`;
  }
  yield markup`</tbody></table>\n`;
}
