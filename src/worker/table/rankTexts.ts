import type { TextColumn } from "../../ledger/columns";
import { rowNumbers } from "../../ledger/grouping";
import { encodeKeys, END, LETTERS } from "./textKeys";

const WORD_LENGTH = 3;

/**
 * Each text's rank in alphabetical order; equal texts share a rank. Case, accents and quotation marks
 * are ignored, and runs of digits compare as numbers. `Intl.Collator` would need many seconds for a million.
 */
export function rankTexts(texts: TextColumn, count: number): Int32Array {
  if (count === 0) return new Int32Array();
  const { codes, starts } = encodeKeys(texts, count);
  const order = rowNumbers(count);
  const rank = new Int32Array(count);
  const words = new Float64Array(count);

  // Three-way radix quicksort, a word at a time. Each range agrees on its letters before `depth`.
  const stack: number[] = [];
  const descend = (low: number, high: number, depth: number): void => {
    for (let i = low; i < high; i++) words[i] = wordAt(codes, starts[order[i]] + depth);
    stack.push(low, high, depth);
  };
  descend(0, count, 0);
  while (stack.length > 0) {
    const depth = stack.pop() as number;
    const high = stack.pop() as number;
    const low = stack.pop() as number;
    // The middle one would be the least, again and again, in two files that are each in order.
    const pivot = words[low + Math.floor(Math.random() * (high - low))];
    const less = moveToFront(words, order, low, high, pivot);
    const more = moveToFront(words, order, less, high, pivot + 1);
    if (low < less) stack.push(low, less, depth);
    if (more < high) stack.push(more, high, depth);
    if (more - less > 1 && pivot % LETTERS !== END) descend(less, more, depth + WORD_LENGTH);
    else for (let i = less; i < more; i++) rank[order[i]] = less;
  }
  return rank;
}

/** Gathers the words below `bound` at the start of a range, and returns where they end. It never branches on them. */
function moveToFront(
  words: Float64Array,
  order: Int32Array,
  low: number,
  high: number,
  bound: number,
): number {
  let end = low;
  for (let i = low; i < high; i++) {
    const word = words[i];
    const row = order[i];
    words[i] = words[end];
    order[i] = order[end];
    words[end] = word;
    order[end] = row;
    end += Number(word < bound);
  }
  return end;
}

/** As many letters as a double holds, padded with `END`. */
function wordAt(codes: Uint16Array, start: number): number {
  const first = codes[start];
  const second = first === END ? END : codes[start + 1];
  const third = second === END ? END : codes[start + 2];
  return (first * LETTERS + second) * LETTERS + third;
}
