import { rowNumbers } from "../ledger/grouping";

const DIGIT_BITS = 16;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** Clearing the counters would take longer than comparing so few. A search for whom to invite is twice as fast for it. */
const FEW_KEYS = 1_000;

/** The indexes 0 to n - 1 in ascending order of `keys`, equal keys in their original order. Overwrites `keys`. */
export function sortByKey(keys: Float64Array): Int32Array {
  let order = rowNumbers(keys.length);
  if (keys.length <= FEW_KEYS) return order.sort((a, b) => keys[a] - keys[b] || a - b);
  const words = toOrderedWords(keys);
  let spare: Int32Array = new Int32Array(keys.length);
  // An LSD radix sort: several times faster than a comparison sort at a million rows.
  for (let digit = 0; digit < 4; digit++) {
    if (distribute(words, digit, order, spare)) [order, spare] = [spare, order];
  }
  return order;
}

/** Recodes each double as a low and a high word that compare, unsigned, as the doubles did. */
function toOrderedWords(keys: Float64Array): Uint32Array {
  const words = new Uint32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] < 0) {
      words[2 * i] = ~words[2 * i];
      words[2 * i + 1] = ~words[2 * i + 1];
    } else words[2 * i + 1] |= 1 << 31;
  }
  return words;
}

/** Orders `from` into `to` by one digit. Returns false, and moves nothing, when all share that digit. */
function distribute(words: Uint32Array, digit: number, from: Int32Array, to: Int32Array): boolean {
  const word = digit >> 1;
  const shift = (digit & 1) * DIGIT_BITS;
  const start = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < from.length; i++) start[((words[2 * i + word] >>> shift) & DIGIT_MASK) + 1]++;
  if (start.includes(from.length)) return false;
  for (let value = 0; value <= DIGIT_MASK; value++) start[value + 1] += start[value];
  for (let i = 0; i < from.length; i++) {
    const place = from[i];
    to[start[(words[2 * place + word] >>> shift) & DIGIT_MASK]++] = place;
  }
  return true;
}

/** The rows with the highest positive scores, best first; the earlier row wins a tie. Meant for a few. */
export function highest(
  scores: Float64Array,
  most: number,
  counts: (row: number) => boolean = () => true,
): number[] {
  const best: number[] = [];
  let bar = 0;
  for (let row = 0; row < scores.length; row++) {
    if (scores[row] <= bar || !counts(row)) continue;
    best.splice(best.findLastIndex((other) => scores[other] >= scores[row]) + 1, 0, row);
    if (best.length > most) best.pop();
    if (best.length === most) bar = most > 0 ? scores[best[most - 1]] : Infinity;
  }
  return best;
}

/** How many rows `highest` chooses from. No score may be negative. */
export function countPositive(scores: Float64Array): number {
  return scores.reduce((count, score) => count + Math.sign(score), 0);
}
