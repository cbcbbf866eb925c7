import type { SolvedRun } from "../tables/run";
import type { OnWritten, OutputFile, StreamedFile } from "../base/chunks";
import { agreement } from "./documents/agreement";
import { Amendments } from "./documents/amendments";
import { alone, type Bundle, type PaperDocument, type Series } from "./documents/document";
import { numberedPath, partyFileName } from "./documents/fileNames";
import { byName } from "./documents/order";
import { Reconciliations } from "./documents/reconciliation";
import { shippingList } from "./documents/shippingList";
import { Statements } from "./documents/statements";
import type { Transactions } from "./documents/transactions";
import { bundleHtml, documentHtml, type HtmlFile } from "./html/page";
import type { DocumentContext } from "./documentContext";
import { Mailing } from "./packets/mailing";
import { postingsFile } from "./packets/postings";
import { fitsPdf, PDF_LIMITS } from "./pdf/limits";
import { pdfFile } from "./pdf/pdfWriter";
import { zipChunks } from "../base/zip";

/** A document to sign, or all those of one kind. It is of the last edition, unless it names another. */
export type PaperOrder = { readonly edition?: number } & (
  | { readonly kind: "statement" | "reconciliation" | "amendment"; readonly enterprise: number }
  | { readonly kind: "statements" | "reconciliations" | "amendments" | "agreement" }
);

/** The documents that enterprises sign, in every form in which they leave Scontra. */
export class Papers {
  #statements?: Statements;
  #reconciliations?: Series;

  constructor(
    private readonly run: SolvedRun,
    private readonly transactions: Transactions,
    private readonly head: DocumentContext,
    /** Keeps the files of an earlier edition apart from those of the last. */
    private readonly suffix = "",
  ) {}

  get statements(): Statements {
    return (this.#statements ??= new Statements(this.run, this.transactions, this.head));
  }

  get reconciliations(): Series {
    return (this.#reconciliations ??= new Reconciliations(this.run, this.head));
  }

  get amendments(): Amendments {
    return new Amendments(this.run, this.statements, this.head);
  }

  /** How many documents an order comes to. */
  count(order: PaperOrder): number {
    if (order.kind === "agreement") return 1;
    if ("enterprise" in order) return Number(this[`${order.kind}s`].parties.includes(order.enterprise));
    return this[order.kind].parties.length;
  }

  html(order: PaperOrder): HtmlFile {
    const bundle = this.bundle(order);
    const isSingle = order.kind === "agreement" || "enterprise" in order;
    return isSingle ? documentHtml([...bundle.documents][0], this.head) : bundleHtml(bundle, this.head);
  }

  fitsPdf(order: PaperOrder): boolean {
    return fitsPdf(this.bundle(order).documents);
  }

  pdf(order: PaperOrder): StreamedFile {
    if (!this.fitsPdf(order)) throw new Error(this.head.t("pdf.tooLong", { limit: PDF_LIMITS.linesInFile }));
    return pdfFile(this.bundle(order), this.head);
  }

  /** An HTML file for each enterprise. */
  statementsZip(onWritten?: OnWritten): OutputFile {
    const { statements, head } = this;
    const parties = byName(this.run, statements.parties);
    function* files(): Generator<OutputFile> {
      for (const [place, enterprise] of parties.entries()) {
        onWritten?.(place / parties.length);
        const { name, chunks } = documentHtml(statements.of(enterprise), head);
        yield { name: numberedPath(place, parties.length, name), chunks };
      }
    }
    return { name: "statements.zip", chunks: zipChunks(files()) };
  }

  /** A PDF for each enterprise. */
  zip(kind: "reconciliations" | "amendments", onWritten?: OnWritten): StreamedFile {
    const series = this[kind];
    const parties = byName(this.run, series.parties);
    const mailing = new Mailing(parties, this.head);
    const filesOf = (enterprise: number, place: number): StreamedFile[] => {
      const { name, chunks } = mailing.document(series.of(enterprise));
      return [{ name: numberedPath(place, parties.length, name), chunks }];
    };
    return mailing.zip(kind === "amendments" ? kind + this.suffix : "reconciliation", filesOf, onWritten);
  }

  /** All that one enterprise is sent; or, without one, a folder of that for each. */
  packets(only?: number, onWritten?: OnWritten): StreamedFile {
    const { run, head, transactions } = this;
    const { enterprises } = run.ledger;
    const [stated, differing, signers] = [
      this.statements.parties,
      this.reconciliations.parties,
      transactions.signers,
    ].map((each) => new Set(each));
    const parties = byName(
      run,
      Int32Array.from(only === undefined ? new Set([...stated, ...differing]) : [only]),
    );
    const mailing = new Mailing(parties, head);
    const shipping = (enterprise: number): StreamedFile[] => {
      const list = shippingList(run, transactions, enterprise, head);
      return list ? [mailing.document(list)] : [];
    };
    const filesOf = (enterprise: number): StreamedFile[] => [
      ...(stated.has(enterprise) ? [mailing.document(this.statements.of(enterprise))] : []),
      ...(signers.has(enterprise) ? [postingsFile(run, transactions, enterprise, head)] : []),
      ...shipping(enterprise),
      ...(differing.has(enterprise) ? [mailing.document(this.reconciliations.of(enterprise))] : []),
    ];
    if (only !== undefined) return mailing.zip(partyFileName(head.words.packet, enterprises, only), filesOf);
    const inFolder = (enterprise: number, place: number): StreamedFile[] => {
      const folder = numberedPath(
        place,
        parties.length,
        partyFileName("", enterprises, enterprise),
      ).trimEnd();
      return filesOf(enterprise).map(({ name, chunks }) => ({ name: `${folder}/${name}`, chunks }));
    };
    return mailing.zip("packets", inFolder, onWritten);
  }

  private bundle(order: PaperOrder): Bundle {
    const { run } = this;
    if (order.kind === "agreement") return alone(agreement(run, this.transactions, this.head));
    if ("enterprise" in order) return alone(this[`${order.kind}s`].of(order.enterprise));
    const series = this[order.kind];
    function* documents(): Generator<PaperDocument> {
      for (const enterprise of byName(run, series.parties)) yield series.of(enterprise);
    }
    return { fileName: order.kind + this.suffix, title: series.name, documents: documents() };
  }
}
