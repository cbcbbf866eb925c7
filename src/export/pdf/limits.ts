import type { PaperDocument } from "../documents/document";

/** A whole PDF is made in memory. Past these limits, only HTML is offered.  */
export const PDF_LIMITS = { linesInFile: 10_000, enterprisesInZip: 5_000 };

/** A masthead, clauses and the like cost about as much as this many rows of a table. */
const LINES_IN_FRAME = 15;

/** Stops reading the documents as soon as they are too long. */
export function fitsPdf(documents: Iterable<PaperDocument>): boolean {
  let lines = 0;
  for (const { sections } of documents) {
    lines += LINES_IN_FRAME;
    for (const { blocks } of sections)
      for (const block of blocks) lines += block.kind === "listing" ? block.rows.length : 1;
    if (lines > PDF_LIMITS.linesInFile) return false;
  }
  return true;
}
