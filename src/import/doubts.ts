import type { Unit } from "../ledger/money";

/*
 * A doubt is a sign that files which can be read may give wrong figures. One with a safe answer takes it, and says
 * so. Any other stops the round until it is answered. The last of its choices reads the files as written.
 */

/** Answered for each table. The answers, the flags and the buttons follow from this. */
export const TABLE_DOUBTS = {
  hidden: ["skip", "keep"],
  /** Rows that a column marks as paid or void. */
  status: ["skip", "keep"],
  /** Rows that a Dr/Cr column puts on the other side. */
  side: ["reverse", "skip", "keep"],
  /** An invoice's total, repeated on each of its lines. */
  repeatedInvoices: ["once", "each"],
  /** A comma inside an amount may have cut it in two. */
  splitAmounts: ["skip", "keep"],
  /** A stated total that no reading of the rows agrees with. */
  totals: ["ignore"],
  /** The column or the unit of the amounts had to be guessed. */
  guess: ["accept"],
  /** Supply and demand seem to be in tonnes or pieces, where money is needed. */
  quantities: ["money"],
} as const;

/** What a doubt about rows takes until it is answered. */
export const SAFE_ANSWERS: Partial<Record<RowDoubtCode, "skip">> = { status: "skip" };

/** Answered once for the round. */
export const ROUND_DOUBTS = {
  /** Invoices that an earlier round has settled or carried, listed again in new files. */
  earlierInvoices: ["skip", "replace", "add"],
  /** Invoices that another file lists as paid, or as zero. */
  endedInvoices: ["drop", "keep"],
  /** The same debts in a register and in books, in two registers, or on a detail sheet and its summary. */
  overlap: ["once", "add"],
  /** Tax ids that differ only by leading zeros. */
  leadingZeros: ["merge", "apart"],
  /** Namesakes whose tax ids differ by a slip that the check digit shows. */
  mistypedIds: ["merge", "apart"],
  /** One enterprise under two names, where that would count its debts twice. */
  similarNames: ["merge", "apart"],
} as const;

export type TableDoubtCode = keyof typeof TABLE_DOUBTS;
export type RowDoubtCode = Exclude<TableDoubtCode, "totals" | "guess" | "quantities">;
export type RoundDoubtCode = keyof typeof ROUND_DOUBTS;

/** The notices that raise the doubt `guess`. */
export const GUESSES = ["amountGuessed", "turnoversRead", "scalesDiffer"] as const;

interface AtStake {
  /** By how much the debts may be wrong, as exact decimal text. */
  readonly amount: string;
  /** Only for debts in a currency that the round does not clear. */
  readonly unit?: Unit;
}

interface AtStakeInLine extends AtStake {
  readonly table: string;
  /** The first of the lines. */
  readonly line: number;
}

export type Doubt =
  | (AtStakeInLine & {
      readonly code: RowDoubtCode;
      readonly count: number;
      /** The column that raised it, if one did, and what the first of the lines holds. */
      readonly column: number | null;
      readonly header: string;
      readonly value: string;
    })
  | (AtStakeInLine & {
      readonly code: "totals";
      readonly stated: string;
      readonly summed: string;
      /** The line may be a subtotal or a debt, and no total tells. */
      readonly isSuspected?: true;
    })
  | (AtStake & {
      readonly code: "guess";
      readonly table: string;
      readonly notice: (typeof GUESSES)[number];
      readonly header: string;
    })
  | (AtStake & { readonly code: "quantities"; readonly table: string; readonly header: string })
  | (AtStake & {
      readonly code: "overlap";
      /** Pairs of a debtor and a creditor. */
      readonly count: number;
      /** The tables whose debts `once` keeps, and those whose debts it drops. */
      readonly kept: readonly string[];
      readonly dropped: readonly string[];
    })
  | (AtStake & {
      readonly code: "earlierInvoices" | "endedInvoices";
      readonly count: number;
      /** The first of them: where it is, and its number or else its parties. */
      readonly source: string;
      readonly line: number;
      readonly value: string;
    })
  | (AtStake & {
      readonly code: "leadingZeros" | "mistypedIds" | "similarNames";
      readonly count: number;
      readonly value: string;
      readonly other: string;
    });

export type RowDoubt = Extract<Doubt, { code: RowDoubtCode }>;

export function choicesFor({ code }: Doubt): readonly string[] {
  return { ...TABLE_DOUBTS, ...ROUND_DOUBTS }[code];
}
