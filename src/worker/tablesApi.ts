import type { OnShare } from "../export/chunks";
import { csvFile } from "../export/csv";
import type { Language } from "../wording/translator";
import { writeInSlices, type Downloads } from "./downloads";
import { EXPLORE_TABLES } from "./explore/exploreTables";
import { PLAN_TABLES } from "./plan/planTables";
import { REVIEW_TABLES } from "./review/reviewTables";
import type { Session } from "./session";
import { pageCell } from "./table/cells";
import type { TablePage, TableQuery } from "./table/query";
import { Selections, type Selection } from "./table/selections";
import { shownTable } from "./table/shownTable";
import type { TableDefinition, TableSource } from "./table/source";
import { translatorFor } from "./translators";

const TABLES = { ...PLAN_TABLES, ...EXPLORE_TABLES, ...REVIEW_TABLES };

export type TableName = keyof typeof TABLES;

export interface TableRequest {
  readonly name: TableName;
  readonly language: Language;
  readonly query: TableQuery;
}

/** Searches, sorts and pages every table, so that the page never holds more than it shows. */
export class TablesApi {
  private readonly selections = new Selections();

  constructor(
    private readonly session: Session,
    private readonly downloads: Downloads,
  ) {}

  page(request: TableRequest, wantedPage: number, pageSize: number): TablePage {
    const { source, rows, totals } = this.select(request);
    const pageIndex = Math.max(0, Math.min(wantedPage, Math.ceil(rows.length / pageSize) - 1));
    return {
      columns: source.columns.map((column, i) => ({
        id: column.id,
        header: column.header,
        type: column.type,
        tone: ("tone" in column && column.tone) || null,
        signed: "signed" in column && column.signed === true,
        total: totals[i],
      })),
      filters: source.filters?.map(({ id, label }) => ({ id, label })) ?? [],
      rows: Array.from(rows.subarray(pageIndex * pageSize, (pageIndex + 1) * pageSize), (row) => ({
        row,
        cells: source.columns.map((column) => pageCell(column, row)),
      })),
      pageIndex,
      matchCount: rows.length,
      rowCount: source.rowCount,
    };
  }

  /** The row that stands `step` places from `row` as the table is shown, and its place. Null past either end. */
  neighbour(request: TableRequest, row: number, step: number): { row: number; place: number } | null {
    const { rows } = this.select(request);
    const place = rows.indexOf(row) + step;
    return place >= 0 && place < rows.length ? { row: rows[place], place } : null;
  }

  /** Null if it was stopped, or if another round has taken this one's place. */
  async download(request: TableRequest, onShare: OnShare): Promise<File | null> {
    const { source, rows } = this.select(request);
    const table = shownTable(`${request.name}-table`, source, rows);
    return writeInSlices((onMade) => csvFile(table, request.language, onMade), this.downloads.begin(onShare));
  }

  private select(request: TableRequest): Selection & { source: TableSource } {
    const { name, language, query } = request;
    const define: TableDefinition = TABLES[name];
    const source = define({
      session: this.session,
      translator: translatorFor(language),
      enterprise: query.enterprise,
    });
    const table = `${String(this.session.runId)} ${name} ${source.rowCount}`;
    return { source, ...this.selections.of(table, source, query, language) };
  }
}
