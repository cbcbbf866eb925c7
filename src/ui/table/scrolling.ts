/*
 * The arithmetic of scrolling through rows of equal height, in pixels. Browsers cap the height of an element, so a very
 * long table gets a shorter body than its rows need. Its scrollbar then stands for the whole table, while the wheel,
 * a finger and the keys still move the rows pixel for pixel.
 */

export interface Extent {
  readonly rowCount: number;
  readonly rowHeight: number;
  /** Between the header and the totals. */
  readonly viewHeight: number;
}

export interface Position {
  /** How far the view is from the first row, if all the rows were laid out. */
  readonly offset: number;
  readonly scrollTop: number;
}

/** Places in the table as it is shown, up to but not including `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** A table of up to this many rows is drawn whole, and in a small window it scrolls with the page. */
export const SHORT_TABLE = 50;

/** Firefox stops at 17.9 million pixels, and Chrome at 33.5 million divided by the zoom. */
const TALLEST_BODY = 8_000_000;
/** Near each end the scrollbar moves with the rows, so that both arrive together. */
const END_ZONE = 100_000;
/** More than a wheel moves in a frame, and less than one pixel of the scrollbar's thumb does in the tallest body. */
const LONGEST_STEP = 3000;
/** On a scaled display the browser may stop short of the end by a fraction. */
const ROUNDING = 1.5;

export function bodyHeight({ rowCount, rowHeight }: Extent): number {
  return Math.min(rowCount * rowHeight, TALLEST_BODY);
}

/** The nearest position that the table has, with the scrollbar where it belongs. */
export function positionAt(wanted: number, extent: Extent): Position {
  const last = lastPosition(extent);
  const offset = Math.max(0, Math.min(wanted, last.offset));
  return { offset, scrollTop: rescale(offset, last.offset, last.scrollTop) };
}

export function afterScroll(before: Position, scrollTop: number, extent: Extent): Position {
  const last = lastPosition(extent);
  if (last.offset === last.scrollTop) return { offset: scrollTop, scrollTop };
  const step = scrollTop - before.scrollTop;
  const offset =
    scrollTop < ROUNDING || scrollTop > last.scrollTop - ROUNDING || Math.abs(step) > LONGEST_STEP
      ? rescale(scrollTop, last.scrollTop, last.offset)
      : before.offset + step;
  return { offset: Math.max(0, Math.min(offset, last.offset)), scrollTop };
}

/** The rows of which at least half is in sight. */
export function rowsInSight(offset: number, { rowCount, rowHeight, viewHeight }: Extent): RowRange {
  const start = Math.max(0, Math.min(Math.round(offset / rowHeight), rowCount - 1));
  const end = Math.max(start + 1, Math.round((offset + viewHeight) / rowHeight));
  return { start, end: Math.min(end, rowCount) };
}

/** The nearest offset at which a row is wholly in sight. */
export function offsetShowing(place: number, offset: number, { rowHeight, viewHeight }: Extent): number {
  return Math.min(place * rowHeight, Math.max(offset, (place + 1) * rowHeight - viewHeight));
}

/** With `margin` more rows on each side, and out to multiples of `block`, so that it changes less often. */
export function widened({ start, end }: RowRange, margin: number, block = 1): RowRange {
  return {
    start: Math.max(0, Math.floor((start - margin) / block) * block),
    end: Math.ceil((end + margin) / block) * block,
  };
}

/** By how many rows a key moves. Undefined for any other key. */
export function rowsMovedBy(key: string, { rowCount, rowHeight, viewHeight }: Extent): number | undefined {
  const page = Math.max(1, Math.floor(viewHeight / rowHeight));
  const moves: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -rowCount,
    End: rowCount,
  };
  return moves[key];
}

function lastPosition(extent: Extent): Position {
  const { rowCount, rowHeight, viewHeight } = extent;
  return {
    offset: Math.max(0, rowCount * rowHeight - viewHeight),
    scrollTop: Math.max(0, bodyHeight(extent) - viewHeight),
  };
}

/** From a scale that ends at `from` to one that ends at `to`. */
function rescale(value: number, from: number, to: number): number {
  if (from === to || value <= END_ZONE) return value;
  if (value >= from - END_ZONE) return to - (from - value);
  return Math.round(END_ZONE + ((value - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE));
}
