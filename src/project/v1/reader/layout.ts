// Which separator a table has, where its header is, and what its columns hold.
import type { Answers, TableAnswers } from "./answers";
import { cellText, filledWidth, isFigure, isFilled, nameKey, type Grid, type Line } from "./cells";
import { headerSignature, meaningsOf, recognise, type Mapping, type Recognition } from "./headers";

/** Where a table's header is, and what its columns hold. */
export interface Layout extends Recognition {
  readonly grid: Grid;
  /** 0 when there is no header. */
  readonly headerLine: number;
  /** A header may take two lines. */
  readonly lastHeaderLine: number;
  /** Lines above this one are titles. */
  readonly firstLine: number;
  readonly headers: readonly string[];
}

type Remembered = Answers["remembered"];

/** How far down a header is looked for. */
const TITLE_ROWS = 60;

/** Tries each separator, since a title or a name can hold more of the wrong one than the table has of its own. */
export function findLayout(grids: readonly Grid[], answers: TableAnswers, remembered: Remembered): Layout {
  const layouts = grids.map((grid) => layoutOf(grid, answers, remembered));
  const merit = (layout: Layout): number =>
    (layout.complete ? layout.score * 1e4 : 0) + regularity(layout.grid);
  // A tie goes against the comma, which is first, and the likeliest to be there by chance.
  return layouts.reduce((best, layout) => (merit(layout) >= merit(best) ? layout : best));
}

function layoutOf(grid: Grid, answers: TableAnswers, remembered: Remembered): Layout {
  const rows = grid.head.filter(({ cells, broken }) => !broken && filledWidth(cells) > 0);
  const { headerLine, kind, columns } = answers;
  const candidates =
    headerLine === undefined ? rows.slice(0, TITLE_ROWS) : rows.filter((row) => row.line === headerLine);
  if (candidates.length === 0) return withoutHeader(grid, 1, answers);

  const named = bestHeader(grid, candidates, answers, remembered);
  if (kind === "matrix" || !(named?.layout.complete || kind || columns)) {
    const corner = candidates.slice(0, 20).find((row) => isMatrix(row, rows.slice(rows.indexOf(row) + 1)));
    if (corner) return underHeader(grid, corner, { kind: "matrix" }, {});
  }
  const header = named?.row ?? firstFullRow(candidates);
  const isData = !named && headerLine === undefined && kind !== "matrix" && header.cells.some(isFigure);
  return isData ? withoutHeader(grid, header.line, answers) : underHeader(grid, header, answers, remembered);
}

/** The first row that names all that a table needs, or else the one that names most. */
function bestHeader(
  grid: Grid,
  rows: readonly Line[],
  answers: TableAnswers,
  remembered: Remembered,
): { row: Line; layout: Layout } | null {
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
    const layout = underHeader(grid, row, mapping, remembered);
    if (layout.complete && layout.kind !== "enterprises") return { row, layout };
    if (layout.score > (best?.layout.score ?? 1)) best = { row, layout };
  }
  return best;
}

/** Titles fill fewer cells than the rows of a table do. */
function firstFullRow(rows: readonly Line[]): Line {
  const counts = rows.map(({ cells }) => cells.filter(isFilled).length);
  const enough = Math.min(3, usualLength(counts));
  return rows[counts.findIndex((count) => count >= enough)];
}

function underHeader(grid: Grid, { cells, line }: Line, mapping: Mapping, remembered: Remembered): Layout {
  const layoutWith = (headers: string[], lastHeaderLine: number): Layout => {
    const known = mapping.kind || mapping.columns ? undefined : remembered[headerSignature(headers)];
    const lines = { headerLine: line, lastHeaderLine, firstLine: line };
    return { ...recognise(headers, known ?? mapping), ...lines, grid, headers };
  };
  const headers = cells.slice(0, filledWidth(cells)).map(cellText);
  const below = grid.head.find((row) => row.line > line);
  const joined = below && joinHeaders(headers, below);
  return joined ? layoutWith(joined, below.line) : layoutWith(headers, line);
}

/**
 * Reports put "Debtor" in a merged cell over "Name" and "Tax id", or a row of units under the header. Returns the
 * headers of both rows joined, when they make more sense than either row alone.
 */
function joinHeaders(upper: readonly string[], below: Line): string[] | null {
  const lower = below.cells.slice(0, filledWidth(below.cells)).map(cellText);
  if (below.broken || lower.length === 0 || lower.some(isFigure)) return null;
  let merged = "";
  const joined = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top = "", bottom = ""] = [upper.at(column), lower.at(column)];
    merged = top || (bottom && merged);
    return `${merged} ${bottom}`.trim();
  });
  const [together, ...alone] = [joined, upper, lower].map((headers) => recognise(headers, {}));
  return together.complete && together.score >= alone[0].score && together.score > alone[1].score
    ? joined
    : null;
}

function withoutHeader(grid: Grid, firstLine: number, mapping: Mapping): Layout {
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

/** The column that names the rows of a matrix: the first that holds anything. */
export function labelColumn(rows: readonly Line[]): number {
  const firsts = rows.map(({ cells }) => cells.findIndex(isFilled)).filter((column) => column >= 0);
  return firsts.length > 0 ? Math.min(...firsts) : 0;
}

/** Whether the rows below a header bear the names of its columns, and hold numbers. */
function isMatrix(header: Line, below: readonly Line[]): boolean {
  const rows = below.filter(({ cells }) => filledWidth(cells) > 0);
  const labels = labelColumn(rows);
  if (isFigure(header.cells[labels])) return false;
  const keyOf = (row: Line, column: number): string => nameKey(cellText(row.cells[column]));
  const names = new Set(header.cells.map((_, column) => (column > labels ? keyOf(header, column) : "")));
  names.delete("");
  const rowNames = new Set(rows.map((row) => keyOf(row, labels)));
  const named = [...rowNames].filter((name) => names.has(name)).length;
  if (named < 2 || named * 2 < rowNames.size) return false;
  const body = rows
    .slice(0, 20)
    .flatMap(({ cells }) => cells.slice(labels + 1).filter((cell) => cellText(cell).length > 1));
  return body.filter(isFigure).length * 2 >= body.length;
}

/** A corner such as "creditor \ debtor" turns the matrix round. */
export function rowsAreCreditors(corner: string): boolean {
  return meaningsOf(corner.split(/[\\/|]/)[0]).some(({ field }) => field === "creditor");
}
