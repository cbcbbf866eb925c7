import { splitMix32 } from "../../../base/random";

/** Seeded chance. */
export class Dice {
  private readonly random;

  constructor(seed: number) {
    this.random = splitMix32(seed);
  }

  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }
}
