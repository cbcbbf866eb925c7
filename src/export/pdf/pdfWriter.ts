import type { StreamedFile } from "../../base/chunks";
import { footerTitle, type Bundle, type PaperDocument } from "../documents/document";
import type { DocumentContext } from "../documentContext";
import { articlePdf } from "./article";
import { moved, overlay, row, type Box } from "./box";
import { Canvas } from "./canvas";
import { MARGINS, MM, SMALL, TEXT_HEIGHT, TEXT_WIDTH } from "./look";
import { paginate, type Passage } from "./pages";
import { ALIGN } from "./paragraph";
import { Typeface } from "./typeface";

const PAGE_NUMBER_WIDTH = 25 * MM;
const MISSING_NAMED = 12;
/** An empty chunk, at which the reader of a file can pause or stop. */
const PAUSE = new Uint8Array();

/** A PDF that is a download of its own. */
export function pdfFile(bundle: Bundle, head: DocumentContext): StreamedFile {
  const writer = new PdfWriter(head);
  return { ...writer.file(bundle), warnings: () => writer.warnings };
}

/** Writes the PDFs of one download. The library is loaded when the first of them is read. */
export class PdfWriter {
  private typeface?: Typeface;

  constructor(private readonly head: DocumentContext) {}

  /** About all that has been written so far. */
  get warnings(): string[] {
    const missing = [...(this.typeface?.missing ?? [])];
    const characters =
      missing.slice(0, MISSING_NAMED).join(" ") + (missing.length > MISSING_NAMED ? " …" : "");
    return missing.length > 0 ? [this.head.t("pdf.missingWarning", { characters })] : [];
  }

  file(bundle: Bundle): StreamedFile {
    return { name: `${bundle.fileName}.pdf`, chunks: this.chunks(bundle) };
  }

  /** Each document starts a page, and has its own page numbers. */
  private async *chunks({ title, documents }: Bundle): AsyncGenerator<Uint8Array> {
    const { fonts, emptyPdf, toBytes } = await import("./engine");
    const typeface = (this.typeface ??= new Typeface(fonts));
    const pdf = emptyPdf(title, this.head.language);
    const canvas = new Canvas(pdf);
    for (const document of documents) {
      const pages: Box[] = [];
      for (const page of paginate(this.passages(document, typeface))) {
        pages.push(page);
        yield PAUSE;
      }
      for (const [i, page] of pages.entries()) {
        const footer = this.footer(document, i + 1, pages.length, typeface);
        canvas.addPage();
        for (const { x, y, draw } of overlay([page, footer]).marks)
          draw(canvas, MARGINS.left + x, MARGINS.top + y);
        yield PAUSE;
      }
    }
    const bytes = toBytes(pdf);
    canvas.end();
    yield await bytes;
  }

  private *passages(document: PaperDocument, typeface: Typeface): Generator<Passage> {
    const before = typeface.replacements;
    yield* articlePdf(document, typeface);
    if (typeface.replacements > before)
      yield { box: typeface.set(this.head.words.pdf.missingNote, SMALL, TEXT_WIDTH), gap: 3 * MM };
  }

  private footer({ title }: PaperDocument, page: number, pages: number, typeface: Typeface): Box {
    const widths = [TEXT_WIDTH - PAGE_NUMBER_WIDTH, PAGE_NUMBER_WIDTH];
    const texts = [
      typeface.set(footerTitle(typeface.text(title)), SMALL, widths[0]),
      typeface.set(this.head.t("pdf.page", { page, pages }), SMALL, widths[1], ALIGN.end),
    ];
    return moved(row(texts, widths), 0, TEXT_HEIGHT + 4 * MM);
  }
}
