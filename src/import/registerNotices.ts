import type { Unit } from "../ledger/money";
import type { Repeats } from "./roundDoubts";

/** What is worth saying about the tables taken together. Amounts are exact decimal text. */
export type RegisterNotice =
  | ({
      code:
        | "countedOnce"
        | "repeatsSkipped"
        | "carriedReplaced"
        | "carriedEnded"
        | "omittedLeftOut"
        | "missingLeftOut"
        | "inOneCurrency"
        | "superseded";
    } & Repeats)
  | {
      code: "repeatedIds" | "unmatchedNames" | "unmatchedPlaces" | "unmatchedGoods";
      count: number;
      value: string;
    }
  | {
      code: "spellings" | "possibleDuplicates" | "merged" | "wrongTaxIds" | "similarGoods" | "mergedGoods";
      count: number;
      value: string;
      other: string;
    }
  | { code: "documentsDiffer" | "correctionsUnused" | "attributesReplaced"; count: number; value: string }
  | { code: "corrected"; count: number }
  | { code: "ownNeed"; count: number; value: string; good: string }
  | {
      code: "booksDiffer" | "sourcesDiffer" | "unconfirmed" | "netted";
      count: number;
      amount: string;
      unit?: Unit;
    };

/** Those that may point to a mistake in the files. */
export const REGISTER_WARNINGS: readonly RegisterNotice["code"][] = [
  "repeatedIds",
  "unmatchedNames",
  "unmatchedPlaces",
  "unmatchedGoods",
  "possibleDuplicates",
  "similarGoods",
  "booksDiffer",
  "sourcesDiffer",
  "unconfirmed",
  "documentsDiffer",
  "attributesReplaced",
  "wrongTaxIds",
  "correctionsUnused",
];
