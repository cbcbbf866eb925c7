import type { Answers, Mapping, TableAnswers } from "../answers";
import { type Cell, filledWidth, isFilled, type Grid, type HeadRow, type Source } from "../grid";
import type { Question } from "../messages";
import { missingFields } from "../fields";
import { isFigure } from "../values/numberParser";
import { asRates } from "./rateHeaders";
import { ratesInRows } from "./ratesAcross";
import { type Level, levelsOfColumn } from "./reportLevels";
import { headerAt } from "./stackedHeader";
import { headerSignature } from "./headers";
import { asDirectory } from "./directory";
import { isMatrix } from "./matrixShape";
import { meaningsIn } from "./meanings";
import { COMPLETE, recognise, unfoundFields, type Recognition } from "./recognise";
import { isOfTrade, withTradeMeanings } from "./tradeHeaders";
import { NO_TITLE, type Title, titleOf } from "./title";

/** Where a table's header is, and what its columns hold. */
export interface TableLayout extends Recognition {
  readonly grid: Grid;
  /** 0 when there is no header. */
  readonly headerLine: number;
  /** A header may take several lines. */
  readonly lastHeaderLine: number;
  /** Lines above this one are titles. */
  readonly firstLine: number;
  readonly headers: readonly string[];
  /** Those that the header of the counterparty's column names. */
  readonly levels: readonly Level[];
  readonly title: Title;
  /** What the user has said of its columns, now or for an earlier table with these headers. */
  readonly mapping: Mapping;
  readonly remembered: boolean;
  /** It is a table of goods that gives quantities, and not amounts of money. */
  readonly isInQuantities?: true;
  /** A table of goods is read in money, though this header suggests quantities. */
  readonly unclearHeader?: string;
}

/** Mappings made earlier, by `headerSignature`. */
type Remembered = Partial<Answers["remembered"]>;

/** How far down a header is looked for. */
const TITLE_ROWS = 60;

/** Tries each separator, since a title or a name can hold more of the wrong one than the table has of its own. */
export function findLayout(source: Source, answers: TableAnswers, known: Remembered): TableLayout {
  const turned = (answers.kind ?? "rates") === "rates" && source.grids.map(ratesInRows).find(Boolean);
  if (turned) return layoutOf(turned, answers, known);
  const found = new Map<Grid, TableLayout>();
  let mostFields = 0;
  // Searching for a header is slow, and a separator that leaves fewer cells than another has fields cannot win.
  for (const grid of source.grids.slice().sort((a, b) => widthOf(b) - widthOf(a))) {
    if (widthOf(grid) < mostFields) break;
    const layout = layoutOf(grid, answers, known);
    found.set(grid, layout);
    if (layout.complete) mostFields = Math.max(mostFields, layout.score - COMPLETE);
  }
  const layouts = source.grids.flatMap((grid) => found.get(grid) ?? []);
  const merit = (layout: TableLayout): number =>
    (layout.complete ? layout.score * 1e4 : 0) + regularity(layout.grid);
  // A tie goes against the comma, which is first, and the likeliest to be there by chance.
  return layouts.reduce((best, layout) => (merit(layout) >= merit(best) ? layout : best));
}

function widthOf({ head }: Grid): number {
  return Math.max(0, ...head.map(({ cells }) => cells.length));
}

export function layoutQuestion(table: string, layout: TableLayout, answers: TableAnswers): Question | null {
  const { kind, columns, rivals, headers, firstLine: line } = layout;
  if (layout.complete)
    return (
      rivals && {
        code: "rivalColumns",
        table,
        line,
        field: rivals.field,
        headers: rivals.columns.map((i) => headers[i]),
      }
    );
  if (layout.headerLine === 0 && !answers.columns) return { code: "noHeader", table };
  const missing = [...new Set([...missingFields(kind, columns), ...unfoundFields(kind, layout, answers)])];
  return { code: "columns", table, line, kind, missing, headers: [...headers] };
}

function layoutOf(grid: Grid, answers: TableAnswers, known: Remembered): TableLayout {
  const rows = grid.head.filter(({ cells, broken }) => !broken && filledWidth(cells) > 0);
  const { headerLine, kind, columns } = answers;
  const candidates =
    headerLine === undefined ? rows.slice(0, TITLE_ROWS) : rows.filter((row) => row.line === headerLine);
  if (candidates.length === 0) return withoutHeader(grid, 1, answers);

  const named = bestHeader(grid, candidates, answers, known);
  if (kind === "matrix" || !(named?.layout.complete || kind || columns)) {
    const corner = candidates.slice(0, 20).find((row) => isMatrix(row, rows.slice(rows.indexOf(row) + 1)));
    if (corner) return underHeader(grid, corner, { kind: "matrix" }, {});
  }
  // With nothing said of the columns, the search has found just this layout.
  if (named && !kind && !columns && !answers.referenceColumns) return named.layout;
  const header = named?.row ?? firstFullRow(candidates);
  const isData = !named && headerLine === undefined && kind !== "matrix" && header.cells.some(isFigure);
  return isData ? withoutHeader(grid, header.line, answers) : underHeader(grid, header, answers, known);
}

