import { wholeBlob, type OnWritten, type StreamedFile } from "../base/chunks";
import { SLICE_MS, type Session } from "./session";

/** Reports a share done, and lets other requests be answered. False if the file is no longer wanted. */
export type Pause = (done: number) => Promise<boolean>;

/** One file is written at a time, and only for as long as its run is the present one. */
export class DownloadSlot {
  /** A token for the file that is being written. */
  private writing: object | null = null;

  constructor(private readonly session: Session) {}

  begin(onWritten: OnWritten): Pause {
    const { runId } = this.session;
    const mine = (this.writing = {});
    let percent = -1;
    return async (done) => {
      // Each report re-renders the page, which is costly, so only a new percent is reported.
      if (Math.floor(done * 100) !== percent) onWritten(done);
      percent = Math.floor(done * 100);
      await new Promise((resume) => setTimeout(resume));
      return this.writing === mine && this.session.runId === runId;
    };
  }

  stop(): void {
    this.writing = null;
  }
}

const MEDIA_TYPES: Partial<Record<string, string>> = {
  csv: "text/csv",
  html: "text/html",
  pdf: "application/pdf",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** Null if a pause said to stop. */
export async function writeInSlices(
  make: (onWritten: OnWritten) => StreamedFile,
  pause: Pause,
): Promise<File | null> {
  let done = 0;
  const { name, chunks } = make((share) => (done = share));
  const slices: Blob[] = [];
  for await (const slice of inSlices(chunks)) {
    slices.push(slice);
    if (!(await pause(done))) return null;
  }
  const type = MEDIA_TYPES[name.slice(name.lastIndexOf(".") + 1)];
  return new File([await wholeBlob(slices)], name, { type });
}

/** Gathers what is made in each slice of time into a blob, which the browser may keep outside the worker's memory. */
async function* inSlices(chunks: StreamedFile["chunks"]): AsyncGenerator<Blob> {
  let parts: BlobPart[] = [];
  let deadline = performance.now() + SLICE_MS;
  for await (const chunk of chunks) {
    if (chunk.length > 0) parts.push(chunk as BlobPart);
    if (performance.now() < deadline) continue;
    yield new Blob(parts);
    parts = [];
    deadline = performance.now() + SLICE_MS;
  }
  yield new Blob(parts);
}
