/*
 * The one form of table that the screen, CSV, the workbook and the documents all render. Its columns read from
 * arrays that already exist, so no object is ever made for a row.
 */
import type { Shown } from "../analysis/groups/groupFilter";
import type { TextColumn } from "../ledger/columns";

export type ByRow<Value = number> = (row: number) => Value;

/** The kinds of money that have a fixed colour. */
export type Tone = "debt" | "setoff" | "loan" | "barter";

export type BadgeTone = Tone | "info" | "warning" | "danger";

/** A sign beside a badge's text, so that its colour is never all that sets it apart. */
export type BadgeMark = "same" | "different" | "oneSided";

/** Exact amounts in units of `10^-decimals`. NaN is a blank cell. */
export interface AmountCells {
  readonly type: "amount";
  readonly at: ByRow<number | bigint>;
  readonly decimals: number;
  /** Zeros that trail after this many decimals are dropped. */
  readonly keep?: number;
  /** The same for each row, where rows are in different currencies. */
  readonly decimalsAt?: ByRow;
  /** The screen shows it after each amount, since a column of currencies may be out of sight. */
  readonly currencyAt?: ByRow<string>;
  /** What a document prints under the value of a debt that is in another currency. */
  readonly own?: ByRow<OwnAmount | null>;
  /** False where a sum would mean nothing, as with prices. */
  readonly summed?: boolean;
  /** A document gives an amount that is not summed the decimals of the currency: at least, or else exactly. */
  readonly asMoney?: "padded" | "rounded";
  /** Marks a change: the screen shows a rise with its plus. */
  readonly signed?: boolean;
  /** The screen leaves a zero blank. */
  readonly hidesZero?: boolean;
  readonly tone?: Tone;
}

export interface OwnAmount {
  /** Exact decimal text. */
  readonly amount: string;
  readonly currency: string;
}

/** A `number` is whole and names something, like a line; a `share` runs from 0 to 1. NaN is a blank cell. */
export interface NumberCells {
  readonly type: "number" | "share";
  readonly at: ByRow;
}

/** Days as in ledger/dates.ts. NaN is a blank cell. */
export interface DateCells {
  readonly type: "date";
  readonly at: ByRow;
}

/**
 * An index into `labels`, or -1 for a blank. An `enterprise` links to its own view, and a `badge` stands out.
 * A `term` is a fixed word for scripts, which the workbook translates.
 */
export interface LabelCells {
  readonly type: "enterprise" | "label" | "badge" | "term";
  readonly at: ByRow;
  readonly labels: readonly string[];
  /** What a file has in their place. It must read back, so it names an enterprise as the input does. */
  readonly labelsInFiles?: readonly string[];
  /** For each label of a badge. */
  readonly tones?: readonly BadgeTone[];
  readonly marks?: readonly BadgeMark[];
}

export interface TextCells {
  readonly type: "text";
  readonly values: TextColumn;
}

/** What a column holds. */
export type ColumnCells = (AmountCells | NumberCells | DateCells | LabelCells | TextCells) & {
  /** The input's own text, where it has any. CSV repeats it; other media show it in place of a blank. */
  readonly written?: ByRow<string>;
};

export type Column = ColumnCells & {
  /** For programs: queries name the column by it, and a CSV file has it as the header. */
  readonly id: string;
  /** For people, in their language. */
  readonly header: string;
};

export interface Filter {
  readonly id: string;
  readonly label: string;
  readonly keeps: ByRow<boolean>;
}

export interface Table {
  readonly rowCount: number;
  readonly columns: readonly Column[];
  readonly filters?: readonly Filter[];
  /** A row that is listed, but counts in no total. */
  readonly unsummedRow?: number;
  /** Whether a row concerns an enterprise. By default: whether an `enterprise` column names it. */
  readonly concerns?: (row: number, enterprise: number) => boolean;
  /** The rows that a filter of groups shows. By default: see `byParties`. */
  readonly shownBy?: (shown: Shown) => ByRow<boolean>;
  /** Replaces the search of `text` columns, where building all their cells would cost too much. */
  readonly mentions?: (pattern: RegExp) => ByRow<boolean>;
}

/** A table with the name of its file or sheet. */
export interface NamedTable extends Table {
  readonly name: string;
}
