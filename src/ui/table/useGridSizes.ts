// What a table learns by measuring itself, in pixels.
import { useEffectEvent, useLayoutEffect, useState, type RefObject } from "react";

interface FrameSize {
  readonly width: number;
  readonly height: number;
  readonly headerHeight: number;
  readonly totalsHeight: number;
}

/** Under a zoom, a whole number of pixels may be read back as slightly more. */
const ZOOM_ERROR = 0.1;

const NO_FRAME: FrameSize = { width: 0, height: 0, headerHeight: 0, totalsHeight: 0 };

/** The size of the window onto the table, and of what stays in it. */
export function useFrameSize(scroller: RefObject<HTMLElement | null>): FrameSize {
  const [size, setSize] = useState(NO_FRAME);
  useLayoutEffect(() => {
    const element = scroller.current;
    const [header, totals] = element?.querySelectorAll<HTMLElement>("thead, tfoot") ?? [];
    if (!element) return undefined;
    const measure = (): void => {
      const next = {
        width: element.clientWidth,
        height: element.clientHeight,
        headerHeight: header.offsetHeight,
        totalsHeight: totals.offsetHeight,
      };
      setSize((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    measure();
    const resizing = new ResizeObserver(measure);
    for (const part of [element, header, totals]) resizing.observe(part);
    return () => resizing.disconnect();
  }, [scroller]);
  return size;
}

/**
 * The largest size that any of the `parts` has had under this `layout`. It does not shrink as rows come and go, so that
 * scrolling moves nothing else. Until it `isCurrent`, it is that of the layout before, or zero.
 */
export function useLargest(
  scroller: RefObject<HTMLElement | null>,
  parts: string,
  side: "width" | "height",
  layout: unknown,
): { size: number; isCurrent: boolean } {
  const [largest, setLargest] = useState<{ layout?: unknown; size: number }>({ size: 0 });
  const isCurrent = largest.layout === layout;
  const measure = useEffectEvent(() => {
    const drawn = scroller.current?.querySelectorAll<HTMLElement>(parts) ?? [];
    const sizes = Array.from(drawn, (part) => parseFloat(getComputedStyle(part)[side]));
    const size = Math.ceil(Math.max(0, ...sizes) - ZOOM_ERROR);
    if (size > (isCurrent ? largest.size : 0)) setLargest({ layout, size });
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- The size must be used before the browser paints.
  useLayoutEffect(() => measure());
  return { size: largest.size, isCurrent };
}
