import type { i18n } from "i18next";
import type { TextColumn } from "../../ledger/columns";
import type { Session } from "../session";

/** The kinds of money that have a fixed colour. */
export type Tone = "debt" | "setoff" | "loan" | "barter";

interface Headed {
  readonly id: string;
  readonly header: string;
}

/** Exact amounts in units of `10^-decimals`. NaN is a blank cell. */
export interface AmountColumn extends Headed {
  readonly type: "amount";
  readonly at: (row: number) => number | bigint;
  readonly decimals: number;
  /** Zeros that trail after this many decimals are dropped. */
  readonly keep?: number;
  /** False where a sum would mean nothing, as with prices. */
  readonly summed?: boolean;
  /** Marks a change: a rise is shown with its plus. */
  readonly signed?: boolean;
  readonly tone?: Tone;
}

/** A `number` is whole and names something, like a line; a `share` runs from 0 to 1. NaN is a blank cell. */
export interface FigureColumn extends Headed {
  readonly type: "number" | "share";
  readonly at: (row: number) => number;
}

/** An index into `labels`, or -1 for a blank. An `enterprise` links to its own view; a `badge` stands out. */
export interface LabelColumn extends Headed {
  readonly type: "enterprise" | "label" | "badge";
  readonly at: (row: number) => number;
  readonly labels: readonly string[];
}

export interface FreeTextColumn extends Headed {
  readonly type: "text";
  readonly values: TextColumn;
}

export type Column = AmountColumn | FigureColumn | LabelColumn | FreeTextColumn;

export interface Filter {
  readonly id: string;
  readonly label: string;
  readonly keeps: (row: number) => boolean;
}

/** A table as accessors over columns that already exist, so that no object is ever made for a row. */
export interface TableSource {
  readonly rowCount: number;
  readonly columns: readonly Column[];
  readonly filters?: readonly Filter[];
  /** Whether a row concerns an enterprise. By default: whether an `enterprise` column names it. */
  readonly concerns?: (row: number, enterprise: number) => boolean;
  /** Replaces the search of `text` columns, where building their every cell would cost too much. */
  readonly mentions?: (pattern: RegExp) => (row: number) => boolean;
}

export interface TableContext {
  readonly session: Session;
  readonly translator: i18n;
  /** The enterprise to which the table is narrowed, if any. */
  readonly enterprise: number | null;
}

/** Runs for every page that is asked for: anything costly belongs in `perRound`. */
export type TableDefinition = (context: TableContext) => TableSource;