/** The first row that names all that a table needs, or else the one that names most. */
function bestHeader(
  grid: Grid,
  rows: readonly HeadRow[],
  answers: TableAnswers,
  known: Remembered,
): { row: HeadRow; layout: TableLayout } | null {
  if (answers.kind === "matrix") return null;
  // Column numbers fit any row alike, so they cannot tell which is the header.
  const byHeader = Object.entries(answers.columns ?? {}).filter(([, column]) => typeof column === "string");
  const mapping = {
    kind: answers.kind,
    columns: byHeader.length > 0 ? Object.fromEntries(byHeader) : undefined,
  };
  const oneColumn = usualLength(rows.map(({ cells }) => filledWidth(cells))) === 1;
  let best = null;
  for (const row of rows.filter(({ cells }) => oneColumn || cells.filter(isFilled).length > 1)) {
    const layout = underHeader(grid, row, mapping, known);
    if (layout.complete && layout.kind !== "enterprises") return { row, layout };
    if (layout.score > (best?.layout.score ?? 1)) best = { row, layout };
  }
  return best;
}

/** Titles fill fewer cells than the rows of a table do. */
function firstFullRow(rows: readonly HeadRow[]): HeadRow {
  const counts = rows.map(({ cells }) => cells.filter(isFilled).length);
  const enough = Math.min(3, usualLength(counts));
  return rows[counts.findIndex((count) => count >= enough)];
}

function underHeader(grid: Grid, row: HeadRow, mapping: Mapping, known: Remembered): TableLayout {
  const header = headerAt(row, grid);
  const title = titleOf(grid.head.filter(({ line }) => line < row.line));
  const remembered = mapping.kind || mapping.columns ? undefined : known[headerSignature(header.headers)];
  const said = remembered
    ? { ...remembered, referenceColumns: mapping.referenceColumns ?? remembered.referenceColumns }
    : mapping;
  const fitOf = (headers: string[]): Recognition => {
    const meanings = meaningsIn({ ...header, headers }, grid, title);
    const fit = recognise(headers, said, meanings);
    const mayBeOfTrade = isOfTrade(fit.kind) || (!said.kind && (!fit.complete || fit.kind === "enterprises"));
    const traded =
      mayBeOfTrade && withTradeMeanings({ ...header, headers }, grid, meanings, isOfTrade(said.kind));
    const trade = traded ? recognise(headers, said, traded) : null;
    if (trade && isOfTrade(trade.kind) && trade.complete) return trade;
    const mayBeRates = said.kind ? said.kind === "rates" : !fit.complete || fit.kind === "enterprises";
    const quoted = mayBeRates ? asRates({ ...header, headers }, grid, meanings, !!said.kind) : null;
    const rates = quoted && recognise(headers, { ...said, kind: "rates" }, quoted);
    if (rates && (rates.complete || said.kind)) return rates;
    if (trade && isOfTrade(trade.kind) && !fit.complete) return trade;
    const listed = fit.complete || said.kind ? null : asDirectory({ ...header, headers }, grid, meanings);
    return listed ? recognise(headers, { ...said, kind: "enterprises" }, listed) : fit;
  };
  const captioned = fitOf(header.headers);
  const headers = captioned.complete ? header.headers : withChosenColumns(header.headers, grid, said);
  const fit = headers.length > header.headers.length ? fitOf(headers) : captioned;
  const { counterparty } = fit.columns;
  const body = grid.head.filter(({ line }) => line > header.lastLine);
  const levels =
    counterparty === undefined
      ? []
      : levelsOfColumn(
          headers[counterparty],
          body.map(({ cells }) => cells[counterparty]),
        );
  const lines = { headerLine: row.line, lastHeaderLine: header.lastLine, firstLine: row.line };
  return { grid, headers, levels, title, mapping: said, remembered: !!remembered, ...lines, ...fit };
}

/** The user may choose by its number a column past the last caption. */
function withChosenColumns(headers: string[], { head }: Grid, { columns = {} }: Mapping): string[] {
  const exists = (column: number): boolean => head.some(({ cells }) => isFilled(cells[column - 1]));
  const chosen = Object.values(columns)
    .filter((column) => typeof column === "number")
    .filter(exists);
  return Array.from({ length: Math.max(headers.length, ...chosen) }, (_, column) => headers.at(column) ?? "");
}

function withoutHeader(grid: Grid, firstLine: number, mapping: Mapping): TableLayout {
  const width = usualLength(grid.head.map(({ cells }) => cells.length).filter((length) => length > 1));
  const filled = Math.max(0, ...grid.head.map(({ cells }) => filledWidth(cells)));
  const headers = new Array<string>(Math.min(width || 1, filled)).fill("");
  const fit = recognise(headers, mapping);
  return {
    ...fit,
    complete: fit.complete && fit.kind !== "matrix",
    grid,
    headerLine: 0,
    lastHeaderLine: 0,
    firstLine,
    headers,
    levels: [],
    title: NO_TITLE,
    mapping,
    remembered: false,
  };
}

/** The commonest of some lengths; of two as common, the longer. */
export function usualLength(lengths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || b - a).at(0)?.[0] ?? 0;
}

/** High when many rows have one and the same count of cells. */
function regularity({ head }: Grid): number {
  const lengths = head.map(({ cells }) => cells.length).filter((length) => length > 1);
  const usual = usualLength(lengths);
  return lengths.filter((length) => length === usual).length * Math.min(usual, 3);
}

/** The cells of the rows under the header, as far as the head of the grid goes. */
export function firstRowsOf({ grid, firstLine, lastHeaderLine }: TableLayout): (readonly Cell[])[] {
  return grid.head.filter(({ line }) => line >= firstLine && line > lastHeaderLine).map(({ cells }) => cells);
}
