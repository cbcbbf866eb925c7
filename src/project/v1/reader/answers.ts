// What format 1 saved of all that the user had said about the files.
import type { DecimalMark } from "./cells";
import type { Mapping } from "./headers";

export interface TableAnswers extends Mapping {
  readonly leaveOut?: boolean;
  readonly encoding?: string;
  readonly separator?: string;
  /** From 1; 0 when there is no header. */
  readonly headerLine?: number;
  readonly decimal?: DecimalMark;
  readonly negative?: "reverse" | "skip";
  readonly skipBadRows?: unknown;
  /** The enterprise whose books a ledger is. */
  readonly owner?: string;
}

export interface Party {
  readonly name: string;
  readonly taxId: string;
}

export interface Answers {
  readonly everyTable: TableAnswers;
  /** By file, or by `file [sheet]`. */
  readonly tables: Partial<Record<string, TableAnswers>>;
  /** By `headerSignature`. */
  readonly remembered: Partial<Record<string, Mapping>>;
  /** The currency to clear. */
  readonly currency?: string;
  /** The second enterprise of each pair is the first under another name. */
  readonly merges: readonly (readonly [Party, Party])[];
}

export function answersFor(
  { everyTable, tables }: Answers,
  file: string,
  sheet: string | null,
): TableAnswers {
  return { ...everyTable, ...tables[file], ...(sheet !== null && tables[`${file} [${sheet}]`]) };
}
