// Lays out a document as the passages of a PDF.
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
import {
  border,
  drawn,
  moved,
  onBand,
  overlay,
  padded,
  rectangle,
  row,
  rule,
  space,
  stack,
  type Box,
} from "./box";
import { drawingPdf } from "./drawing";
import { listingPdf } from "./listing";
import {
  bold,
  COLOURS,
  MM,
  plain,
  ROW_PADDING,
  RULES,
  SIZES,
  SMALL,
  soft,
  TEXT_WIDTH,
  type Style,
} from "./look";
import { together, type Passage } from "./pages";
import { ALIGN, type Paragraph } from "./paragraph";
import type { Typeface } from "./typeface";

const GAP = 3 * MM;
const BODY = plain(SIZES.text);

export function* articlePdf({ masthead, sections }: PaperDocument, typeface: Typeface): Generator<Passage> {
  yield { box: mastheadPdf(masthead, typeface), isBreakable: true };
  for (const section of sections) {
    const passages = sectionPdf(section, typeface);
    yield* section.whole ? together([...passages]) : passages;
  }
}

function mastheadPdf({ kicker, name, lead, facts }: Masthead, typeface: Typeface): Box {
  const factRow = (cells: readonly Fact[]): Box => {
    const shares = cells.reduce((sum, [, , share = 1]) => sum + share, 0);
    const widths = cells.map(([, , share = 1]) => (TEXT_WIDTH * share) / shares - GAP);
    const boxes = cells.map(([label, value], i) =>
      stack([
        typeface.set(label, SMALL, widths[i]),
        value
          ? typeface.set(value, bold(SIZES.text), widths[i])
          : padded(rule(widths[i], RULES.dotted), SIZES.text * 1.15),
      ]),
    );
    return padded(row(boxes, widths, GAP), 0.9 * MM);
  };
  return stack([
    ...(kicker ? [typeface.set(kicker.toUpperCase(), SMALL, TEXT_WIDTH)] : []),
    typeface.set(name, bold(SIZES.name), TEXT_WIDTH),
    ...(lead ? [padded(typeface.set(lead, plain(SIZES.lead), TEXT_WIDTH), 0.5 * MM)] : []),
    padded(rule(TEXT_WIDTH, RULES.thick), 2 * MM),
    ...facts.map(factRow),
    padded(rule(TEXT_WIDTH, RULES.thick), 1.5 * MM),
  ]);
}

/** A heading always stays on the page of what follows it. */
function* sectionPdf({ heading, blocks }: Section, typeface: Typeface): Generator<Passage> {
  for (const [i, block] of blocks.entries()) {
    const title =
      heading && i === 0 ? padded(typeface.set(heading, bold(SIZES.heading), TEXT_WIDTH), GAP, MM) : null;
    if (block.kind === "listing") {
      const gap = i > 0 && blocks[i - 1].kind === "listing" ? GAP : 0;
      yield* listingPdf(block, title ?? space(0), gap, typeface);
    } else {
      const passage = blockPdf(block, typeface);
      yield* title ? together([{ box: title }, passage]) : [passage];
    }
  }
}

function blockPdf(block: Exclude<Block, Listing>, typeface: Typeface): Passage {
  const prose = (box: Box, gap: number): Passage => ({ box, gap, isBreakable: true });
  switch (block.kind) {
    case "lead":
      return prose(typeface.set(block.text, bold(SIZES.lead), TEXT_WIDTH), GAP);
    case "paragraph":
      return prose(padded(typeface.set(block.text, BODY, TEXT_WIDTH), 0, MM), 1.5 * MM);
    case "note":
      return prose(typeface.set(block.text, soft(SIZES.note), TEXT_WIDTH), MM);
    case "clause": {
      const indent = block.number ? 8 * MM : 0;
      const text = moved(typeface.set(block.text, BODY, TEXT_WIDTH - indent), indent);
      return prose(overlay([typeface.set(block.number, BODY, indent), text]), 0.5 * MM);
    }
    case "amount": {
      const amount = typeface.paragraph(
        { text: `${block.label}: `, style: BODY },
        { text: block.figure, style: bold(SIZES.text) },
        { text: ` (${block.words}).`, style: BODY },
      );
      return prose(amount.wrapped(TEXT_WIDTH), MM);
    }
    case "balance":
      return { box: balancePdf(block, typeface) };
    case "figures":
      return { box: stack(block.rows.map((figures) => padded(figuresPdf(figures, typeface), 2 * MM))) };
    case "chart":
      return { box: drawingPdf(block.drawing, typeface), gap: MM };
    case "signature":
      return { box: signaturePdf(block, typeface), gap: 2 * MM };
  }
}

