import { type AtStake, choicesOffered, type RoundDoubt, type VersionDoubtCode } from "./roundDoubts";

/*
 * A doubt is a sign that files which can be read may give wrong figures. One with a safe answer takes it, and says
 * so. Any other stops the round until it is answered. The last of its choices reads the files as written.
 */

/** Answered for each table. The answers, the flags and the buttons follow from this. */
export const TABLE_DOUBTS = {
  hidden: ["skip", "keep"],
  /** Rows that a column marks as paid or void. */
  status: ["skip", "keep"],
  /** Rows that are marked as partly paid, with no figure. */
  partlyPaid: ["skip", "keep"],
  /** Columns of money that may be what is paid, or what is left. */
  unknownColumns: ["paid", "left", "neither"],
  /** Rows that a letter, a type or a code puts on the other side. */
  side: ["reverse", "skip", "keep"],
  /** An invoice's total, repeated on each of its lines. */
  repeatedInvoices: ["once", "each"],
  /** A comma inside an amount may have cut it in two. */
  splitAmounts: ["skip", "keep"],
  /** A stated total that no reading of the rows agrees with. */
  totals: ["ignore"],
  /** The column or the unit of the amounts had to be guessed. */
  guess: ["accept"],
  /** Supply and demand may be quantities or amounts of money. */
  quantities: ["measures", "money"],
  /** Beside goods in quantities, a route's cost looks like one for each unit, and not a share of the value. */
  freight: ["unit", "value"],
  /** An earlier table has offers of the same enterprise, good and side. `update` replaces only those. */
  repeatedOffers: ["later", "earlier", "update", "add"],
  /** An exchange rate is wildly unlike the usual one, or may be meant the other way round. */
  oddRates: ["invert", "accept"],
  /** An earlier table gives other figures for the same debts. */
  versions: ["later", "earlier", "add"],
  /** Its debts that another version of it lacks. */
  missingInvoices: ["drop", "keep"],
} as const;

/** What a doubt about rows takes until it is answered. */
export const SAFE_ANSWERS: Partial<Record<RowDoubtCode, "skip">> = { status: "skip" };

export type TableDoubtCode = keyof typeof TABLE_DOUBTS;
export type RowDoubtCode = Exclude<
  TableDoubtCode,
  | "unknownColumns"
  | "totals"
  | "guess"
  | "quantities"
  | "freight"
  | "repeatedOffers"
  | "oddRates"
  | VersionDoubtCode
>;

/** The notices that raise the doubt `guess`. */
export const GUESSES = ["amountGuessed", "turnoversRead", "scalesDiffer", "currencyGuessed"] as const;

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
      readonly code: "unknownColumns";
      /** How many there are, their headers as one text, and the first figure in them. */
      readonly count: number;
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
  | (AtStakeInLine & { readonly code: "freight"; readonly header: string })
  | (AtStakeInLine & {
      readonly code: "repeatedOffers";
      /** The earlier tables. `amount` is what the offers are worth there. */
      readonly others: readonly string[];
      readonly count: number;
      readonly enterprise: string;
      readonly good: string;
    })
  | (AtStakeInLine & {
      readonly code: "oddRates";
      /** One unit of `currency` is taken for `rate` of `settlement`. */
      readonly currency: string;
      readonly rate: string;
      readonly settlement: string;
      readonly mayBeInverted: boolean;
      /** The rate is not unusual, but its table may be meant either way round. */
      readonly isUnclear?: true;
    })
  | RoundDoubt;

export type RowDoubt = Extract<Doubt, { code: RowDoubtCode }>;

export function choicesFor(doubt: Doubt): readonly string[] {
  // Of several columns, only one can be what is left.
  if (doubt.code === "unknownColumns" && doubt.count > 1) return ["paid", "neither"];
  if (doubt.code === "oddRates" && !doubt.mayBeInverted) return ["accept"];
  return "table" in doubt ? TABLE_DOUBTS[doubt.code] : choicesOffered(doubt);
}
