import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from "react";
import { offsetShowing, rowsMovedBy, type Extent } from "./scrolling";
import type { RowScroll } from "./useRowScroll";

interface CellPlace {
  readonly place: number;
  readonly column: number;
}

const CONTROLS = "button:not(:disabled), input";

/**
 * The keys of a table. They scroll it, or move the focus from row to row once it is in one. Tab leaves after one row,
 * since it could never pass a million. With Shift, the rows that the focus passes are given to `onExtend`.
 */
export function useRowKeys(
  scroller: RefObject<HTMLElement | null>,
  extent: Extent,
  move: RowScroll["move"],
  onExtend?: (from: number, to: number) => void,
): void {
  /** Where the focus goes, once that row has arrived. */
  const awaited = useRef<CellPlace | null>(null);
  const focused = useRef<Element | null>(null);

  function settleFocus(): void {
    const element = scroller.current;
    if (!element) return;
    // A row that is scrolled away would take the focus with it.
    if (focused.current?.isConnected === false && document.activeElement === document.body)
      element.focus({ preventScroll: true });
    if (document.activeElement !== element) awaited.current = null;
    const row = awaited.current && element.querySelector(`tr[data-place="${awaited.current.place}"]`);
    if (!row || !awaited.current) return;
    const cell = row.children.item(awaited.current.column);
    (cell?.querySelector<HTMLElement>(CONTROLS) ?? row.querySelector<HTMLElement>(CONTROLS))?.focus({
      preventScroll: true,
    });
  }
  useLayoutEffect(settleFocus);

  const onKeyDown = useEffectEvent((event: KeyboardEvent, element: HTMLElement) => {
    if (event.altKey || !(event.target instanceof Element)) return;
    if (event.key === "Tab") {
      skipOtherRows(event.target, element, event.shiftKey);
      return;
    }
    const rows = rowsMovedBy(event.key, extent);
    if (rows === undefined) return;
    event.preventDefault();
    // A row's menu would open on an arrow.
    event.stopPropagation();
    const from = placeOf(event.target) ?? awaited.current;
    if (!from) {
      move((offset) => offset + rows * extent.rowHeight);
      return;
    }
    const place = Math.max(0, Math.min(from.place + rows, extent.rowCount - 1));
    if (event.shiftKey) onExtend?.(from.place, place);
    element.focus({ preventScroll: true });
    awaited.current = { ...from, place };
    move((offset) => offsetShowing(place, offset, extent));
    settleFocus();
  });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    // Not React's events, which would also come from the dialogs that a row opens.
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener("keydown", (event) => onKeyDown(event, element), { signal });
    document.addEventListener(
      "focusin",
      () => (focused.current = element.contains(document.activeElement) ? document.activeElement : null),
      { signal },
    );
    return () => listening.abort();
  }, [scroller]);
}

function placeOf(target: Element): CellPlace | null {
  const cell = target.closest("td");
  const place = cell?.parentElement?.dataset.place;
  return cell && place !== undefined ? { place: Number(place), column: cell.cellIndex } : null;
}

/** From the last control of a row, the browser's own Tab is made to go on from the last of all, and so backwards. */
function skipOtherRows(target: Element, scroller: HTMLElement, isBackwards: boolean): void {
  const endOf = (part: Element | null): HTMLElement | undefined =>
    [...(part?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])].at(isBackwards ? 0 : -1);
  if (target === endOf(target.closest("tbody tr")))
    endOf(scroller.querySelector("tbody"))?.focus({ preventScroll: true });
}
