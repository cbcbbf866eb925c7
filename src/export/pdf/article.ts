// Renders a document as the content of a PDF.
import type { Column, Content, ContentCanvas, TableCell } from "pdfmake/interfaces";
import {
  PAPER_COLOURS,
  type Balance,
  type BalanceEntry,
  type Block,
  type Fact,
  type KeyFigure,
  type Listing,
  type Masthead,
  type PaperDocument,
  type Section,
  type Signature,
} from "../documents/document";
import { drawingPdf } from "./drawing";
import { listingPdf, ROW_PADDING } from "./listing";
import { COLOURS, MM, RULES, SIZES, tableLayout, TEXT_WIDTH } from "./look";
import type { Typeface } from "./typeface";

const GAP = 3 * MM;

export function articlePdf({ masthead, sections }: PaperDocument, typeface: Typeface): Content[] {
  return [
    ...mastheadPdf(masthead, typeface),
    ...sections.flatMap((section) => sectionPdf(section, typeface)),
  ];
}

/** Text of a fixed width. Given the page's width by default, the library would let a long word run over the edge. */
function fixed(width: number, ...stack: Content[]): Column {
  return { width, stack };
}

function rule(width: number, lineWidth: number, dash?: { length: number }): ContentCanvas {
  return {
    canvas: [{ type: "line", x1: 0, y1: 0, x2: width, y2: 0, lineWidth, dash, lineColor: COLOURS.ink }],
  };
}

function mastheadPdf({ kicker, name, lead, facts }: Masthead, typeface: Typeface): Content[] {
  const factRow = (row: readonly Fact[]): Content => {
    const shares = row.reduce((sum, [, , width = 1]) => sum + width, 0);
    const columns = row.map(([label, value, share = 1]) => {
      const width = (TEXT_WIDTH * share) / shares - GAP;
      const blank = { ...rule(width, RULES.thin, { length: 1 }), marginTop: SIZES.text * 1.15 };
      return fixed(width, typeface.small(label), value ? { text: typeface.text(value), bold: true } : blank);
    });
    return { columns, columnGap: GAP, marginTop: 0.9 * MM };
  };
  const above = { text: typeface.text(kicker.toUpperCase()), fontSize: SIZES.small, color: COLOURS.soft };
  return [
    ...(kicker ? [above] : []),
    { text: typeface.text(name), fontSize: SIZES.name, bold: true },
    ...(lead ? [{ text: typeface.text(lead), fontSize: SIZES.lead, marginTop: 0.5 * MM }] : []),
    { ...rule(TEXT_WIDTH, RULES.thick), marginTop: 2 * MM },
    ...facts.map(factRow),
    { ...rule(TEXT_WIDTH, RULES.thick), marginTop: 1.5 * MM },
  ];
}

/** A heading always stays on the page of what follows it. */
function sectionPdf({ heading, blocks, whole }: Section, typeface: Typeface): Content[] {
  const contents = blocks.map((block, i): Content => {
    const title: Content | null =
      heading && i === 0
        ? { text: typeface.text(heading), fontSize: SIZES.heading, bold: true, margin: [0, GAP, 0, MM] }
        : null;
    if (block.kind === "listing")
      return {
        ...listingPdf(block, title, typeface),
        marginTop: i > 0 && blocks[i - 1].kind === "listing" ? GAP : 0,
      };
    const content = blockPdf(block, typeface);
    return title ? { stack: [title, content], unbreakable: !whole } : content;
  });
  return whole ? [{ stack: contents, unbreakable: true }] : contents;
}

