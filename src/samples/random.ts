import type { Random } from "../base/random";

/** A standard normal number, by the Box–Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Draws items with replacement, each in proportion to its weight. */
export function weightedDraw<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  random: Random,
): () => Item {
  let total = 0;
  const bounds = items.map((item) => (total += weightOf(item)));
  return () => {
    const point = total * random();
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (point < bounds[middle]) high = middle;
      else low = middle + 1;
    }
    return items[low];
  };
}

export function weightedKeyDraw<Key extends string>(
  weights: Partial<Record<Key, number>>,
  random: Random,
): () => Key {
  return weightedDraw(Object.keys(weights) as Key[], (key) => weights[key] ?? 0, random);
}
