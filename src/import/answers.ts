import { z } from "zod";
import { correctionSchema } from "./corrections";
import { TABLE_DOUBTS } from "./doubts";
import { ALL_FIELDS, TABLE_KINDS } from "./fields";
import { partyPairSchema } from "./party";
import { typedQuoteSchema } from "./quotes";
import { ROUND_DOUBTS } from "./roundDoubts";
import { DATE_ORDERS } from "./values/dates";

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1251",
  "windows-1252",
  "windows-1250",
  "ibm866",
  "koi8-r",
] as const;
export const SEPARATORS = [",", ";", "\t", "|", " "] as const;
export const DECIMAL_MARKS = [".", ","] as const;
export const NEGATIVE_RULES = ["reverse", "skip"] as const;
/** What the user may say that a line is, whatever the table's structure suggests. */
export const ROW_ANSWERS = ["debt", "total"] as const;

export type Encoding = (typeof ENCODINGS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const mapping = z.object({
  kind: z.enum(TABLE_KINDS).optional(),
  /** A header, or a column's number from 1. Null keeps a field from being recognised. */
  columns: z.partialRecord(z.enum(ALL_FIELDS), z.union([z.string(), z.int().min(1), z.null()])).optional(),
  /** The columns that mean nothing for the debts, whatever they seem to hold. */
  referenceColumns: z.array(z.union([z.string(), z.int().min(1)])).optional(),
});

function answersTo<Doubts extends Record<string, readonly [string, ...string[]]>>(
  doubts: Doubts,
): { -readonly [Code in keyof Doubts]: z.ZodOptional<z.ZodType<Doubts[Code][number]>> } {
  const entries = Object.entries(doubts).map(([code, choices]) => [code, z.enum(choices).optional()]);
  return Object.fromEntries(entries) as ReturnType<typeof answersTo<Doubts>>;
}

const tableAnswers = mapping.extend({
  leaveOut: z.boolean().optional(),
  /** Unlike `leaveOut`, it holds only while the file cannot be read. */
  skipBadFile: z.literal(true).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  /** The header's line, from 1; 0 when there is no header. */
  headerLine: z.int().min(0).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** The order of day and month in dates such as 05/07/2026. */
  dates: z.enum(DATE_ORDERS).optional(),
  negative: z.enum(NEGATIVE_RULES).optional(),
  /** A text is the `badRowsDigest` of the rows that the user was asked about, and covers only those. */
  skipBadRows: z.union([z.boolean(), z.string()]).optional(),
  /** The currency of the rows that name none. */
  homeCurrency: z.string().optional(),
  /** The currency that a table of exchange rates gives its prices in. */
  quotedIn: z.string().optional(),
  /** The enterprise whose books a ledger is. */
  owner: z.string().optional(),
  /** No row is a heading or a subtotal of others: each is read as written. */
  structure: z.literal("flat").optional(),
  /** It was written when an earlier round was closed: a table carried into this one, or a list of the settled debts. */
  earlier: z.enum(["carried", "settled"]).optional(),
  /** By line. */
  rows: z.record(z.string().regex(/^[1-9]\d*$/), z.enum(ROW_ANSWERS)).optional(),
  ...answersTo(TABLE_DOUBTS),
});

/** All that the user has said about the files. It is plain JSON, so that it can be saved with them. */
export const answersSchema = z.object({
  everyTable: tableAnswers,
  /** By `tableName`, or by the name of a workbook for all its sheets. These override `everyTable`. */
  tables: z.record(z.string(), tableAnswers),
  /** Mappings made earlier, by `headerSignature`. */
  remembered: z.record(z.string(), mapping),
  /** The settlement currency. Debts in any other take part only if it has an exchange rate. */
  currency: z.string().optional(),
  exchangeRates: z.array(typedQuoteSchema).optional(),
  /** The currencies that the round before cleared at exchange rates. */
  exchangedBefore: z.array(z.string()).optional(),
  /** The round depends on dates, so one that is unclear is asked about, and not just kept as text. */
  checkDates: z.literal(true).optional(),
  /** The second enterprise of each pair is the first under another name. */
  merges: z.array(partyPairSchema),
  /** Pairs that look alike and are different. */
  dismissed: z.array(partyPairSchema),
  /** The same two lists for goods. */
  mergedGoods: z.array(z.tuple([z.string(), z.string()])).optional(),
  dismissedGoods: z.array(z.tuple([z.string(), z.string()])).optional(),
  corrections: z.array(correctionSchema).optional(),
  ...answersTo(ROUND_DOUBTS),
});

export type Mapping = z.infer<typeof mapping>;
export type TableAnswers = z.infer<typeof tableAnswers>;
export type Answers = z.infer<typeof answersSchema>;

export const NO_ANSWERS: Answers = { everyTable: {}, tables: {}, remembered: {}, merges: [], dismissed: [] };

/** How answers and messages refer to a file, or to one sheet of a workbook. */
export function tableName(file: string, sheet: string | null): string {
  return sheet === null ? file : `${file} [${sheet}]`;
}

/** `later` overrides `earlier`, answer by answer. */
export function mergeAnswers(earlier: Answers, later: Answers): Answers {
  const { everyTable, tables, remembered, merges, dismissed, ...single } = later;
  const merged = Object.entries(tables).map(
    ([name, said]) => [name, { ...earlier.tables[name], ...said }] as const,
  );
  return {
    ...earlier,
    ...single,
    everyTable: { ...earlier.everyTable, ...everyTable },
    tables: { ...earlier.tables, ...Object.fromEntries(merged) },
    remembered: { ...earlier.remembered, ...remembered },
    merges: [...earlier.merges, ...merges],
    dismissed: [...earlier.dismissed, ...dismissed],
  };
}

/** The names under which answers reach a table, the widest first: its file, each step of a path in a zip, itself. */
export function scopesOf(file: string, sheet: string | null): string[] {
  const steps = sheet?.split("/") ?? [];
  return [file, ...steps.map((_, i) => tableName(file, steps.slice(0, i + 1).join("/")))];
}

export function answersFor(answers: Answers, file: string, sheet: string | null): TableAnswers {
  return scopesOf(file, sheet).reduce(
    (said, name) => ({ ...said, ...answers.tables[name] }),
    answers.everyTable,
  );
}

/** Such a file holds no debts of the round. It only tells which invoices must not be counted again. */
export function listsSettled(answers: Answers, file: string): boolean {
  return answersFor(answers, file, null).earlier === "settled";
}
