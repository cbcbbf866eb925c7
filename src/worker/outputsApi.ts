import type { Chunks, OnShare } from "../export/chunks";
import type { Heading, Letterhead } from "../export/letterhead";
import { Outputs, type DocumentOrder, type Order } from "../export/outputs";
import { wholeBlob } from "../export/wholeBlob";
import type { Language } from "../wording/translator";
import { cyclesIn, SLICE_MS } from "./explore/roundCycles";
import { perRound, type Session } from "./session";
import { translatorFor } from "./translators";

export interface Sender extends Heading {
  readonly language: Language;
}

export type Preview =
  | { readonly status: "shown"; readonly html: string }
  | { readonly status: "tooLong" | "nobody" }
  | { readonly status: "tooMany"; readonly limit: number };

/** About 400 pages, which a browser still lays out in a second or two. */
const LONGEST_PREVIEW = 3_000_000;
/** A browser holds a download whole until it is saved, and so many statements come to over half a gigabyte. */
const MOST_STATEMENTS = 200_000;

const MEDIA_TYPES: Partial<Record<string, string>> = {
  csv: "text/csv",
  html: "text/html",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** Files and documents. A long one is written in slices, between which other questions are answered. */
export class OutputsApi {
  private readonly outputsOf = perRound(
    (round) => new Outputs({ ...round, loaded: this.session.loaded }, () => cyclesIn(this.session).list),
  );
  /** Stands for the file that is being written. */
  private writing: object | null = null;

  constructor(private readonly session: Session) {}

  /** Null if it was stopped, or if another plan has taken this one's place. */
  async file(order: Order, sender: Sender, onShare: OnShare): Promise<File | null> {
    const { solved } = this.session;
    const outputs = this.outputsOf(solved);
    const mine = (this.writing = {});
    const goOn = async (done: number): Promise<boolean> => {
      onShare(done);
      await new Promise((resume) => setTimeout(resume));
      return this.writing === mine && this.session.roundId === solved.id;
    };

    // Cycles are cut in the background, during these pauses, and count as the first half of the work.
    const cycles = outputs.needsCycles(order) ? cyclesIn(this.session) : null;
    const before = cycles?.report().state === "cutting" ? 0.5 : 0;
    while (cycles?.report().state === "cutting") if (!(await goOn(before * cycles.list.share))) return null;

    let done = 0;
    const { name, chunks } = outputs.file(order, this.letterhead(sender), (share) => (done = share));
    const slices: Blob[] = [];
    for (const slice of inSlices(chunks)) {
      slices.push(slice);
      if (!(await goOn(before + (1 - before) * done))) return null;
    }
    const type = MEDIA_TYPES[name.slice(name.lastIndexOf(".") + 1)];
    return new File([await wholeBlob(slices)], name, { type });
  }

  stop(): void {
    this.writing = null;
  }

  /** A report is previewed only once the cycles have been cut. */
  preview(order: DocumentOrder, sender: Sender): Preview {
    const outputs = this.outputsOf(this.session.solved);
    if (order.kind === "statement" && !outputs.parties.includes(order.enterprise))
      return { status: "nobody" };
    if (order.kind === "statements" && outputs.parties.length === 0) return { status: "nobody" };
    if (order.kind === "statements" && outputs.parties.length > MOST_STATEMENTS)
      return { status: "tooMany", limit: MOST_STATEMENTS };
    let html = "";
    for (const chunk of outputs.document(order, this.letterhead(sender)).chunks) {
      html += chunk;
      if (html.length > LONGEST_PREVIEW) return { status: "tooLong" };
    }
    return { status: "shown", html };
  }

  private letterhead(sender: Sender): Letterhead {
    return this.outputsOf(this.session.solved).letterhead(sender, translatorFor(sender.language));
  }
}

/** Gathers what is made in each slice of time into a blob, which the browser may keep outside the worker's memory. */
function* inSlices(chunks: Chunks): Generator<Blob> {
  let parts: BlobPart[] = [];
  let deadline = performance.now() + SLICE_MS;
  for (const chunk of chunks) {
    parts.push(chunk as BlobPart);
    if (performance.now() < deadline) continue;
    yield new Blob(parts);
    parts = [];
    deadline = performance.now() + SLICE_MS;
  }
  yield new Blob(parts);
}
