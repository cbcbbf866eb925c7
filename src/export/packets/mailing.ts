import type { OnWritten, StreamedFile } from "../../base/chunks";
import { alone, type PaperDocument } from "../documents/document";
import { documentHtml } from "../html/page";
import type { DocumentContext } from "../documentContext";
import { fitsPdf, PDF_LIMITS } from "../pdf/limits";
import { PdfWriter } from "../pdf/pdfWriter";
import { streamedZipChunks } from "../../base/zip";

/** A zip of files to send to some enterprises. Its documents are PDFs, or HTML where a limit forbids that. */
export class Mailing {
  private readonly pdf: PdfWriter;
  private inHtml = 0;

  constructor(
    private readonly parties: Int32Array,
    private readonly head: DocumentContext,
  ) {
    this.pdf = new PdfWriter(head);
  }

  document(document: PaperDocument): StreamedFile {
    if (!this.isCrowded && fitsPdf([document])) return this.pdf.file(alone(document));
    this.inHtml++;
    return documentHtml(document, this.head);
  }

  /** `filesOf` is called for one enterprise after another, as the zip is read. */
  zip(
    name: string,
    filesOf: (enterprise: number, place: number) => StreamedFile[],
    onWritten?: OnWritten,
  ): StreamedFile {
    const { parties } = this;
    function* files(): Generator<StreamedFile> {
      for (const [place, enterprise] of parties.entries()) {
        onWritten?.(place / parties.length);
        yield* filesOf(enterprise, place);
      }
    }
    return { name: `${name}.zip`, chunks: streamedZipChunks(files()), warnings: () => this.warnings() };
  }

  private get isCrowded(): boolean {
    return this.parties.length > PDF_LIMITS.enterprisesInZip;
  }

  private warnings(): string[] {
    const { t } = this.head;
    const reason = this.isCrowded
      ? t("pdf.tooMany", { limit: PDF_LIMITS.enterprisesInZip })
      : t("pdf.someTooLong", { total: this.inHtml, limit: PDF_LIMITS.linesInFile });
    return [...(this.inHtml > 0 ? [reason] : []), ...this.pdf.warnings];
  }
}
