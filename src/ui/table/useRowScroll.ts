import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { afterScroll, positionAt, rowsInSight, type Extent, type RowRange } from "./scrolling";

export interface RowScroll {
  readonly inSight: RowRange;
  /** How much higher in the body each row is than its place says. Zero unless the body is cut short. */
  readonly shift: number;
  /** Goes to the offset that `to` makes of the present one. */
  readonly move: (to: (offset: number) => number) => void;
}

/** After this long with no scrolling, the scrollbar is put back in step with the rows. */
const REST_MS = 200;

/** Follows the scrolling of a table's rows. The first row in sight stays there when the extent changes. */
export function useRowScroll(scroller: RefObject<HTMLElement | null>, extent: Extent): RowScroll {
  const { rowCount, rowHeight, viewHeight } = extent;
  const position = useRef({ offset: 0, scrollTop: 0 });
  const [view, setView] = useState({ start: 0, end: 0, shift: 0 });

  function show(): void {
    const { offset, scrollTop } = position.current;
    const next = { ...rowsInSight(offset, extent), shift: Math.round(offset - scrollTop) };
    setView((last) =>
      last.start === next.start && last.end === next.end && last.shift === next.shift ? last : next,
    );
  }

  function move(to: (offset: number) => number): void {
    const element = scroller.current;
    if (!element) return;
    const { offset, scrollTop } = positionAt(to(position.current.offset), extent);
    // Setting it would stop a glide that is under way.
    if (
      Math.abs(scrollTop - position.current.scrollTop) >= 1 ||
      Math.abs(scrollTop - element.scrollTop) > viewHeight
    )
      element.scrollTo({ top: scrollTop });
    position.current = { offset, scrollTop };
    show();
  }

  const lastRowHeight = useRef(rowHeight);
  const keepPlace = useEffectEvent(() => move((offset) => (offset / lastRowHeight.current) * rowHeight));
  useLayoutEffect(() => {
    keepPlace();
    lastRowHeight.current = rowHeight;
  }, [rowCount, rowHeight, viewHeight]);

  // The rows are drawn in the frame that scrolls, or a jump would show an empty one.
  const follow = useEffectEvent((scrollTop: number) => {
    position.current = afterScroll(position.current, scrollTop, extent);
    flushSync(show);
  });
  const rest = useEffectEvent((scrollTop: number) => {
    // A jump whose event has not come yet would be undone.
    if (Math.abs(scrollTop - position.current.scrollTop) <= viewHeight)
      flushSync(() => move((offset) => offset));
  });
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onScroll = (): void => {
      follow(element.scrollTop);
      clearTimeout(timer);
      timer = setTimeout(() => rest(element.scrollTop), REST_MS);
    };
    element.addEventListener("scroll", onScroll);
    return () => {
      clearTimeout(timer);
      element.removeEventListener("scroll", onScroll);
    };
  }, [scroller]);

  return { inSight: view, shift: view.shift, move };
}
