// The two sorts that put a network in canonical form.
import { put, reserveIntegers, takeIntegers, withKernel } from "./loadKernel";
import type { Network } from "./network";

/**
 * The rows of the texts in order: the shorter first, so that numbered names stay in their order, and then by code point.
 * Unlike a collator, it is the same on every machine. Plans and their fingerprints depend on this very order.
 */
export function sortTexts(texts: readonly string[]): Int32Array {
  // A lone surrogate counts as the replacement character, which is how UTF-8 saves it.
  const keys = texts.map((text) => text.replace(/\p{Surrogate}/gu, "\ufffd"));
  const lengths = keys.map((key) => Array.from(key).length);
  const rows = [...keys.keys()].sort(
    (a, b) => lengths[a] - lengths[b] || compareCodePoints(keys[a], keys[b]),
  );
  return Int32Array.from(rows);
}

/** `<` compares UTF-16 units, and so puts the characters above U+FFFF before some below it. */
function compareCodePoints(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  return (one.codePointAt(at) ?? 0) - (other.codePointAt(at) ?? 0);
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
