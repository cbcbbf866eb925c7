import type { Input } from "../ledger/ledger";
import type { Unit } from "../ledger/money";
import type { Answers, DecimalMark, Encoding, Separator } from "./answers";
import type { Doubt } from "./doubts";
import type { Notice, Question } from "./messages";
import type { PartyPair } from "./party";
import type { Problem } from "./problems";
import type { FoundRate } from "./quotes";
import type { RowNotes, RowReason } from "./rowNotes";
import type { FieldColumns, TableKind } from "./fields";
import type { Trail, Versions } from "./trail";

export type Reading =
  | { readonly status: "read"; readonly input: Input; readonly report: ReadingReport }
  | { readonly status: "question"; readonly questions: readonly Question[]; readonly report: ReadingReport }
  | { readonly status: "refused"; readonly problem: Problem };

/** How the files were read. It is plain data, and can be posted from a worker. Amounts are decimal text. */
export interface ReadingReport {
  readonly tables: readonly TableReport[];
  readonly notices: readonly Notice[];
  /** Those that have no answer, the largest first. None while a question is open. */
  readonly doubts: readonly Doubt[];
  /** The doubts that have taken their safe answer. Each has a notice too. */
  readonly assumed: readonly Doubt[];
  /** What the amounts are counted in. */
  readonly unit: Unit;
  /** Every currency that the files name. */
  readonly currencies: readonly string[];
  readonly exchange: ExchangeReport;
  /** Enterprises that may be one and the same. */
  readonly possibleDuplicates: readonly PartyPair[];
  readonly spellings: readonly Spelling[];
  /** The answers' own merges, and then those that follow from doubts. `found` tells which of the two the files name. */
  readonly merges: readonly { readonly pair: PartyPair; readonly found: readonly boolean[] }[];
  /** The pairs that are known to be different, in either of those ways. */
  readonly dismissed: readonly PartyPair[];
  /** Goods whose names differ only in spaces, hyphens or look-alike letters. */
  readonly similarGoods: readonly (readonly [string, string])[];
  readonly differences: readonly Difference[];
  readonly versions: readonly Versions[];
  /** Null until there is a ledger, and for a saved one that the files no longer give. */
  readonly trail: Trail | null;
}

export interface ExchangeReport {
  /** For those of the files' currencies that have one. */
  readonly rates: readonly FoundRate[];
  /** By table: the answers that keep it meaning the same under another settlement currency. */
  readonly assumed: Answers["tables"];
}

/** A report with nothing to say but its tables. */
export function bareReport(tables: readonly TableReport[]): ReadingReport {
  const nothing = {
    notices: [],
    doubts: [],
    assumed: [],
    currencies: [],
    exchange: { rates: [], assumed: {} },
    possibleDuplicates: [],
    spellings: [],
    merges: [],
    dismissed: [],
    similarGoods: [],
    differences: [],
    versions: [],
    trail: null,
  };
  return { tables, unit: { scale: null, currency: null }, ...nothing };
}

export interface TableReport {
  /** See `tableName`. */
  readonly name: string;
  readonly file: string;
  readonly sheet: string | null;
  readonly kind: TableKind | "network";
  /** False for a table that is left out, or whose columns are still in question. */
  readonly used: boolean;
  /** Null in a workbook. */
  readonly encoding: Encoding | null;
  readonly separator: Separator | null;
  /** 0 when there is no header. */
  readonly headerLine: number;
  /** One for each column; empty where it has none. */
  readonly headers: readonly string[];
  readonly columns: FieldColumns;
  /** Whose books these are, where no column says. */
  readonly owner: { readonly name: string; readonly from: "title" | "answer" } | null;
  /** Null while it is in question. */
  readonly decimal: DecimalMark | null;
  /** Every row is in one of these three counts, and each of the last two has a note. */
  readonly accepted: number;
  readonly setAside: number;
  readonly rejected: number;
  /** The sum of the accepted amounts, where the table holds debts or goods. */
  readonly total: string | null;
  readonly notes: RowNotes;
  readonly preview: readonly PreviewRow[];
}

/** One of a table's first rows, as written and as understood. */
export interface PreviewRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** By column: the numbers that were read. */
  readonly numbers: Partial<Record<number, string>>;
  readonly reason: RowReason | null;
  /** How many headings and subtotals it stands under. 0 in a flat table. */
  readonly level: number;
  /** The party that it takes from a heading or a subtotal, where it names none itself. */
  readonly party: string | null;
}

/** Another way that the files write an enterprise's name. */
export interface Spelling {
  readonly name: string;
  readonly spelling: string;
}

/** A debt on which the books of its two sides disagree. Null stands for a side that does not report it. */
export interface Difference {
  readonly debtor: string;
  readonly creditor: string;
  readonly byDebtor: string | null;
  readonly byCreditor: string | null;
  readonly gap: string;
  readonly counted: string;
  /** Only for debts in another currency than the round's. */
  readonly currency?: string;
}
