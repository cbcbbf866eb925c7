import type { TextColumn } from "../../ledger/ledger";
import { rowNumbers } from "../../ledger/grouping";

/**
 * Each text's place in alphabetical order, texts that read alike sharing one. Case, accents and quotation marks
 * are ignored, and runs of digits compare as numbers. `Intl.Collator` would need many seconds for a million.
 */
export function rankTexts(texts: TextColumn, count: number): Int32Array {
  const { codes, starts } = encodeKeys(texts, count);
  const order = rowNumbers(count);
  const rank = new Int32Array(count);
  const letters = new Uint16Array(count);
  const swap = (i: number, j: number): void => {
    const row = order[i];
    const letter = letters[i];
    order[i] = order[j];
    letters[i] = letters[j];
    order[j] = row;
    letters[j] = letter;
  };

  // Three-way radix quicksort: each range agrees on its first `depth` letters.
  const ranges = count > 0 ? [{ low: 0, high: count, depth: 0, fetched: false }] : [];
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const { low, high, depth } = range;
    if (!range.fetched) for (let i = low; i < high; i++) letters[i] = codes[starts[order[i]] + depth];
    const pivot = letters[(low + high) >>> 1];
    let less = low;
    let more = high;
    for (let i = low; i < more;) {
      if (letters[i] < pivot) swap(i++, less++);
      else if (letters[i] > pivot) swap(i, --more);
      else i++;
    }
    if (low < less) ranges.push({ low, high: less, depth, fetched: true });
    if (more < high) ranges.push({ low: more, high, depth, fetched: true });
    if (pivot === END || more - less === 1) for (let i = less; i < more; i++) rank[order[i]] = less;
    else ranges.push({ low: less, high: more, depth: depth + 1, fetched: false });
  }
  return rank;
}

const END = 0;
const IGNORED = 1;
const ZERO = 0x30;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** All the sort keys end to end, each closed by `END`. */
function encodeKeys(texts: TextColumn, count: number): { codes: Uint16Array; starts: Uint32Array } {
  const starts = new Uint32Array(count);
  let codes = new Uint16Array(8 * count);
  let end = 0;
  for (let row = 0; row < count; row++) {
    const text = texts.at(row) ?? "";
    const room = end + 3 * text.length + 1;
    if (room > codes.length) {
      const grown = new Uint16Array(2 * room);
      grown.set(codes);
      codes = grown;
    }
    starts[row] = end;
    end = writeKey(text, codes, end);
  }
  return { codes, starts };
}

/** A run of digits becomes a zero, the count of its significant digits, and those digits. */
function writeKey(text: string, codes: Uint16Array, start: number): number {
  let end = start;
  for (let i = 0; i < text.length;) {
    if (isDigit(text.charCodeAt(i))) {
      while (text.charCodeAt(i) === ZERO) i++;
      codes[end++] = ZERO;
      const lengthAt = end++;
      while (isDigit(text.charCodeAt(i))) codes[end++] = text.charCodeAt(i++);
      codes[lengthAt] = end - lengthAt;
    } else {
      const letter = baseLetter(text.charCodeAt(i++));
      if (letter !== IGNORED) codes[end++] = letter;
    }
  }
  codes[end] = END;
  return end + 1;
}

const baseLetters = new Uint16Array(2 ** 16);

function baseLetter(code: number): number {
  if (baseLetters[code] === 0) {
    const letter = String.fromCharCode(code).toLowerCase();
    // Short I is a letter of its own, though Unicode composes it of I and a mark.
    const base = letter === "й" ? letter : letter.normalize("NFD");
    baseLetters[code] = /[\p{Quotation_Mark}\p{M}\p{Cc}]/u.test(letter) ? IGNORED : base.charCodeAt(0);
  }
  return baseLetters[code];
}
