/** What the index gives for a text that it does not hold. */
export const ABSENT = -1;

/** The four places of a slot. */
const HASH = 0;
const VALUE = 1;
const START = 2;
const LENGTH = 3;
const SLOT = 4;

/**
 * A map from text to numbers, for the look-up that every row makes twice. It keeps its texts in one array, which
 * is quicker than a `Map`, gives the collector nothing to trace, and holds on to none of the strings given to it.
 */
export class TextIndex {
  private slots = new Int32Array(64 * SLOT).fill(ABSENT);
  private characters = new Uint16Array(1024);
  private characterCount = 0;
  private count = 0;

  get(text: string): number {
    return this.slots[this.slotOf(text, 0, text.length, hashOf(text)) + VALUE];
  }

  /**
   * A large index outgrows the processor's cache, and one look-up then waits for memory twice: for its slot, and
   * for its characters. Fetching each of these for all the texts first, in a short loop, makes the waits overlap.
   * Only the last loop gives the answer: the others store what they fetch so that no compiler drops them.
   */
  getAll(texts: readonly string[]): Int32Array {
    const { slots, characters } = this;
    const mask = slots.length - 1;
    // Letters are read much sooner from one flat string than from many that were cut and joined.
    const all = texts.join("");
    const starts = new Int32Array(texts.length + 1);
    const hashes = new Int32Array(texts.length);
    const found = new Int32Array(texts.length);
    for (let i = 0; i < texts.length; i++) {
      starts[i + 1] = starts[i] + texts[i].length;
      hashes[i] = hashOf(all, starts[i], starts[i + 1]);
    }
    for (let i = 0; i < texts.length; i++) found[i] = slots[(hashes[i] * SLOT) & mask];
    for (let i = 0; i < texts.length; i++)
      found[i] = slots[this.likelySlot(hashes[i], hashes[i] * SLOT) + START];
    for (let i = 0; i < texts.length; i++) found[i] = characters[Math.max(found[i], 0)];
    for (let i = 0; i < texts.length; i++)
      found[i] = slots[this.slotOf(all, starts[i], starts[i + 1], hashes[i]) + VALUE];
    return found;
  }

  set(text: string, value: number): void {
    const hash = hashOf(text);
    const slot = this.slotOf(text, 0, text.length, hash);
    const isNew = this.slots[slot + VALUE] === ABSENT;
    this.slots[slot + VALUE] = value;
    if (!isNew) return;
    this.slots[slot + HASH] = hash;
    this.slots[slot + START] = this.store(text);
    this.slots[slot + LENGTH] = text.length;
    if (++this.count * 1.5 * SLOT > this.slots.length) this.grow();
  }

  /** The slot that holds a stretch of the text, or the empty one where it belongs. */
  private slotOf(text: string, from: number, to: number, hash: number): number {
    let slot = this.likelySlot(hash, hash * SLOT);
    while (this.slots[slot + HASH] !== ABSENT && !this.holds(slot, text, from, to))
      slot = this.likelySlot(hash, slot + SLOT);
    return slot;
  }

  /** The first slot from `from` on that is empty or has this hash. */
  private likelySlot(hash: number, from: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = from & mask;
    while (slots[slot + HASH] !== hash && slots[slot + HASH] !== ABSENT) slot = (slot + SLOT) & mask;
    return slot;
  }

  private holds(slot: number, text: string, from: number, to: number): boolean {
    const { slots, characters } = this;
    if (slots[slot + LENGTH] !== to - from) return false;
    const shift = slots[slot + START] - from;
    for (let i = from; i < to; i++) if (characters[shift + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  private store(text: string): number {
    const start = this.characterCount;
    this.characterCount += text.length;
    if (this.characterCount > this.characters.length) {
      const larger = new Uint16Array(2 * this.characterCount);
      larger.set(this.characters);
      this.characters = larger;
    }
    for (let i = 0; i < text.length; i++) this.characters[start + i] = text.charCodeAt(i);
    return start;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length).fill(ABSENT);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + HASH] === ABSENT) continue;
      const to = this.likelySlot(ABSENT, old[from + HASH] * SLOT);
      for (let i = 0; i < SLOT; i++) this.slots[to + i] = old[from + i];
    }
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose a slot. Never negative. */
export function hashOf(text: string, from = 0, to = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = from; i < to; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0xfffffff;
}