function figuresPdf(figures: readonly KeyFigure[], typeface: Typeface): Box {
  const [edge, padding] = [0.8 * MM, 2.5 * MM];
  const width = (TEXT_WIDTH + GAP) / figures.length - GAP;
  const boxes = figures.map(({ label, figure, tone }) => {
    const value = typeface.paragraph({ text: figure, style: bold(SIZES.lead) }).unbroken(width);
    const text = stack([typeface.set(label, SMALL, width - edge - 2 * padding), value]);
    const box = onBand(padded(moved(text, edge + padding), 1.5 * MM, 1.5 * MM), width, COLOURS.band);
    return overlay([box, rectangle(edge, box.height, PAPER_COLOURS[tone ?? "line-strong"])]);
  });
  return row(
    boxes,
    figures.map(() => width),
    GAP,
  );
}

function balancePdf({ titles, rows, total }: Balance, typeface: Typeface): Box {
  const figure = (text: string, style: Style): Paragraph => typeface.paragraph({ text, style });
  const [ordinary, strong] = [plain(SIZES.table), bold(SIZES.table)];
  const figureWidths = titles.map((_, side) =>
    Math.max(
      figure(total[1], strong).width,
      ...rows.map((entries) => figure(entries[side][1], ordinary).width),
    ),
  );
  const labelWidth = (TEXT_WIDTH - RULES.faint.width - figureWidths[0] - figureWidths[1]) / 2 - 4 * MM;
  const widths = figureWidths.map((width) => labelWidth + 2 * MM + width);
  const strip = (sides: readonly Box[]): Box =>
    padded(moved(row(sides, widths, 2 * MM + RULES.faint.width), MM), ROW_PADDING, ROW_PADDING);
  const entriesStrip = (entries: readonly BalanceEntry[], style: Style): Box =>
    strip(
      entries.map(([label, amount], side) =>
        overlay([
          typeface.set(label, style, labelWidth),
          figure(amount, style).unbroken(widths[side], ALIGN.end),
        ]),
      ),
    );
  const table = stack([
    onBand(
      strip(titles.map((title, side) => typeface.set(title, strong, widths[side]))),
      TEXT_WIDTH,
      COLOURS.band,
    ),
    ...rows.flatMap((entries, i) => [
      entriesStrip(entries, ordinary),
      border(TEXT_WIDTH, i === rows.length - 1 ? RULES.thick : RULES.faint),
    ]),
    entriesStrip([total, total], strong),
  ]);
  const divider = drawn(0, (canvas, x, y) => canvas.line(x, y, x, y + table.height, RULES.faint));
  return overlay([table, moved(divider, widths[0] + 2 * MM + RULES.faint.width / 2)]);
}

const LINE_WIDTHS = [50 * MM, 44 * MM];
const SIGNER_WIDTH = LINE_WIDTHS.reduce((rest, width) => rest - width - GAP, TEXT_WIDTH);

function signaturePdf({ signer, lines }: Signature, typeface: Typeface): Box {
  const places = lines.map((line, i) =>
    stack([
      padded(rule(LINE_WIDTHS[i], RULES.thin), 6 * MM, 1),
      typeface.set(line, plain(SIZES.note), LINE_WIDTHS[i]),
    ]),
  );
  const name = padded(
    typeface.set(signer, bold(SIZES.text), SIGNER_WIDTH),
    typeof signer === "string" ? 3 * MM : 0,
  );
  return row([name, ...places], [SIGNER_WIDTH, ...LINE_WIDTHS], GAP);
}
