// Lays out a table in a PDF.
import { annotated, PAPER_COLOURS, type Cell, type Listing } from "../documents/document";
import { groupAt } from "../documents/listing";
import { border, moved, onBand, overlay, padded, rectangle, row, stack, type Box } from "./box";
import { BAR, CELL_PADDING, fitColumns, HEADER_SCALE } from "./columnWidths";
import { bold, COLOURS, plain, ROW_PADDING, RULES, SMALL, TEXT_WIDTH, type Style } from "./look";
import { together, type Passage } from "./pages";
import { ALIGN } from "./paragraph";
import type { Typeface } from "./typeface";

/** A longer group repeats its title, so that no page starts with rows that name no party. */
const MOST_LINES_UNDER_TITLE = 16;
/** In ems, roughly. */
const CHARACTER_WIDTH = 0.5;

/** The `heading` is repeated with the headers on each page. */
export function* listingPdf(
  listing: Listing,
  heading: Box,
  gap: number,
  typeface: Typeface,
): Generator<Passage> {
  const table = new Table(listing, typeface);
  const head = stack([heading, table.headers()]);
  const groups = table.groups();
  const first = groups.next();
  const opening = together([{ box: head }, ...(first.done ? [] : [{ box: first.value, head }])]);
  yield* opening.map((passage, i) => (i === 0 ? { ...passage, gap } : passage));
  for (const box of groups) yield { box, head };
}

class Table {
  private readonly fontSize: number;
  private readonly widths: readonly number[];
  private readonly padding: number;

  constructor(
    private readonly listing: Listing,
    private readonly typeface: Typeface,
  ) {
    ({ fontSize: this.fontSize, widths: this.widths } = fitColumns(listing, typeface));
    this.padding = CELL_PADDING * this.fontSize;
  }

  headers(): Box {
    const style = bold(HEADER_SCALE * this.fontSize);
    const cells = this.listing.columns.map(({ header }, i) => this.cell(header, i, style));
    return onBand(this.strip(cells), TEXT_WIDTH, COLOURS.band);
  }

  /** The rows, in groups that stay on one page: each under its title, and the last with the total. */
  *groups(): Generator<Box> {
    const { listing } = this;
    const { rows, columns, grouping, total } = listing;
    const style = plain(this.fontSize);
    let group: Box[] = [];
    let linesUnderTitle = 0;
    for (const [place, row] of rows.entries()) {
      const cells = columns.map(({ cell }) => cell(row));
      const lines = Math.max(1, ...cells.map((cell, i) => this.linesIn(cell, i)));
      linesUnderTitle += lines;
      if (!grouping || groupAt(listing, place) !== null || linesUnderTitle > MOST_LINES_UNDER_TITLE) {
        if (place > 0) yield stack(group);
        group = grouping ? [this.title(grouping.title(grouping.key(row)))] : [];
        linesUnderTitle = lines;
      }
      group.push(
        this.strip(cells.map((cell, i) => this.cell(cell, i, style))),
        total && place === rows.length - 1 ? this.total(total) : border(TEXT_WIDTH, RULES.faint),
      );
    }
    if (rows.length > 0) yield stack(group);
  }

  private title(cell: Cell): Box {
    const { text, remarks } = annotated(cell);
    const title = this.typeface.paragraph(
      { text, style: bold(this.fontSize) },
      { text: `  ${remarks.join(" · ")}`, style: SMALL },
    );
    return moved(title.wrapped(TEXT_WIDTH - this.padding), this.padding, 2 * ROW_PADDING);
  }

  private total({ label, figures }: NonNullable<Listing["total"]>): Box {
    const style = bold(this.fontSize);
    const span = this.widths.length - figures.length;
    const width = this.widths.slice(0, span).reduce((sum, width) => sum + 2 * this.padding + width);
    const sums = figures.map((figure, i) => this.cell(figure, span + i, style));
    const strip = this.strip(
      [this.typeface.set(label, style, width), ...sums],
      [width, ...this.widths.slice(span)],
    );
    return stack([border(TEXT_WIDTH, RULES.thick), strip]);
  }

  private strip(cells: readonly Box[], widths = this.widths): Box {
    return padded(moved(row(cells, widths, 2 * this.padding), this.padding), ROW_PADDING, ROW_PADDING);
  }

  private cell(cell: Cell, column: number, style: Style): Box {
    const width = this.widths[column];
    const align = this.listing.columns[column].kind === "figure" ? ALIGN.end : ALIGN.start;
    if (typeof cell === "string" || cell.bar === undefined)
      return this.typeface.set(cell, style, width, align);
    const [length, height, textWidth] = [BAR.width, BAR.height, BAR.text].map((ems) => ems * this.fontSize);
    const bar = overlay([
      rectangle(length, height, PAPER_COLOURS.line),
      rectangle(cell.bar * length, height, PAPER_COLOURS.setoff),
    ]);
    const share = this.typeface.paragraph({ text: cell.text, style }).unbroken(textWidth, align);
    return overlay([
      moved(bar, align * (width - textWidth - length), height / 4),
      moved(share, width - textWidth),
    ]);
  }

  private linesIn(cell: Cell, column: number): number {
    if (this.listing.columns[column].kind) return 1;
    const { text, remarks } = annotated(cell);
    return Math.ceil((text.length * CHARACTER_WIDTH * this.fontSize) / this.widths[column]) + remarks.length;
  }
}
