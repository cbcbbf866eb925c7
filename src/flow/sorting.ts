// The two sorts that put a network in canonical form. They run once for a round, too briefly for an engine to compile
// JavaScript for them, so the kernel does them.
import { put, reserveIntegers, takeIntegers, withKernel } from "./loadKernel";
import type { Network } from "./network";

/**
 * The rows of the texts in order: the shorter first, so that numbered names stay in their order, and then by code point.
 * Unlike a collator, it is the same on every machine. A text must be one line.
 */
export function sortTexts(texts: readonly string[]): Int32Array {
  return withKernel((kernel) => {
    const lines = put(kernel, new TextEncoder().encode(`${texts.join("\n")}\n`));
    const order = reserveIntegers(kernel, texts.length);
    kernel.sortLines(lines, texts.length, order);
    return takeIntegers(kernel, order, texts.length);
  });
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
