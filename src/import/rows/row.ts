import { type Cell, cellText, excerpt, filledWidth, PLAIN_STYLE, rawText } from "../grid";
import type { InputTable } from "../layout/inputTable";
import type { JudgedTable } from "../layout/qualifiers/judgeColumns";
import type { ColumnIndex } from "../layout/roles";
import {
  type ChangedReason,
  fateOf,
  type RejectedReason,
  type RowReason,
  type SetAsideReason,
} from "../rowNotes";
import { Figures } from "./figures";
import type { RowSettings } from "./settings";
import { Tally } from "./tally";

/** Null when the row is taken, or when one of its cells has already said why not. */
export type WhyNotTaken = SetAsideReason | RejectedReason | null;

export const PREVIEW_ROWS = 40;

/** Where a row stands in a report's tree. */
export interface Nesting {
  /** How many headings and subtotals it stands under. */
  readonly level: number;
  /** The party that it takes from one of them. */
  readonly party: string | null;
  /** What stands between that party and its figures, from the outermost: contracts and documents. */
  readonly captions: readonly string[];
  /** It stands under an account that holds VAT on advances. */
  readonly isVatOnAdvances?: boolean;
}

export const NOT_NESTED: Nesting = { level: 0, party: null, captions: [] };

interface Finding<Reason> {
  readonly reason: Reason;
  readonly column: ColumnIndex;
}

/**
 * A cursor over the rows of a table, since an object for each of millions would cost too much. A reader takes all the
 * values that it needs, and then asks once whether the row `stands`.
 */
export class Row {
  /** With the party that it takes from a heading, if it does. */
  cells: readonly Cell[] = [];
  line = 0;
  style = PLAIN_STYLE;
  nesting = NOT_NESTED;
  /** Its debts run the other way than its columns say. */
  isTurnedRound = false;
  /** The column that its amount was moved from, if it was. */
  amountSource: ColumnIndex;
  readonly tally = new Tally();
  readonly figures: Figures;
  private written: readonly Cell[] = [];
  private verdict: Finding<SetAsideReason | RejectedReason> | null = null;
  private changes: Finding<ChangedReason>[] | null = null;

  constructor(
    readonly table: JudgedTable,
    readonly settings: RowSettings,
    private readonly previewRows = 0,
  ) {
    this.figures = new Figures(this);
  }

  begin(cells: readonly Cell[], line: number, style = PLAIN_STYLE): void {
    this.cells = this.written = cells;
    this.line = line;
    this.style = style;
    this.nesting = NOT_NESTED;
    this.isTurnedRound = false;
    this.amountSource = undefined;
    this.verdict = this.changes = null;
    this.figures.beginRow(this.tally.preview.length < this.previewRows);
  }

  /** Begins the row that another cursor is at, to read it again without a trace in that one's tally. */
  follow(other: Row): this {
    this.begin(other.cells, other.line, other.style);
    this.nesting = other.nesting;
    this.isTurnedRound = other.isTurnedRound;
    this.amountSource = other.amountSource;
    return this;
  }

  /** Takes the findings of a cursor that has read this row in its own currency. */
  adopt({ verdict, changes }: Row): void {
    const own = this.changes?.filter(
      ({ reason }) => reason === "turnedRound" || reason === "sideCellSkipped",
    );
    this.verdict = verdict;
    this.changes = own ? [...own, ...(changes ?? [])] : changes;
  }

  text(column: ColumnIndex): string {
    return column === undefined ? "" : cellText(this.cells[column]);
  }

  /** A cell as the user saw it, such as `20%`. */
  shownText(column: number): string {
    const cell = this.cells[column];
    return (typeof cell === "object" ? cell.shown : undefined) ?? cellText(cell);
  }

  requiredText(column: ColumnIndex): string {
    const text = this.text(column);
    if (text === "") this.reject("missingValue", column);
    return text;
  }

  /** For a message. */
  wholeText(): string {
    const cells = this.written.slice(0, Math.min(40, filledWidth(this.written)));
    return cells.map(rawText).join(this.table.layout.grid.separator ?? " | ");
  }

  /** Whether the row can be taken: all its cells were read, and its currency is the one being cleared. */
  stands(): boolean {
    const fault = this.verdict ? null : this.figures.endRow();
    if (fault) this.verdict = { reason: fault, column: undefined };
    return this.verdict === null;
  }

  reject(reason: RejectedReason, column?: ColumnIndex): void {
    this.verdict ??= { reason, column };
  }

  change(reason: ChangedReason, column?: ColumnIndex): void {
    (this.changes ??= []).push({ reason, column });
  }

  turnRound(column: ColumnIndex): void {
    this.isTurnedRound = true;
    this.change("turnedRound", column);
  }

  get isTaken(): boolean {
    return this.verdict === null;
  }

  get isRejected(): boolean {
    return this.verdict !== null && fateOf(this.verdict.reason) === "rejected";
  }

  /** Null unless the row is sound, but in a currency that the round does not clear. */
  get otherCurrency(): string | null {
    return this.verdict?.reason === "otherCurrency" ? this.figures.currency.found : null;
  }

  /** Enters the row in the tally. An `outcome` overrides what its cells said: a footnote is no bad row. */
  end(outcome: WhyNotTaken): void {
    const column = outcome === "negativeSkipped" ? this.table.layout.columns.amount : undefined;
    if (outcome) this.verdict = { reason: outcome, column };
    const { tally, verdict, changes } = this;
    if (verdict) {
      tally[this.isRejected ? "rejected" : "setAside"]++;
      this.note(verdict);
    } else {
      tally.accepted++;
      if (changes) for (const change of changes) this.note(change);
    }
    const numbers = this.figures.shown;
    if (!numbers) return;
    const { level, party } = this.nesting;
    const reason = (verdict ?? changes?.[0])?.reason ?? null;
    tally.preview.push({ line: this.line, cells: previewCells(this.written), numbers, reason, level, party });
  }

  private note({ reason, column }: Finding<RowReason>): void {
    const cell = column === undefined ? "" : rawText(this.cells[column]).trim();
    this.tally.note(this.line, reason, columnName(this.table, column), cell || this.wholeText());
  }
}

/** A column without a header goes by its number. */
export function columnName({ layout }: InputTable, column: ColumnIndex): string {
  return column === undefined ? "" : layout.headers.at(column) || String(column + 1);
}

export function previewCells(cells: readonly Cell[]): string[] {
  return cells.slice(0, 100).map((cell) => excerpt(rawText(cell)));
}
