import type { Encoding } from "./answers";
import { fateOf, type RowNote, type RowReason } from "./rowNotes";
import type { Field, TableKind } from "./tables";

interface InTable {
  readonly table: string;
}

interface AtLine extends InTable {
  readonly line: number;
}

/** Something that was guessed, merged, rounded or set aside. Amounts are exact decimal text. */
export type Notice =
  | ({ code: "rows"; reason: RowReason; count: number; value: string } & AtLine)
  | ({ code: "totalsDiffer"; stated: string; summed: string } & AtLine)
  | ({ code: "encodingGuessed"; encoding: Encoding } & InTable)
  | ({ code: "pointAssumed"; value: string } & AtLine)
  | ({ code: "currencyAssumed"; currency: string } & InTable)
  | ({ code: "columnsCarried" | "columnsIgnored"; headers: string[] } & InTable)
  | ({ code: "scaledUnit"; header: string } & InTable)
  | ({ code: "sameFile" | "sameDebts"; other: string } & InTable)
  | ({ code: "matrixOfDebtors" | "matrixOfCreditors" | "mappingRemembered" } & InTable)
  | ({ code: "leftOut" | "hiddenSheet" | "noTable" } & InTable)
  | { code: "wholeUnits" | "ledgersAndDebts" }
  | { code: "fewerDecimals"; decimals: number }
  | {
      code: "repeatedIds" | "unmatchedNames" | "unmatchedPlaces" | "unmatchedGoods";
      count: number;
      value: string;
    }
  | { code: "spellings" | "possibleDuplicates" | "merged"; count: number; value: string; other: string }
  | { code: "ownNeed"; count: number; value: string; good: string }
  | { code: "booksDiffer" | "unconfirmed"; count: number; amount: string };

/** Something that only the user can settle. `Answers` holds the reply. */
export type Question =
  | ({ code: "columns"; kind: TableKind; missing: Field[]; headers: string[] } & AtLine)
  | ({ code: "rivalColumns"; field: Field; headers: string[] } & AtLine)
  | ({ code: "noHeader" | "owner" } & InTable)
  | ({ code: "decimal"; value: string } & AtLine)
  | ({ code: "mixedDecimals"; value: string; otherLine: number; other: string } & AtLine)
  | ({ code: "negative"; count: number; value: string } & AtLine)
  | ({ code: "badRows"; count: number; first: RowNote[] } & InTable)
  | { code: "currency"; currencies: string[] };

export type ForeignFormat = "xls" | "pdf" | "archive" | "markup" | "binary";

/** Why the files cannot be used, whatever the user answers. */
export type Problem =
  | ({ code: "foreignFormat"; format: ForeignFormat } & InTable)
  | ({ code: "unreadable" | "empty" | "damagedWorkbook" | "resultsWorkbook" | "networkNotAlone" } & InTable)
  | ({
      code: "tooMuchText" | "tooManyRows" | "tooManyEnterprises" | "workbookTooLarge";
      limit: number;
    } & InTable)
  | ({ code: "lineTooLong" | "cellTooLong" | "tooManyColumns" | "networkTooLarge"; limit: number } & AtLine)
  | ({
      code: "secondTable" | "badNetworkLine" | "unknownNode" | "repeatedNode" | "crossedBounds";
      value: string;
    } & AtLine)
  | ({ code: "arcCount"; declared: number; found: number } & InTable)
  | ({ code: "mixedUnits"; header: string; other: string } & InTable)
  | { code: "totalTooLarge"; limit: string }
  | { code: "currencyAbsent"; currency: string; currencies: string[] }
  | { code: "nothingToRead" };

/** Carries a problem from the stage that meets it out to `readFiles`. */
export class ReadError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

const DOUBTS: Notice["code"][] = [
  "totalsDiffer",
  "currencyAssumed",
  "sameFile",
  "sameDebts",
  "repeatedIds",
  "hiddenSheet",
  "ledgersAndDebts",
  "unmatchedNames",
  "unmatchedPlaces",
  "unmatchedGoods",
  "possibleDuplicates",
  "booksDiffer",
  "unconfirmed",
];

/** Whether a notice may point to a mistake in the files, rather than just tell how they were read. */
export function isDoubt(notice: Notice): boolean {
  if (notice.code !== "rows") return DOUBTS.includes(notice.code);
  return fateOf(notice.reason) === "rejected" || notice.reason === "totalsLookalike";
}
