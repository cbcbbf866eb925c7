/*
 * Shares the width of a table among its columns, in pixels. Those that do not fit at once are divided into screenfuls,
 * each of which fills the window exactly. So the window's edge falls between two columns, and cuts no figure.
 */

export interface ColumnNeeds {
  /** Room that is left over goes to names first, and then to texts. A figure needs no more than its `least`. */
  readonly kind: "name" | "text" | "figure";
  readonly least: number;
  /** With this much, nothing takes a second line. */
  readonly wanted: number;
  /** It is shown at first only if the names have all that they want. */
  readonly isLesser: boolean;
  /** The width that the user gave it. */
  readonly chosen?: number;
}

export interface ColumnLayout {
  readonly widths: readonly number[];
  /** So many of the first columns stay in sight. */
  readonly pinnedCount: number;
  /** For each column, how far the table is scrolled sideways to show its screenful. */
  readonly stops: readonly number[];
}

/** Pinned columns leave at least the rest of the window to the others. */
const PINNED_SHARE = 0.6;

/** `identityCount`: so many of the first columns say who a row is about. */
export function fitColumns(
  columns: readonly ColumnNeeds[],
  identityCount: number,
  room: number,
): ColumnLayout {
  const widths = columns.map(({ least, chosen }) => chosen ?? least);
  const span = (start: number, end: number): number => widths.slice(start, end).reduce((a, b) => a + b, 0);
  const stops = columns.map(() => 0);

  /** Each of these gets the same part of what it lacks. */
  function grow(start: number, end: number, spare: number, lack: (i: number) => number): void {
    const lacks = columns.map(({ chosen }, i) =>
      i >= start && i < end && chosen === undefined ? Math.max(0, lack(i)) : 0,
    );
    let lacking = lacks.reduce((a, b) => a + b, 0);
    let left = Math.max(0, Math.floor(Math.min(spare, lacking)));
    lacks.forEach((each, i) => {
      if (each === 0) return;
      const gain = Math.round((left * each) / lacking);
      widths[i] += gain;
      left -= gain;
      lacking -= each;
    });
  }
  const lackOf = (kind: ColumnNeeds["kind"]) => (i: number) =>
    columns[i].kind === kind ? columns[i].wanted - widths[i] : 0;
  function fill(start: number, end: number, width: number): void {
    for (const lack of [lackOf("name"), lackOf("text"), (i: number) => widths[i] * room])
      grow(start, end, width - span(start, end), lack);
  }
  /** Where a screenful that begins at `start` ends. It has at least one column. */
  function endOf(start: number, width: number): number {
    let end = start + 1;
    while (end < columns.length && span(start, end + 1) <= width) end++;
    return end;
  }

  if (span(0, columns.length) <= room) {
    fill(0, columns.length, room);
    return { widths, pinnedCount: 0, stops };
  }

  const roomToPin = (count: number): number =>
    Math.min(PINNED_SHARE * room, room - Math.max(...widths.slice(count)));
  let pinnedCount = Math.min(identityCount, columns.length - 1);
  while (pinnedCount > 0 && span(0, pinnedCount) > roomToPin(pinnedCount)) pinnedCount--;
  const mostPinned = roomToPin(pinnedCount);

  const mainEnd = Math.min(endOf(0, room), columns.findLastIndex(({ isLesser }) => !isLesser) + 1);
  grow(0, pinnedCount, Math.min(room - span(0, mainEnd), mostPinned - span(0, pinnedCount)), lackOf("name"));
  const view = room - span(0, pinnedCount);

  for (let start = pinnedCount; start < columns.length;) {
    const end = endOf(start, view);
    // The last screenful repeats the columns before it that it has room for.
    let first = start;
    if (end === columns.length) while (first > pinnedCount && span(first - 1, end) <= view) first--;
    fill(start, end, view - span(first, start));
    stops.fill(span(pinnedCount, first), start, end);
    start = end;
  }
  return { widths, pinnedCount, stops };
}
