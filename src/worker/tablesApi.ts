import { shownUnder } from "../analysis/groups/groupFilter";
import type { OnWritten } from "../base/chunks";
import { csvFile, type CsvFormName } from "../export/csv";
import { byParties } from "../tables/byParties";
import type { Table } from "../tables/table";
import type { Language } from "../wording/translator";
import { writeInSlices, type DownloadSlot } from "./downloads";
import { REVIEW_TABLES } from "./review/reviewTables";
import type { Session } from "./session";
import type { FilteredTable } from "./table/matchRows";
import { pageOf, shownTable, type ScreenTable } from "./table/page";
import { PLAN_TABLES } from "./table/planTables";
import type { PageCell, TablePage, TableQuery } from "./table/query";
import { RecentQueries, type MatchedRows } from "./table/recentQueries";
import { itemsOf, NO_ITEM, subjectOf } from "./table/selectable";
import { widestCells } from "./table/widestCells";

const TABLES = { ...PLAN_TABLES, ...REVIEW_TABLES };

export type TableName = keyof typeof TABLES;

export interface TableRequest {
  readonly name: TableName;
  readonly language: Language;
  readonly query: TableQuery;
}

/** Searches, sorts and pages every table, so that the page never holds more than it shows. */
export class TablesApi {
  private readonly queries = new RecentQueries();
  /** Of the table that was last shown. */
  private widest = { key: "", cells: [] as PageCell[][] };

  constructor(
    private readonly session: Session,
    private readonly downloads: DownloadSlot,
  ) {}

  page(request: TableRequest, start: number, size: number): TablePage {
    const { table, matched } = this.match(request);
    const page = pageOf(table, matched, this.widestCellsOf(table, request), start, size);
    if (!subjectOf(request.name)) return page;
    const itemAt = itemsOf(request.name, this.session.run);
    return { ...page, rows: page.rows.map((row) => ({ ...row, item: itemAt(row.row) })) };
  }

  /** For each row that matches, as the table is shown: what it is selected as, or `NO_ITEM`. */
  items(request: TableRequest): Int32Array {
    const itemAt = itemsOf(request.name, this.session.run);
    return this.match(request).matched.rows.map((row) => itemAt(row) ?? NO_ITEM);
  }

  private widestCellsOf({ columns, rowCount }: Table, { name, language }: TableRequest): PageCell[][] {
    const key = `${this.session.version} ${name} ${rowCount} ${language}`;
    if (this.widest.key !== key)
      this.widest = { key, cells: columns.map((column) => widestCells(column, rowCount)) };
    return this.widest.cells;
  }

  /** The row that is `step` rows from `row` as the table is shown, and its position. Null past either end. */
  neighbour(request: TableRequest, row: number, step: number): { row: number; place: number } | null {
    const { rows } = this.match(request).matched;
    const place = rows.indexOf(row) + step;
    return place >= 0 && place < rows.length ? { row: rows[place], place } : null;
  }

  /** The enterprises in the first column, in all the rows that match. */
  enterprises(request: TableRequest): number[] {
    const { table, matched } = this.match(request);
    const [first] = table.columns;
    return first.type === "enterprise" ? Array.from(matched.rows, (row) => first.at(row)) : [];
  }

  /** Null if it was stopped, or if another run has replaced this one. */
  async download(request: TableRequest, form: CsvFormName, onWritten: OnWritten): Promise<File | null> {
    const { table, matched } = this.match(request);
    const shown = { ...shownTable(table, matched), name: `${request.name}-table` };
    return writeInSlices((onMade) => csvFile(shown, form, onMade), this.downloads.begin(onWritten));
  }

  private filtered({ name, language, query: { groups, enterprise } }: TableRequest): FilteredTable {
    const make: ScreenTable = TABLES[name];
    // An invitation list holds only as a whole.
    const follows = name in PLAN_TABLES && name !== "invitations";
    if (!groups || enterprise !== null || !follows) return make(this.session, language);
    const shown = shownUnder(this.session.shown.run.loaded.ledger, groups);
    const table = make(this.session, language, shown);
    return { ...table, keeps: table.shownBy?.(shown) ?? byParties(table, shown) };
  }

  private narrowed(request: TableRequest): FilteredTable {
    const table = this.filtered(request);
    if (!request.query.items) return table;
    const [items, itemAt] = [new Set(request.query.items), itemsOf(request.name, this.session.run)];
    return { ...table, keeps: (row) => items.has(itemAt(row) ?? NO_ITEM) && (table.keeps?.(row) ?? true) };
  }

  private match(request: TableRequest): { table: Table; matched: MatchedRows } {
    const { name, language, query } = request;
    const table = this.narrowed(request);
    const version = `${this.session.version} ${name} ${table.rowCount}`;
    return { table, matched: this.queries.of(version, table, query, language) };
  }
}
