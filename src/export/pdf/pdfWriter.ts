import type { Content, ContentSection } from "pdfmake/interfaces";
import type { StreamedFile } from "../../base/chunks";
import { footerTitle, type Bundle, type PaperDocument } from "../documents/document";
import type { DocumentContext } from "../documentContext";
import { articlePdf } from "./article";
import { COLOURS, MARGINS, MM, SIZES, TEXT_WIDTH } from "./look";
import { Typeface } from "./typeface";

const PAGE_NUMBER_WIDTH = 25 * MM;
const MISSING_NAMED = 12;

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

  private async *chunks({ title, documents }: Bundle): AsyncGenerator<Uint8Array> {
    const { metrics, render } = await import("./engine");
    const typeface = (this.typeface ??= new Typeface(metrics));
    yield* render({
      info: { title, creator: "Scontra" },
      language: this.head.language,
      pageSize: "A4",
      pageMargins: [MARGINS.left, MARGINS.top, MARGINS.right, MARGINS.bottom],
      defaultStyle: { font: "Roboto", fontSize: SIZES.text, lineHeight: 1.03, color: COLOURS.ink },
      content: Array.from(documents, (document) => this.pages(document, typeface)),
    });
  }

  /** Each document starts a page, and has its own page numbers. */
  private pages(document: PaperDocument, typeface: Typeface): ContentSection {
    const { t, words } = this.head;
    const before = typeface.replacements;
    const section = articlePdf(document, typeface);
    if (typeface.replacements > before)
      section.push({ stack: [typeface.small(words.pdf.missingNote)], marginTop: 3 * MM });

    const title = footerTitle(typeface.text(document.title));
    const own: number[] = [];
    return {
      section,
      // The library counts the pages of the whole file. It asks for every header before any footer.
      header: (page) => void own.push(page),
      footer: (page): Content => ({
        columns: [
          { width: TEXT_WIDTH - PAGE_NUMBER_WIDTH, text: title },
          {
            width: PAGE_NUMBER_WIDTH,
            text: t("pdf.page", { page: page - own[0] + 1, pages: own.length }),
            alignment: "right",
          },
        ],
        margin: [MARGINS.left, 4 * MM, 0, 0],
        fontSize: SIZES.small,
        color: COLOURS.soft,
      }),
    };
  }
}
