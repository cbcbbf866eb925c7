import { cellText, filledWidth, type Grid, type HeadRow } from "../../import/grid";
import type { Header } from "../../import/map/header";
import { recognise } from "../../import/map/recognise";
import type { ReadingRules } from "../../import/rules";
import { isFigure } from "../../import/values/numberParser";

/** In version 1 a header had one row or two. */
export function headerAt({ cells, line }: HeadRow, grid: Grid, rules: ReadingRules): Header {
  const headers = cells.slice(0, filledWidth(cells)).map(cellText);
  const below = grid.head.find((row) => row.line > line);
  const joined = below && joinHeaders(headers, below, rules);
  return joined ? { headers: joined, lastLine: below.line } : { headers, lastLine: line };
}

/** The headers of both rows joined, when they make more sense than either row alone. */
function joinHeaders(upper: readonly string[], below: HeadRow, rules: ReadingRules): string[] | null {
  const lower = below.cells.slice(0, filledWidth(below.cells)).map(cellText);
  if (below.broken || lower.length === 0 || lower.some(isFigure)) return null;
  let merged = "";
  const joined = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top = "", bottom = ""] = [upper.at(column), lower.at(column)];
    merged = top || (bottom && merged);
    return `${merged} ${bottom}`.trim();
  });
  const [together, ...alone] = [joined, upper, lower].map((headers) => recognise(headers, {}, rules));
  return together.complete && together.score >= alone[0].score && together.score > alone[1].score
    ? joined
    : null;
}