function blockPdf(block: Exclude<Block, Listing>, typeface: Typeface): Content {
  switch (block.kind) {
    case "lead":
      return { text: typeface.text(block.text), fontSize: SIZES.lead, bold: true, marginTop: GAP };
    case "paragraph":
      return { text: typeface.text(block.text), margin: [0, 1.5 * MM, 0, MM] };
    case "note":
      return { text: typeface.text(block.text), fontSize: SIZES.note, color: COLOURS.soft, marginTop: MM };
    case "clause": {
      const indent = block.number ? 8 * MM : 0;
      const columns = [fixed(indent, block.number), fixed(TEXT_WIDTH - indent, typeface.text(block.text))];
      return { columns, marginTop: 0.5 * MM };
    }
    case "amount": {
      const [label, figure, words] = [block.label, block.figure, block.words].map((text) =>
        typeface.text(text),
      );
      return { text: [`${label}: `, { text: figure, bold: true }, ` (${words}).`], marginTop: MM };
    }
    case "balance":
      return balancePdf(block, typeface);
    case "figures":
      return block.rows.map((row) => figuresPdf(row, typeface));
    case "chart":
      return drawingPdf(block.drawing, typeface);
    case "signature":
      return signaturePdf(block, typeface);
  }
}

function figuresPdf(row: readonly KeyFigure[], typeface: Typeface): Content {
  const boxes = row.map(({ label, figure, tone }): Column => {
    const value = { text: typeface.text(figure), fontSize: SIZES.lead, bold: true, noWrap: true };
    const layout = tableLayout({
      vLineWidth: (line) => (line === 0 ? 0.8 * MM : 0),
      vLineColor: PAPER_COLOURS[tone ?? "line-strong"],
      fillColor: COLOURS.band,
    });
    const cell: TableCell = { stack: [typeface.small(label), value], margin: [2.5 * MM, 1.5 * MM] };
    return { table: { widths: ["*"], body: [[cell]] }, layout };
  });
  return { columns: boxes, columnGap: GAP, marginTop: 2 * MM };
}

function balancePdf({ titles, rows, total }: Balance, typeface: Typeface): Content {
  const cells = ([label, figure]: BalanceEntry, bold = false): TableCell[] => [
    { text: typeface.text(label), bold },
    { text: typeface.text(figure), alignment: "right", noWrap: true, bold },
  ];
  const body: TableCell[][] = [
    titles.flatMap((title): TableCell[] => [
      { text: typeface.text(title), colSpan: 2, bold: true, fillColor: COLOURS.band },
      {},
    ]),
    ...rows.map((row) => row.flatMap((entry) => cells(entry))),
    [...cells(total, true), ...cells(total, true)],
  ];
  const aboveTotal = body.length - 1;
  const layout = tableLayout({
    hLineWidth: (line) =>
      line === aboveTotal ? RULES.thick : line > 1 && line < aboveTotal ? RULES.thin : 0,
    hLineColor: (line) => (line === aboveTotal ? COLOURS.ink : COLOURS.line),
    vLineWidth: (line) => (line === 2 ? RULES.thin : 0),
    vLineColor: COLOURS.line,
    paddingLeft: () => MM,
    paddingRight: () => MM,
    paddingTop: () => ROW_PADDING,
    paddingBottom: () => ROW_PADDING,
  });
  return {
    table: { widths: ["*", "auto", "*", "auto"], body },
    layout,
    fontSize: SIZES.table,
    unbreakable: true,
  };
}

const LINE_WIDTHS = [50 * MM, 44 * MM];
const SIGNER_WIDTH = LINE_WIDTHS.reduce((rest, width) => rest - width - GAP, TEXT_WIDTH);

function signaturePdf({ signer, lines }: Signature, typeface: Typeface): Content {
  const places = lines.map((line, i) =>
    fixed(
      LINE_WIDTHS[i],
      { ...rule(LINE_WIDTHS[i], RULES.thin), margin: [0, 6 * MM, 0, 1] },
      { stack: typeface.lines(line), fontSize: SIZES.note },
    ),
  );
  const marginTop = typeof signer === "string" ? 3 * MM : 0;
  const name = fixed(SIGNER_WIDTH, { stack: typeface.lines(signer), bold: true, marginTop });
  return { columns: [name, ...places], columnGap: GAP, marginTop: 2 * MM, unbreakable: true };
}
