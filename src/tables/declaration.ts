/*
 * A result table is declared once, with all its columns. Each column names its header in each medium where it
 * appears. `tableFor` turns the declaration into the plain `Table` of one medium, which a renderer then writes.
 */
import type { CycleList } from "../analysis/cycles/cycleList";
import type { Model } from "../models/model";
import type { CATALOGS } from "../wording/catalogs";
import type { Language } from "../wording/translator";
import type { SolvedRun } from "./run";
import type { ByRow, ColumnCells, Column, Table } from "./table";

export type Catalog = (typeof CATALOGS)[Language];

/** A `file` is CSV or a sheet of the workbook. A `document` is a statement or the agreement. */
export type Medium = "screen" | "file" | "document";

/** The texts of each medium's headers, by id. */
const HEADERS = {
  screen: ({ page }: Catalog) => page.columns,
  file: ({ documents }: Catalog) => documents.workbook.columns,
  document: ({ documents }: Catalog) => ({ ...documents.columns, ...documents.figures }),
} satisfies Record<Medium, unknown>;

export type HeaderId<In extends Medium> = keyof ReturnType<(typeof HEADERS)[In]>;

/** A header that is not among its medium's texts, such as one from the user's file. */
export type OwnHeader = Pick<Column, "id" | "header">;

/** Where a column appears, and under which header. It is left out where this is missing or false. */
export type Placement = { readonly [In in Medium]?: HeaderId<In> | OwnHeader | false };

export type PlacedColumn = ColumnCells & Placement;

export interface TableContext {
  readonly run: SolvedRun;
  readonly medium: Medium;
  readonly words: Catalog;
  /** Only for the tables of cycles, since these take long to find. */
  readonly cycles?: CycleList;
  /** Only for the debts that remain. */
  readonly carrying?: Carrying;
}

/** How debts are carried into the next round. */
export interface Carrying {
  /** The name under which loans become debts. Without one they are not carried. */
  readonly lender?: string;
  /** Goes before an id that is only a row's number, so that it means the same in later rounds. */
  readonly idPrefix?: string;
}

export interface TableContents extends Omit<Table, "columns" | "filters"> {
  /** Scripts rely on the order of a file's columns, so a new one goes last. */
  readonly columns: readonly PlacedColumn[];
  readonly filters?: Partial<Record<keyof Catalog["page"]["filters"], ByRow<boolean> | false>>;
}

export interface TableDeclaration {
  /** Runs for every page that the screen asks for, so anything costly belongs in `perRun`. */
  readonly contents: (context: TableContext) => TableContents;
}

/** A table that is also written as a file. */
export interface ResultTable<Name extends string = string> extends TableDeclaration {
  /** The file's name, without the extension. */
  readonly name: Name;
  /** Whether a model has the table. Without this, every model does. */
  readonly models?: (model: Model) => boolean;
  /** Narrows `models` to the runs that have anything to put in it. */
  readonly hasRows?: (run: SolvedRun) => boolean;
  /**
   * Narrows `models` to those where people need it. The others write it too: certified plans state it, and a folder of
   * results is known by it, so that its deliveries are not read as debts.
   */
  readonly usefulIn?: (model: Model) => boolean;
  /** It is written only when asked for, and a certified plan does not state it. */
  readonly onRequest?: boolean;
}

export function isPresent({ models, hasRows }: ResultTable, run: SolvedRun): boolean {
  return (models?.(run.outcome.model) ?? true) && (hasRows?.(run) ?? true);
}

/** Whether the table's file is worth offering to a person. */
export function isUseful(table: ResultTable, run: SolvedRun): boolean {
  return isPresent(table, run) && (table.usefulIn?.(run.outcome.model) ?? true);
}

export function tableFor({ contents }: TableDeclaration, context: TableContext): Table {
  return tableIn(context.medium, context.words, contents(context));
}

export function tableIn(
  medium: Medium,
  words: Catalog,
  { columns, filters = {}, ...rest }: TableContents,
): Table {
  const headers: Record<string, string> = HEADERS[medium](words);
  const labels: Record<string, string> = words.page.filters;
  return {
    ...rest,
    columns: columns.flatMap((column) => {
      const place = column[medium];
      if (!place) return [];
      const head = typeof place === "string" ? { id: place, header: headers[place] } : place;
      return { ...cellsFor(column, medium), ...head };
    }),
    filters: Object.entries(filters).flatMap(([id, keeps]) =>
      keeps ? { id, label: labels[id], keeps } : [],
    ),
  };
}

function cellsFor(cells: ColumnCells, medium: Medium): ColumnCells {
  if (medium === "file" && "labels" in cells && cells.labelsInFiles)
    return { ...cells, labels: cells.labelsInFiles };
  if (medium === "screen" && cells.type === "amount" && cells.hidesZero)
    return { ...cells, at: (row) => cells.at(row) || NaN };
  return cells;
}

/** A header that is the same for programs and in every language. */
export function verbatim(header: string): OwnHeader {
  return { id: header, header };
}

/** The headers that these columns have in a CSV file. */
export function fileHeaders(columns: readonly PlacedColumn[]): string[] {
  return columns.flatMap(({ file }) => (typeof file === "object" ? file.id : file || []));
}
