import { gather, rowNumbers } from "../../ledger/grouping";
import { GrowingColumn } from "../../ledger/growingColumn";
import type { Scale } from "../../ledger/money";
import type { DecimalMark } from "../answers";
import type { RowDoubtCode } from "../doubts";
import type { Field } from "../fields";
import { excerpt } from "../grid";
import type { Notice } from "../messages";
import type { PreviewRow } from "../reading";
import { fateOf, ROW_REASONS, type RowNote, type RowNotes, type RowReason } from "../rowNotes";
import type { DateOrder } from "../values/dates";

/** Past this many notes, only the line and the reason of each are kept. */
const NOTES_WITH_TEXT = 200_000;

export interface Example {
  readonly line: number;
  readonly value: string;
}

/** The first cell to show each order of day and month, and the first that fits either. */
export type DateEvidence = Map<DateOrder | "either", Example>;

/** The rows of one table that raise one doubt. */
export interface DoubtedRows {
  count: number;
  /** By currency, where the rows name one. */
  readonly units: Map<string | null, number>;
  /** The rows have taken the safe answer, and none of them could mean anything else. */
  readonly isSettled: boolean;
  /** Of the first row, or of the first that is not settled. */
  readonly column: number | null;
  readonly line: number;
  readonly value: string;
}

/** Why money that rows state is no debt, and the part of `leftOut` that it is in. An excess was never in the amounts. */
const REMOVALS = {
  paidOrVoid: "paid",
  lessPaid: "paid",
  payment: "paid",
  repeatedInvoice: "repeated",
  revised: "repeated",
  hiddenRow: "setAside",
  partlyPaid: "setAside",
  otherSide: "setAside",
  splitAmount: "setAside",
  negativeSkipped: "setAside",
  self: "setAside",
  vatOnAdvances: "setAside",
  overpaid: null,
} as const;

export type Removal = keyof typeof REMOVALS;

/** The money that one reason has removed from some rows. */
export interface Removed {
  readonly reason: Removal;
  /** Null for the round's, and where the rows name none. */
  readonly currency: string | null;
  count: number;
  units: number;
  /** Of the first row. */
  readonly line: number;
  readonly column: number | null;
}

/** Each unit of a payment is removed twice: from its own row, and from the invoice. */
export function moneyIn({ reason, units }: Pick<Removed, "reason" | "units">): number {
  return reason === "payment" ? Math.floor(units / 2) : units;
}

/** What some figures need in order to be held exactly. */
export interface Extent {
  /** The most that any of them is written with. */
  decimals: number;
  /** In units. */
  largest: number;
}

/** What became of each row of one table, and what its cells showed about the way that it is written. */
export class Tally {
  accepted = 0;
  setAside = 0;
  rejected = 0;
  /** In units. */
  total = 0;
  /** The units of the round's currency that rows state and `total` does not hold. */
  readonly leftOut = { paid: 0, repeated: 0, setAside: 0 };
  /** Once the round's currency is known, only what is in it. */
  removed: Removed[] = [];
  /** The first row with money in a column that is not understood, and the sum of such money. */
  unknown: (Example & { units: number }) | null = null;
  readonly money: Extent = { decimals: 0, largest: 0 };
  readonly prices: Extent = { decimals: 0, largest: 0 };
  readonly byReason = new Map<RowReason, { count: number; readonly first: RowNote }>();
  readonly notices: Notice[] = [];
  readonly doubted = new Map<RowDoubtCode, DoubtedRows>();
  readonly preview: PreviewRow[] = [];
  /** The first cell to show each decimal mark, and the first that fits either. */
  readonly evidence = new Map<DecimalMark | "either", Example>();
  /** The currency that is written in the first cell that fits either. */
  signOfEither: string | null = null;
  /** By field. */
  readonly dateEvidence = new Map<Field, DateEvidence>();
  /** The first name in another encoding that a tax id let pass. */
  firstGarbled: Example | null = null;
  readonly currencies = new Set<string>();
  /** Whether some amounts name no currency. */
  unmarked = false;
  /** Whether a column of currencies names one, and the first line on which it is blank beside an amount. */
  namesCurrency = false;
  firstBlankCurrency: number | null = null;
  /** Whether any cell of money holds a number. */
  hasAmounts = false;
  /** Whether some amounts are marked Cr, and whether some are not. */
  hasCredits = false;
  hasDebits = false;
  /** The scale in which formats show amounts, and whether any show them in full. */
  shownIn: Scale | null = null;
  shownInFull = false;
  /** The depth of its tree, and whether its own totals prove it. */
  levels = 1;
  isProved = false;

  private readonly lines = new GrowingColumn(Int32Array);
  private readonly reasons = new GrowingColumn(Int32Array);
  private readonly columns: string[] = [];
  private readonly values: string[] = [];
  private isInOrder = true;

  /** In units: all that the rows state, whether it is owed or not. */
  get stated(): number {
    return this.removed.reduce((sum, { reason, units }) => sum + (REMOVALS[reason] ? units : 0), this.total);
  }

  remove(
    reason: Removal,
    units: number,
    line: number,
    column: number | null = null,
    currency: string | null = null,
  ): void {
    const known = this.removed.find((each) => each.reason === reason && each.currency === currency);
    if (!known) this.removed.push({ reason, currency, count: 1, units, line, column });
    else {
      known.count++;
      known.units += units;
    }
  }

  /** Fills in `leftOut`. Only all the tables together tell the round's currency; null takes rows in any. */
  closeIn(currency: string | null): void {
    this.removed = this.removed.filter(
      (each) => currency === null || (each.currency ?? currency) === currency,
    );
    for (const { reason, units } of this.removed) {
      const part = REMOVALS[reason];
      if (part) this.leftOut[part] += moneyIn({ reason, units });
    }
  }

  note(line: number, reason: RowReason, column: string, text: string): void {
    const kind = this.byReason.get(reason);
    if (kind) kind.count++;
    else this.byReason.set(reason, { count: 1, first: { line, reason, column, value: excerpt(text) } });
    this.lines.push(line);
    this.reasons.push(ROW_REASONS.indexOf(reason));
    if (this.values.length === NOTES_WITH_TEXT) return;
    this.columns.push(column);
    this.values.push(excerpt(text));
  }

  /** Takes back a row that was accepted, for a reason that only other rows or tables could show. */
  overrule({ line, reason, column, value }: RowNote): void {
    const fate = fateOf(reason);
    if (fate !== "changed") {
      this.accepted--;
      this[fate]++;
    }
    this.note(line, reason, column, value);
    this.isInOrder = false;
    const shown =
      line > (this.preview.at(-1)?.line ?? 0) ? -1 : this.preview.findIndex((row) => row.line === line);
    if (shown >= 0) this.preview[shown] = { ...this.preview[shown], reason };
  }

  takeNotes(): RowNotes {
    const notes = {
      line: this.lines.take(),
      reason: this.reasons.take(),
      column: this.columns,
      value: this.values,
    };
    if (this.isInOrder) return notes;
    const order = rowNumbers(notes.line.length).sort((a, b) => notes.line[a] - notes.line[b] || a - b);
    const texts = (all: string[]): string[] => all.map((_, i) => all.at(order[i]) ?? "");
    return {
      line: gather(notes.line, order),
      reason: gather(notes.reason, order),
      column: texts(notes.column),
      value: texts(notes.value),
    };
  }
}
