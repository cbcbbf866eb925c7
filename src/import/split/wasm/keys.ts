// Numbers the keys of a block's rows. A key is two cells that come again and again together.
import { cellAt, copyCell, NO_CELL } from "./cells";
import { FULL, hashOf, numberOf, prefetch } from "./dictionary";
import {
  at,
  CELL_ENDS,
  CELL_STARTS,
  KEY_COLUMNS,
  KEY_HASHES,
  KEY_NUMBERS,
  KEY_STARTS,
  KEY_WORDS,
  LINE_FEED,
  put,
  RETURN,
  TEXT,
  WORD,
} from "./layout";

let numbered: i32 = 0;

/** Returns the length of the text of the new keys, or -1 if the dictionary is full. */
export function numberKeys(rows: i32, keys: i32): i32 {
  packKeys(rows, keys);
  // A look-up waits for memory twice. In a short loop of their own, the waits of many overlap.
  for (let i = 0; i < rows * keys; i++) put(KEY_NUMBERS, i, prefetch(at(KEY_HASHES, i)));

  let text = TEXT;
  for (let row = 0, i = 0; row < rows; row++)
    for (let key = 0; key < keys; key++, i++) {
      const number = numberOf(usize(at(KEY_STARTS, i)), usize(at(KEY_STARTS, i + 1)), at(KEY_HASHES, i));
      if (number === FULL) return -1;
      put(KEY_NUMBERS, i, number);
      if (number < numbered) continue;
      numbered++;
      text = copyCell(cellOf(row, 2 * key + 1), copyCell(cellOf(row, 2 * key), text));
    }
  return i32(text - TEXT);
}

function packKeys(rows: i32, keys: i32): void {
  let end = KEY_WORDS;
  put(KEY_STARTS, 0, i32(end));
  for (let row = 0, i = 0; row < rows; row++)
    for (let key = 0; key < keys; key++) {
      const start = end;
      end = packCell(cellOf(row, 2 * key + 1), packCell(cellOf(row, 2 * key), start));
      put(KEY_HASHES, i, hashOf(start, end));
      put(KEY_STARTS, ++i, i32(end));
    }
}

/** Writes a cell as whole words. No cell holds a line end, so one kind closes it and the other stands for none. */
function packCell(cell: i32, target: usize): usize {
  if (cell === NO_CELL) {
    store<u64>(target, RETURN);
    return target + WORD;
  }
  const end = usize(at(CELL_ENDS, cell));
  let from = usize(at(CELL_STARTS, cell));
  for (; from + WORD <= end; from += WORD, target += WORD) store<u64>(target, load<u64>(from));
  const bits = u64(end - from) << 3;
  store<u64>(target, (load<u64>(from) & ~(u64.MAX_VALUE << bits)) | (u64(LINE_FEED) << bits));
  return target + WORD;
}

function cellOf(row: i32, part: i32): i32 {
  return cellAt(row, at(KEY_COLUMNS, part));
}
