// Which files a run is written to. It all follows from the declarations of the result tables.
import { isPresent, isUseful, tableFor, type ResultTable, type TableContext } from "../tables/declaration";
import type { SolvedRun } from "../tables/run";
import { RESULT_TABLES, type ResultTableName } from "../tables/resultTables";
import type { NamedTable } from "../tables/table";
import { CATALOGS } from "../wording/catalogs";

/** The names of all result files. Scripts rely on them. */
export const RESULT_FILES = [
  ...RESULT_TABLES.map(({ name }) => `${name}.csv` as const),
  "flows.csv",
  "suggestions.csv",
  "groups.csv",
  "invitations.csv",
  "critical.csv",
  "results.xlsx",
  "statements.zip",
  "agreement.html",
  "report.html",
  "packets.zip",
  "statements.pdf",
  "agreement.pdf",
  "report.pdf",
  "reconciliation.zip",
  "amendments.zip",
  "amendments.pdf",
] as const;

/** CSV has the columns' ids as headers, so only the workbook needs to give `words`. */
type FileOptions = Partial<Pick<TableContext, "words" | "cycles" | "carrying">>;

export function fileTable(
  declaration: ResultTable,
  run: SolvedRun,
  { words = CATALOGS.en, ...more }: FileOptions = {},
): NamedTable {
  return { ...tableFor(declaration, { run, medium: "file", words, ...more }), name: declaration.name };
}

/** The tables that describe a plan, and are always written. */
export function planTables(run: SolvedRun, options?: FileOptions): NamedTable[] {
  return RESULT_TABLES.filter((table) => !table.onRequest && isPresent(table, run)).map((declaration) =>
    fileTable(declaration, run, options),
  );
}

/** The tables that the page offers to download. */
export function offeredTables(run: SolvedRun): ResultTableName[] {
  return RESULT_TABLES.filter((declaration) => isUseful(declaration, run)).map(({ name }) => name);
}
