import type { OnWritten, StreamedFile } from "../base/chunks";
import { networkFile } from "../export/bareNetwork";
import { dueLaterWarning } from "../export/documents/dueLater";
import { documentContext, type Heading, type DocumentContext } from "../export/documentContext";
import { Outputs, type DocumentOrder, type Order } from "../export/outputs";
import { NO_PARTICULARS } from "../export/particulars";
import { perRun } from "../tables/run";
import type { Language } from "../wording/translator";
import { writeInSlices, type DownloadSlot } from "./downloads";
import { cyclesIn } from "./explore/runCycles";
import { translatorFor, type Session } from "./session";

export interface OrderContext extends Heading {
  readonly language: Language;
}

export type DocumentPreview =
  | { readonly status: "shown"; readonly html: string; readonly fitsPdf: boolean }
  | { readonly status: "tooLong"; readonly fitsPdf: boolean }
  | { readonly status: "nobody" }
  | { readonly status: "tooMany"; readonly limit: number };

/** About 400 pages, which a browser still lays out in a second or two. */
const LONGEST_PREVIEW = 3_000_000;
/**
 * A browser keeps a whole download in memory until it is saved, and this many statements come to over half a
 * gigabyte.
 */
const MOST_STATEMENTS = 200_000;

/** Files and documents. A long one is written in slices, between which other requests are answered. */
export class OutputsApi {
  private readonly outputsOf = perRun((run) => new Outputs(run, () => cyclesIn(this.session).list));
  private lastWarnings: readonly string[] = [];

  constructor(
    private readonly session: Session,
    private readonly downloads: DownloadSlot,
  ) {}

  /** Null if it was stopped, or if another plan has replaced this one. */
  async file(order: Order, context: OrderContext, onWritten: OnWritten): Promise<File | null> {
    const pause = this.downloads.begin(onWritten);
    const network = this.session.solvedNetwork;
    if (network) {
      this.lastWarnings = [];
      const translator = translatorFor(context.language);
      return writeInSlices(
        (onMade) => networkFile(network, order, this.heading(context), translator, onMade),
        pause,
      );
    }
    const outputs = this.outputsOf(this.session.shown.solved);

    // Cycles are found in the background, during these pauses, and count as the first half of the work.
    const needed = outputs.cyclesNeeded(order);
    const cycles = needed > 0 ? cyclesIn(this.session) : null;
    const isShort = (): boolean => cycles?.report().state === "cutting" && cycles.list.count < needed;
    const before = isShort() ? 0.5 : 0;
    while (cycles && isShort()) if (!(await pause(before * cycles.list.share))) return null;

    let made: StreamedFile | undefined;
    const written = await writeInSlices(
      (onMade) => (made = outputs.file(order, this.documentContext(context), onMade)),
      (done) => pause(before + (1 - before) * done),
    );
    this.lastWarnings = made?.warnings?.() ?? [];
    return written;
  }

  /** What the user must know about the file that has just been written. */
  warnings(): readonly string[] {
    return this.lastWarnings;
  }

  dueLater(context: OrderContext): string | null {
    return dueLaterWarning(this.session.shown.solved, this.documentContext(context));
  }

  /** Stops a table's download too. */
  stop(): void {
    this.downloads.stop();
  }

  /** A report is previewed only once its cycles have been found. */
  preview(order: DocumentOrder, context: OrderContext): DocumentPreview {
    const outputs = this.outputsOf(this.session.shown.solved);
    const head = this.documentContext(context);
    const papers = outputs.papers(head, order.kind === "report" ? undefined : order.edition);
    const count = order.kind === "report" ? 1 : papers.count(order);
    if (count === 0) return { status: "nobody" };
    if (count > MOST_STATEMENTS) return { status: "tooMany", limit: MOST_STATEMENTS };
    const fitsPdf = order.kind === "report" || papers.fitsPdf(order);
    let html = "";
    for (const chunk of outputs.document(order, head).chunks) {
      html += chunk;
      if (html.length > LONGEST_PREVIEW) return { status: "tooLong", fitsPdf };
    }
    return { status: "shown", html, fitsPdf };
  }

  private documentContext(context: OrderContext): DocumentContext {
    return documentContext(this.session.shown.solved, this.heading(context), translatorFor(context.language));
  }

  private heading(given: Heading): Heading {
    const { isAnonymous } = this.session.shown;
    const { date, currency, groupBy } = given.particulars;
    return isAnonymous
      ? { ...given, isAnonymous, particulars: { ...NO_PARTICULARS, date, currency, groupBy } }
      : given;
  }
}
