import { crc32 } from "../base/crc32";

/** A line that is no part of the round, and needs no decision. */
const SET_ASIDE = [
  "blank",
  "title",
  "header",
  "totals",
  "heading",
  "subtotal",
  "partOfRow",
  "remark",
  "zero",
  "self",
  "negativeSkipped",
  "otherCurrency",
  "repeat",
  "replaced",
  "hiddenRow",
  "paidOrVoid",
  "otherSide",
  "repeatedInvoice",
  "splitAmount",
  "partlyPaid",
  "payment",
  "revised",
  "vatOnAdvances",
] as const;

/** A line that cannot be read. Going on without it is the user's choice. */
const REJECTED = [
  "badNumber",
  "badDate",
  "uncalculated",
  "missingValue",
  "badName",
  "badTaxId",
  "sharedName",
  "surplusCells",
  "missingCells",
  "aboveHeader",
  "openQuote",
  "minimumAboveAmount",
  "negativeValue",
  "tooLarge",
  "unclearCurrency",
  "unclearPayment",
  "badRate",
  "contradiction",
  "contradictsTable",
  "contradictsMerged",
  "missingPrice",
  "zeroPrice",
  "zeroLot",
  "tooFine",
  "unclearSide",
  "twoMeasuresInRow",
  "moneyAndQuantities",
] as const;

/** A line that counts, though not quite as written. */
const CHANGED = [
  "rounded",
  "reversed",
  "turnedRound",
  "lessPaid",
  "totalsLookalike",
  "negativeCellSkipped",
  "selfCellSkipped",
  "sideCellSkipped",
  "unclearDate",
  "unclearVat",
  "belowLot",
] as const;

export const ROW_REASONS = [...SET_ASIDE, ...REJECTED, ...CHANGED];
export const ROW_FATES = ["rejected", "setAside", "changed"] as const;

export type SetAsideReason = (typeof SET_ASIDE)[number];
export type RejectedReason = (typeof REJECTED)[number];
export type ChangedReason = (typeof CHANGED)[number];
export type RowReason = (typeof ROW_REASONS)[number];
export type RowFate = (typeof ROW_FATES)[number];

export interface RowNote {
  readonly line: number;
  readonly reason: RowReason;
  /** The header of the cell at fault, or empty when the note is about the whole line. */
  readonly column: string;
  readonly value: string;
}

/** The notes of one table as columns, for there may be millions. The texts stop early in a very long list. */
export interface RowNotes {
  readonly line: Int32Array;
  /** Index into `ROW_REASONS`. */
  readonly reason: Int32Array;
  readonly column: readonly string[];
  readonly value: readonly string[];
}

export const NO_ROW_NOTES: RowNotes = {
  line: new Int32Array(),
  reason: new Int32Array(),
  column: [],
  value: [],
};

export function rowNoteAt(notes: RowNotes, index: number): RowNote {
  return {
    line: notes.line[index],
    reason: ROW_REASONS[notes.reason[index]],
    column: notes.column.at(index) ?? "",
    value: notes.value.at(index) ?? "",
  };
}

export function fateOf(reason: RowReason): RowFate {
  const index = ROW_REASONS.indexOf(reason);
  if (index < SET_ASIDE.length) return "setAside";
  return index < SET_ASIDE.length + REJECTED.length ? "rejected" : "changed";
}

export function badLines({ line, reason }: RowNotes): Int32Array {
  return line.filter((_, note) => fateOf(ROW_REASONS[reason[note]]) === "rejected");
}

/** Differs for other bad rows. There may be millions, too many to list in an answer. */
export function badRowsDigest(notes: RowNotes): string {
  const bad = badLines(notes);
  return `${bad.length}:${crc32(new Uint8Array(bad.buffer), 0)}`;
}
