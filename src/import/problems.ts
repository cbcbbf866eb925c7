import { FileError } from "../base/bytes";

export interface InTable {
  readonly table: string;
}

export interface AtLine extends InTable {
  readonly line: number;
}

export interface OtherLine {
  readonly otherTable: string;
  readonly otherLine: number;
}

export interface MeasureClash extends AtLine, OtherLine {
  readonly good: string;
  readonly measure: string;
  readonly otherMeasure: string;
}

export type ForeignFormat = "workbook" | "document" | "pdf" | "archive" | "markup" | "binary";

/** Why the files cannot be used, whatever the user answers. */
export type Problem =
  | ({ code: "foreignFormat"; format: ForeignFormat } & InTable)
  | ({ code: "unreadable" | "empty" | "damagedWorkbook" | "resultsWorkbook" | "networkNotAlone" } & InTable)
  | ({ code: "resultsInside"; value: string } & InTable)
  | ({ code: "emptyArchive" | "lockedMember" | "damagedMember" } & InTable)
  | ({ code: "archiveTooLarge" | "archiveTooDeep" | "tooManyFiles"; limit: number } & InTable)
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
  | ({ code: "twoRates"; currency: string } & AtLine & OtherLine)
  | ({ code: "ratesDisagree"; currency: string } & AtLine)
  | ({ code: "moneyAndQuantities" | "freightWithoutQuantities" } & AtLine & OtherLine)
  | ({ code: "twoMeasures"; otherGood: string } & MeasureClash)
  | ({ code: "freightForOtherMeasure" } & MeasureClash)
  | { code: "totalTooLarge" | "quantitiesTooLarge"; limit: string }
  | { code: "currencyAbsent"; currency: string; currencies: string[] }
  | { code: "nothingToRead" };

/** Carries a problem from the stage that meets it out to `readFiles`. */
export class ReadError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/** Null for an error that is no fault of the files. */
export function problemIn(error: unknown): Problem | null {
  if (error instanceof ReadError) return error.problem;
  if (!(error instanceof FileError)) return null;
  return { code: error.fault === "damaged" ? "damagedWorkbook" : "unreadable", table: error.file };
}
