import { UNCLEAR_DAY, type Day } from "../../ledger/dates";
import { detached, excerpt } from "../grid";
import { plainDate, readDate, type DateOrder } from "../values/dates";
import type { DateEvidence } from "./tally";

/** A column has few different dates. With times in it there may be any number, and then remembering does not pay. */
const TEXTS_REMEMBERED = 10_000;

/** The order that a column's rows show. Null if none does, or if they show both. */
export function orderShown(evidence: DateEvidence): DateOrder | null {
  if (evidence.has("dmy") === evidence.has("mdy")) return null;
  return evidence.has("dmy") ? "dmy" : "mdy";
}

/** Reads one column's dates under the order that is assumed for it, and gathers what they show about that order. */
export class DateColumn {
  readonly evidence: DateEvidence = new Map();
  private readonly known = new Map<string, Day>();

  constructor(private readonly order: DateOrder | null) {}

  read(text: string, line: number): Day {
    const known = plainDate(text) ?? this.known.get(text);
    if (known !== undefined) return known;
    const day = this.parse(text, line);
    if (this.known.size < TEXTS_REMEMBERED) this.known.set(detached(text), day);
    return day;
  }

  private parse(text: string, line: number): Day {
    const readings = readDate(text);
    if (readings.dmy === readings.mdy) return readings.dmy;
    const shows = readings.mdy < 0 ? "dmy" : readings.dmy < 0 ? "mdy" : "either";
    if (!this.evidence.has(shows)) this.evidence.set(shows, { line, value: excerpt(text) });
    if (this.order) return readings[this.order];
    return shows === "either" ? UNCLEAR_DAY : readings[shows];
  }
}
