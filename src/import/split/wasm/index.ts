// What ../byteSplitter.ts calls.
export { copyColumn, findCells } from "./cells";
export { openDictionary } from "./dictionary";
export { numberKeys } from "./keys";
export { BLOCK, FIRST_CELLS, KEY_COLUMNS, KEY_NUMBERS, MAX_BLOCK_BYTES, MAX_KEYS, TEXT } from "./layout";
