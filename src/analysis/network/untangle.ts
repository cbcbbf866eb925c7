import type { Point } from "./spread";

export type Tie = readonly [from: number, to: number];

const MOST_PASSES = 8;

/** Swaps pairs of nodes while that shortens the edges. Spreading them out has stretched some. */
export function untangle(
  points: readonly Point[],
  ties: readonly Tie[],
  maySwap: (a: number, b: number) => boolean = () => true,
): Point[] {
  const placed = [...points];
  const partners = points.map((): number[] => []);
  for (const [from, to] of ties) {
    partners[from].push(to);
    partners[to].push(from);
  }
  const reach = (node: number): number =>
    partners[node].reduce((sum, other) => sum + distance(placed[node], placed[other]), 0);
  const swap = (a: number, b: number): void => {
    [placed[a], placed[b]] = [placed[b], placed[a]];
  };

  for (let pass = 0, improved = true; improved && pass < MOST_PASSES; pass++) {
    improved = false;
    for (let a = 0; a < placed.length; a++) {
      for (let b = 0; b < a; b++) {
        if (!maySwap(a, b)) continue;
        const before = reach(a) + reach(b);
        swap(a, b);
        if (reach(a) + reach(b) < before - 1) improved = true;
        else swap(a, b);
      }
    }
  }
  return placed;
}

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
