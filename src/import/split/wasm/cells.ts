// Finds the cells of a block, by the rules of `splitRegular`, and copies out their text.
import {
  at,
  BLOCK,
  CELL_ENDS,
  CELL_STARTS,
  FIRST_CELLS,
  LINE_FEED,
  put,
  QUOTE,
  RETURN,
  TEXT,
  WORD,
} from "./layout";

export const NO_CELL: i32 = -1;

const SPACE: u8 = 0x20;
const BYTE_ORDER_MARK: u32 = 0xbfbbef;
const LOW_BITS: u64 = u64.MAX_VALUE / 0xff;

/** The count of rows, or 0 unless each line is one well-quoted row that needs no cleaning. */
export function findCells(length: i32, separator: u8): i32 {
  let rows = 0;
  let cells = 0;
  for (let line = BLOCK; line < BLOCK + usize(length);) {
    put(FIRST_CELLS, rows++, cells);
    let end = line - 1;
    do {
      const start = end + 1;
      end = endOfCell(start, separator);
      if (end === 0) return 0;
      put(CELL_STARTS, cells, i32(start));
      put(CELL_ENDS, cells++, i32(end));
    } while (load<u8>(end) === separator);
    if (hasMark(line, end)) return 0;
    if (load<u8>(end) === RETURN) end++;
    if (load<u8>(end) !== LINE_FEED) return 0;
    line = end + 1;
  }
  put(FIRST_CELLS, rows, cells);
  return rows;
}

export function cellAt(row: i32, column: i32): i32 {
  const cell = at(FIRST_CELLS, row) + column;
  return column >= 0 && cell < at(FIRST_CELLS, row + 1) ? cell : NO_CELL;
}

/** Returns the length of its text. */
export function copyColumn(rows: i32, column: i32): i32 {
  let text = TEXT;
  for (let row = 0; row < rows; row++) text = copyCell(cellAt(row, column), text);
  return i32(text - TEXT);
}

/** Writes a cell without its quotes, and a line feed. Returns the address after them. */
export function copyCell(cell: i32, target: usize): usize {
  const start = usize(cell === NO_CELL ? 0 : at(CELL_STARTS, cell));
  const end = usize(cell === NO_CELL ? 0 : at(CELL_ENDS, cell));
  if (start < end && load<u8>(start) === QUOTE)
    for (let from = start + 1; from < end - 1; from++) {
      store<u8>(target++, load<u8>(from));
      if (load<u8>(from) === QUOTE) from++;
    }
  else {
    for (let i: usize = 0; start + i < end; i += WORD) store<u64>(target + i, load<u64>(start + i));
    target += end - start;
  }
  store<u8>(target, LINE_FEED);
  return target + 1;
}

/** 0 if its quotes break the rules, or hold a line end. */
function endOfCell(start: usize, separator: u8): usize {
  let end = start;
  while (load<u8>(end) === SPACE) end++;
  if (load<u8>(end) !== QUOTE) return firstOrLineEnd(separator, end);
  if (end > start) return 0;
  do {
    end = firstOrLineEnd(QUOTE, end + 1);
    if (load<u8>(end++) !== QUOTE) return 0;
  } while (load<u8>(end) === QUOTE);
  const next = load<u8>(end);
  return next === separator || next === RETURN || next === LINE_FEED ? end : 0;
}

/** A block ends in a line feed, so the search ends. */
function firstOrLineEnd(sought: u8, from: usize): usize {
  while (true) {
    const word = load<u64>(from);
    const found = matches(word, sought) | matches(word, RETURN) | matches(word, LINE_FEED);
    if (found !== 0) return from + usize(ctz(found) >> 3);
    from += WORD;
  }
}

/** Its lowest set bit is in the first byte that matches: only a zero byte borrows, and gains a high bit by it. */
function matches(word: u64, sought: u8): u64 {
  const differences = word ^ (LOW_BITS * u64(sought));
  return (differences - LOW_BITS) & ~differences & (LOW_BITS << 7);
}

/** Whether `withoutMarks` would change the line. */
function hasMark(start: usize, end: usize): bool {
  if (start === end) return false;
  return (load<u32>(start) & 0xffffff) === BYTE_ORDER_MARK || isEndMark(start) || isEndMark(end - 1);
}

function isEndMark(address: usize): bool {
  const byte = load<u8>(address);
  return byte === 0x1a || byte === 0x1c || byte === 0x7f;
}
