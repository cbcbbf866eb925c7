import { GrowingColumn } from "../../ledger/growingColumn";
import type { Scale } from "../../ledger/money";
import type { DecimalMark } from "../answers";
import type { RowDoubtCode } from "../doubts/doubt";
import type { DoubtedRows } from "../doubts/rowDoubts";
import type { Field } from "../fields";
import { excerpt } from "../grid";
import type { Notice } from "../messages";
import type { PreviewRow } from "../reading";
import { ROW_REASONS, type RowNote, type RowNotes, type RowReason } from "../rowNotes";
import type { DateEvidence } from "./dateColumn";

/** Past this many notes, only the line and the reason of each are kept. */
const NOTES_WITH_TEXT = 200_000;

export interface Example {
  readonly line: number;
  readonly value: string;
}

/** What became of each row of one table, and what its cells showed about the way that it is written. */
export class Tally {
  accepted = 0;
  setAside = 0;
  rejected = 0;
  /** In units. */
  total = 0;
  readonly byReason = new Map<RowReason, { count: number; readonly first: RowNote }>();
  readonly notices: Notice[] = [];
  readonly doubted = new Map<RowDoubtCode, DoubtedRows>();
  readonly preview: PreviewRow[] = [];
  /** The first cell to show each decimal mark, and the first that fits either. */
  readonly evidence = new Map<DecimalMark | "either", Example>();
  /** By field. */
  readonly dateEvidence = new Map<Field, DateEvidence>();
  /** The first name in another encoding that a tax id let pass. */
  firstGarbled: Example | null = null;
  readonly currencies = new Set<string>();
  /** Whether some amounts name no currency. */
  unmarked = false;
  /** Whether any cell of money holds a number. */
  hasAmounts = false;
  /** Whether some amounts are marked Cr, and whether some are not. */
  hasCredits = false;
  hasDebits = false;
  /** The scale in which formats show amounts, and whether any show them in full. */
  shownIn: Scale | null = null;
  shownInFull = false;
  /** Whether it may be more than a plain list. */
  showsStructure = false;
  /** The depth of its tree, and whether its own totals prove the reading. */
  levels = 1;
  isProved = false;

  private readonly lines = new GrowingColumn(Int32Array);
  private readonly reasons = new GrowingColumn(Int32Array);
  private readonly columns: string[] = [];
  private readonly values: string[] = [];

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

  takeNotes(): RowNotes {
    return { line: this.lines.take(), reason: this.reasons.take(), column: this.columns, value: this.values };
  }
}
