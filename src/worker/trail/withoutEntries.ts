import type { ReadingReport } from "../../import/reading";
import type { TrailEntries } from "../../import/trail";

const NO_ENTRIES: TrailEntries = {
  debt: new Int32Array(),
  source: new Int32Array(),
  sources: [],
  line: new Int32Array(),
  role: new Uint8Array(),
  amount: new Float64Array(),
  isEnded: new Uint8Array(),
};

/** The report for the page, which asks for the entries of one debt at a time. */
export function withoutEntries(report: ReadingReport): ReadingReport {
  return { ...report, trail: report.trail && { ...report.trail, entries: NO_ENTRIES } };
}
