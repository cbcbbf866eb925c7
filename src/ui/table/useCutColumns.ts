import { useLayoutEffect, useState, type RefObject } from "react";

/** What a table that is wider than its window does not show. */
export interface CutColumns {
  /** The columns that the start and the end of the window pass through, or -1. */
  readonly atStart: number;
  readonly atEnd: number;
  readonly hasMoreBefore: boolean;
  readonly hasMoreAfter: boolean;
}

const ALL_SHOWN: CutColumns = { atStart: -1, atEnd: -1, hasMoreBefore: false, hasMoreAfter: false };
/** A cell's padding can be cut without harm. In pixels. */
const SLACK = 6;

/** Measures again on scrolling, on resizing, and when `contents` change. */
export function useCutColumns(scroller: RefObject<HTMLElement | null>, contents: unknown): CutColumns {
  const [cut, setCut] = useState(ALL_SHOWN);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const update = (): void => {
      const next = measure(element);
      setCut((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    const resizing = new ResizeObserver(update);
    resizing.observe(element);
    element.addEventListener("scroll", update);
    return () => {
      resizing.disconnect();
      element.removeEventListener("scroll", update);
    };
  }, [scroller, contents]);
  return cut;
}

/** Brings the next column that is not shown whole to the other side of the window. */
export function scrollColumns(scroller: HTMLElement, direction: 1 | -1): void {
  const { start, end, columns } = windowOf(scroller);
  const next =
    direction > 0
      ? (columns.find(({ right }) => right > end + SLACK)?.left ?? end) - start
      : end - (columns.findLast(({ left }) => left < start - SLACK)?.right ?? start);
  scroller.scrollBy({ left: direction * (next > SLACK ? next : end - start) });
}

function measure(scroller: HTMLElement): CutColumns {
  const { start, end, columns } = windowOf(scroller);
  // A column that hardly fits the window would never be shown.
  const across = (edge: number): number =>
    columns.findIndex(
      ({ left, right, width }) => left < edge - SLACK && right > edge + SLACK && width < 0.7 * (end - start),
    );
  return {
    atStart: across(start),
    atEnd: across(end),
    hasMoreBefore: columns.some(({ left }) => left < start - SLACK),
    hasMoreAfter: columns.some(({ right }) => right > end + SLACK),
  };
}

/** The window ends where the column of actions covers the others. */
function windowOf(scroller: HTMLElement): { start: number; end: number; columns: DOMRect[] } {
  const headers = [...scroller.querySelectorAll("thead th")];
  const fixed = headers.find(
    (header) => header.matches("[data-type=actions]") && getComputedStyle(header).position === "sticky",
  );
  const start = scroller.getBoundingClientRect().left;
  return {
    start,
    end: Math.min(start + scroller.clientWidth, fixed?.getBoundingClientRect().left ?? Infinity),
    columns: headers.filter((header) => header !== fixed).map((header) => header.getBoundingClientRect()),
  };
}
