import type { Unit } from "../ledger/money";
import type { Encoding } from "./answers";
import type { AtLine, InTable, Problem } from "./problems";
import { REGISTER_WARNINGS, type RegisterNotice } from "./registerNotices";
import { fateOf, type RowNote, type RowReason } from "./rowNotes";
import type { Field, TableKind } from "./fields";

/** Something that was guessed, merged, rounded or set aside. Amounts are exact decimal text. */
export type Notice =
  | ({ code: "rows"; reason: RowReason; count: number; value: string } & AtLine)
  /** With `isSuspected`, the line may be no total at all: `stated` is its amount, and `summed` adds all at stake. */
  | ({ code: "totalsDiffer"; stated: string; summed: string; isSuspected?: true } & AtLine)
  | ({
      code: "structure";
      /** Rows set aside as headings, subtotals and parts of a row above. */
      count: number;
      levels: number;
      /** Whether it states totals, and all agree with the rows that were taken. */
      proved: boolean;
    } & InTable)
  | ({
      code: "paidLeftOut";
      count: number;
      amount: string;
      header: string;
      value: string;
      unit?: Unit;
    } & AtLine)
  | ({
      code: "paidDeducted" | "overpaid" | "postingsNetted" | "revisedLeftOut" | "vatOnAdvances";
      count: number;
      amount: string;
      header: string;
    } & AtLine)
  | ({ code: "homeCurrencyAssumed"; currency: string } & AtLine)
  | ({ code: "homeCurrencyUnnamed" } & AtLine)
  | ({ code: "currencyAmountRead"; header: string } & InTable)
  | ({ code: "ownerFromTitle"; owner: string } & InTable)
  | ({ code: "encodingGuessed"; encoding: Encoding } & InTable)
  | ({ code: "pointAssumed" | "groupsAssumed" | "garbled"; value: string } & AtLine)
  /** `header` is the currency. */
  | ({ code: "currencyGuessed"; header: string } & InTable)
  | ({ code: "currencyAssumed"; currency: string } & InTable)
  | ({
      code: "columnsCarried" | "attributesKept" | "columnsIgnored";
      headers: string[];
    } & InTable)
  | ({ code: "scaledUnit" | "scalesDiffer" | "amountGuessed" | "turnoversRead"; header: string } & InTable)
  | ({ code: "priceWithoutVat" | "minimumAsLot"; header: string } & InTable)
  | ({ code: "sameFile"; other: string } & InTable)
  | ({ code: "matrixOfDebtors" | "matrixOfCreditors" | "mappingRemembered" } & InTable)
  | ({ code: "leftOut" | "hiddenSheet" | "noTable" | "badFileSkipped" } & InTable)
  | ({ code: "quotedInAssumed"; currency: string } & InTable)
  | { code: "wholeUnits" }
  | { code: "fewerDecimals"; decimals: number }
  | RegisterNotice;

/** Something that only the user can settle. `Answers` holds the reply. */
export type Question =
  | ({ code: "columns"; kind: TableKind; missing: Field[]; headers: string[] } & AtLine)
  | ({ code: "rivalColumns"; field: Field; headers: string[] } & AtLine)
  | ({ code: "noHeader" | "unknownEncoding" } & InTable)
  /** That line is not in `encoding`, which the file was read in. */
  | ({ code: "mixedEncodings"; encoding: Encoding } & AtLine)
  /** One file among several cannot be read. The others can go on without it. */
  | ({ code: "badFile"; problem: Problem } & InTable)
  /** `suggested` is the name that the title seems to give, or empty. */
  | ({ code: "owner"; suggested: string } & InTable)
  | ({ code: "decimal"; value: string } & AtLine)
  | ({ code: "mixedDecimals"; value: string; otherLine: number; other: string } & AtLine)
  /** `isMixed` when its rows show both orders of day and month, and not just neither. */
  | ({ code: "dateOrder"; header: string; value: string; isMixed: boolean } & AtLine)
  | ({ code: "negative"; count: number; value: string } & AtLine)
  /** `digest` stands for all of these rows, so that an answer can name them. */
  | ({ code: "badRows"; count: number; first: RowNote[]; digest: string } & InTable)
  /** That line leaves its currency blank, where others name these. */
  | ({ code: "homeCurrency"; currencies: string[] } & AtLine)
  /** Nothing tells what a table of exchange rates is quoted in. It does not list these. */
  | ({ code: "quotedIn"; currencies: string[] } & InTable)
  | { code: "currency"; currencies: string[] };

const NEED_ATTENTION: Notice["code"][] = [
  "totalsDiffer",
  "scalesDiffer",
  "amountGuessed",
  "turnoversRead",
  "currencyAssumed",
  "currencyGuessed",
  "homeCurrencyAssumed",
  "homeCurrencyUnnamed",
  "priceWithoutVat",
  "minimumAsLot",
  "overpaid",
  "garbled",
  "sameFile",
  "hiddenSheet",
  "badFileSkipped",
  ...REGISTER_WARNINGS,
];

/** Whether a notice may point to a mistake in the files, rather than just tell how they were read. */
export function needsAttention(notice: Notice): boolean {
  if (notice.code !== "rows") return NEED_ATTENTION.includes(notice.code);
  return fateOf(notice.reason) === "rejected" || ["totalsLookalike", "unclearVat"].includes(notice.reason);
}
