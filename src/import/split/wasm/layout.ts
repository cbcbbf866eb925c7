// Where things are in memory. Each part has room for the worst block; a page that is never touched costs nothing.

export const MAX_BLOCK_BYTES: i32 = 1 << 18;
export const MAX_KEYS: i32 = 2;

export const LINE_FEED: u8 = 0x0a;
export const RETURN: u8 = 0x0d;
export const QUOTE: u8 = 0x22;

/** Bytes are read and copied eight at a time, so up to seven past their end. */
export const WORD: usize = 8;

/** A block has at most as many rows or cells as it has bytes. */
const MOST = usize(MAX_BLOCK_BYTES) + WORD;
const MOST_KEYS = MOST * usize(MAX_KEYS);

/** For each key, the columns of its two cells. */
export const KEY_COLUMNS: usize = 0;
export const BLOCK: usize = KEY_COLUMNS + 8 * usize(MAX_KEYS);
/** For each cell, the addresses of its first byte and past its last, with its quotes. */
export const CELL_STARTS: usize = BLOCK + MOST;
export const CELL_ENDS: usize = CELL_STARTS + 4 * MOST;
/** For each row and for the end of the last one, the number of the first cell. */
export const FIRST_CELLS: usize = CELL_ENDS + 4 * MOST;
/** For each key of each row: its number, its hash, and the address of its words. */
export const KEY_NUMBERS: usize = FIRST_CELLS + 4 * MOST;
export const KEY_HASHES: usize = KEY_NUMBERS + 4 * MOST_KEYS;
export const KEY_STARTS: usize = KEY_HASHES + 4 * MOST_KEYS;
export const KEY_WORDS: usize = KEY_STARTS + 4 * MOST_KEYS;
/** Cells to be decoded, each on a line. */
export const TEXT: usize = KEY_WORDS + 3 * WORD * MOST_KEYS;
/** It grows, so it comes last. */
export const DICTIONARY: usize = TEXT + 4 * MOST_KEYS;

export function at(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

export function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}

/** Whether the memory could be made to reach an address. */
export function growTo(end: usize): bool {
  const lacking = i32((end + 0xffff) >> 16) - memory.size();
  return lacking <= 0 || memory.grow(lacking) >= 0;
}
