// The two sorts that put a network in canonical form.
import { put, reserveIntegers, takeIntegers, withKernel } from "./loadKernel";
import type { Network } from "./network";

const HIGH_UNIT = /[\ud800-\uffff]/;

/**
 * The rows of the texts in order: the shorter first, so that numbered names stay in their order, and then by code point.
 * Unlike a collator, it is the same on every machine. Plans and their fingerprints depend on this very order.
 */
export function sortTexts(texts: readonly string[]): Int32Array {
  const keys = [...texts];
  const lengths = new Int32Array(keys.length);
  texts.forEach((text, row) => {
    const isHigh = HIGH_UNIT.test(text);
    lengths[row] = (isHigh ? Array.from(text) : text).length;
    if (isHigh) keys[row] = inCodePointOrder(text);
  });
  const rows = [...keys.keys()].sort(
    (a, b) => lengths[a] - lengths[b] || (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])),
  );
  return Int32Array.from(rows);
}

/** `<` compares UTF-16 units, and so puts the characters above U+FFFF before some below it. A prefix mends that. */
function inCodePointOrder(text: string): string {
  // A lone surrogate counts as the replacement character, which is how UTF-8 saves it.
  return text
    .replace(/\p{Surrogate}/gu, "\ufffd")
    .replace(/[^\0-\ufffe]/gu, (character) => `\uffff${character.length}${character}`);
}

/** Bundle `b` is the parallel arcs `order[first[b]]` to `order[first[b + 1] - 1]`, from `tail[b]` to `head[b]`. */
export type Bundles = Readonly<Record<"order" | "first" | "tail" | "head", Int32Array>>;

/** By tail and then head, under the new numbers of the nodes. Parallel arcs keep their order. */
export function sortArcs({ tail, head }: Pick<Network, "tail" | "head">, numberOf: Int32Array): Bundles {
  const arcCount = tail.length;
  return withKernel((kernel) => {
    const [numbers, tails, heads] = [numberOf, tail, head].map((column) => put(kernel, column));
    const [order, first] = [arcCount, arcCount + 1].map((count) => reserveIntegers(kernel, count));
    const count = kernel.sortArcs(numberOf.length, arcCount, numbers, tails, heads, order, first);
    return {
      order: takeIntegers(kernel, order, arcCount),
      first: takeIntegers(kernel, first, count + 1),
      tail: takeIntegers(kernel, tails, count),
      head: takeIntegers(kernel, heads, count),
    };
  });
}
