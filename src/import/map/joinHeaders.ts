import { cellText, filledWidth, type HeadRow } from "../grid";
import type { ReadingRules } from "../rules";
import { isFigure } from "../values/numberParser";
import { recognise } from "./recognise";

/**
 * Reports put "Debtor" in a merged cell over "Name" and "Tax id", or a row of units under the header. Returns the
 * headers of both rows joined, when they make more sense than either row alone.
 */
export function joinHeaders(upper: readonly string[], below: HeadRow, rules: ReadingRules): string[] | null {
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
