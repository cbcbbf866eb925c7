import { useLayoutEffect, useState, type RefObject } from "react";

/** On which sides a table is wider than its window. */
export interface SidewaysOverflow {
  readonly hasMoreBefore: boolean;
  readonly hasMoreAfter: boolean;
}

/** A cell's padding can be cut without harm. In pixels. */
const SLACK = 6;

/** Measures again on scrolling, on resizing, and when `contents` change. */
export function useSidewaysOverflow(
  scroller: RefObject<HTMLElement | null>,
  contents: unknown,
): SidewaysOverflow {
  const [hasMoreBefore, setMoreBefore] = useState(false);
  const [hasMoreAfter, setMoreAfter] = useState(false);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const update = (): void => {
      setMoreBefore(element.scrollLeft > SLACK);
      setMoreAfter(element.scrollLeft + element.clientWidth < element.scrollWidth - SLACK);
    };
    const resizing = new ResizeObserver(update);
    resizing.observe(element);
    element.addEventListener("scroll", update);
    return () => {
      resizing.disconnect();
      element.removeEventListener("scroll", update);
    };
  }, [scroller, contents]);
  return { hasMoreBefore, hasMoreAfter };
}
