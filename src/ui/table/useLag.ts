import { useState } from "react";
import type { TablePage } from "../../worker/table/query";
import type { RowRange } from "./scrolling";

/**
 * By how many places the rows at hand are behind the view. After a jump they stand in until the right ones arrive, so
 * that dragging the scrollbar shows rows going by, and not blanks.
 */
export function useLag({ start, rows }: TablePage, inSight: RowRange): number {
  const [lastShown, setLastShown] = useState(0);
  const end = start + rows.length;
  if (inSight.start < end && inSight.end > start) {
    if (lastShown !== inSight.start) setLastShown(inSight.start);
    return 0;
  }
  const middle = Math.round((start + end - (inSight.end - inSight.start)) / 2);
  return inSight.start - (lastShown >= start && lastShown < end ? lastShown : middle);
}
