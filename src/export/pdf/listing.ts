// Lays out a table in a PDF.
import type { Content, ContentTable, CustomTableLayout, TableCell } from "pdfmake/interfaces";
import { annotated, PAPER_COLOURS, type Cell, type Listing } from "../documents/document";
import { groupAt } from "../documents/listing";
import { BAR, CELL_PADDING, fitColumns, HEADER_SCALE } from "./columnWidths";
import { COLOURS, RULES, tableLayout } from "./look";
import type { Typeface } from "./typeface";

export const ROW_PADDING = 1.2;
/** A longer group repeats its title, so that no page starts with rows that name no party. */
const MOST_LINES_UNDER_TITLE = 16;
/** In ems, roughly. */
const CHARACTER_WIDTH = 0.5;

/**
 * The library can keep a row on one page, but not two rows together. So each row here is a small table of its own,
 * and one row of the outer table holds all that must stay together. The `heading` is repeated with the headers on each page.
 */
export function listingPdf(listing: Listing, heading: Content | null, typeface: Typeface): ContentTable {
  const { rows, columns, grouping, total } = listing;
  const { fontSize, widths } = fitColumns(listing, typeface);
  const padding = CELL_PADDING * fontSize;
  const strip = (cells: TableCell[], own: CustomTableLayout): Content => ({
    table: { widths: [...widths], body: [cells] },
    layout: tableLayout({
      paddingLeft: () => padding,
      paddingRight: () => padding,
      paddingTop: () => ROW_PADDING,
      paddingBottom: () => ROW_PADDING,
      ...own,
    }),
  });
  const aligned = (cell: Cell, column: number): TableCell => ({
    stack:
      typeof cell === "string" || cell.bar === undefined
        ? typeface.lines(cell)
        : [withBar(typeface.text(cell.text), cell.bar, fontSize)],
    alignment: columns[column].kind === "figure" ? "right" : "left",
  });
  const title = (cell: Cell): Content => {
    const { text, remarks } = annotated(cell);
    const details = typeface.small(remarks.length > 0 ? `  ${remarks.join(" · ")}` : "");
    return {
      text: [{ text: typeface.text(text), bold: true }, details],
      margin: [padding, 2 * ROW_PADDING, 0, 0],
    };
  };
  const totalStrip = ({ label, figures }: NonNullable<Listing["total"]>): Content => {
    const colSpan = columns.length - figures.length;
    const spanned = Array.from({ length: colSpan - 1 }, (): TableCell => ({}));
    const sums = figures.map((figure, i) => aligned(figure, colSpan + i));
    const cells = [{ text: typeface.text(label), colSpan }, ...spanned, ...sums];
    return { stack: [strip(cells, { hLineWidth: (line) => (line === 0 ? RULES.thick : 0) })], bold: true };
  };

  const headers = strip(
    columns.map(({ header }, i) => aligned(header, i)),
    { fillColor: COLOURS.band },
  );
  const head = [
    ...(heading ? [heading] : []),
    { stack: [headers], bold: true, fontSize: HEADER_SCALE * fontSize },
  ];
  const linesIn = (cell: Cell, column: number): number => {
    const { text, remarks } = annotated(cell);
    return Math.ceil((text.length * CHARACTER_WIDTH * fontSize) / widths[column]) + remarks.length;
  };
  const body: Content[][] = [];
  let linesUnderTitle = 0;
  rows.forEach((row, place) => {
    const cells = columns.map(({ cell }) => cell(row));
    const lines = Math.max(1, ...cells.map((cell, i) => (columns[i].kind ? 1 : linesIn(cell, i))));
    linesUnderTitle += lines;
    if (!grouping) body.push([]);
    else if (groupAt(listing, place) !== null || linesUnderTitle > MOST_LINES_UNDER_TITLE) {
      body.push([title(grouping.title(grouping.key(row)))]);
      linesUnderTitle = lines;
    }
    const last = place === rows.length - 1 ? total : null;
    body[body.length - 1].push(
      strip(cells.map(aligned), {
        hLineWidth: (line) => (line === 1 && !last ? RULES.thin : 0),
        hLineColor: COLOURS.line,
      }),
      ...(last ? [totalStrip(last)] : []),
    );
  });
  return {
    table: {
      widths: ["100%"],
      body: [head, ...body].map((stack) => [{ stack }]),
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
    },
    layout: tableLayout({}),
    fontSize,
  };
}

function withBar(text: string, share: number, fontSize: number): Content {
  const [width, height] = [BAR.width * fontSize, BAR.height * fontSize];
  const track = { type: "rect", x: 0, y: height / 4, w: width, h: height } as const;
  const canvas = [
    { ...track, color: PAPER_COLOURS.line },
    { ...track, w: share * width, color: PAPER_COLOURS.setoff },
  ];
  return {
    columns: [
      { width: "*", canvas },
      { width: BAR.text * fontSize, text, noWrap: true },
    ],
  };
}
