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
 * gives the collector nothing to trace. With a `Map`, a million plain debts take 1.4 times as long to read.
 */
export class TextIndex {
  private slots = new Int32Array(4 * SLOT).fill(ABSENT);
  private characters = new Uint16Array(32);
  private characterCount = 0;
  private count = 0;

  get(text: string): number {
    return this.slots[this.slotOf(text, hashOf(text)) + VALUE];
  }

  set(text: string, value: number): void {
    const hash = hashOf(text);
    const slot = this.slotOf(text, hash);
    const isNew = this.slots[slot + VALUE] === ABSENT;
    this.slots[slot + VALUE] = value;
    if (!isNew) return;
    this.slots[slot + HASH] = hash;
    this.slots[slot + START] = this.store(text);
    this.slots[slot + LENGTH] = text.length;
    if (++this.count * 1.5 * SLOT > this.slots.length) this.grow();
  }

  /** The slot that holds the text, or the empty one where it belongs. */
  private slotOf(text: string, hash: number): number {
    let slot = this.likelySlot(hash, hash * SLOT);
    while (this.slots[slot + HASH] !== ABSENT && !this.holds(slot, text))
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

  private holds(slot: number, text: string): boolean {
    const { slots, characters } = this;
    if (slots[slot + LENGTH] !== text.length) return false;
    const start = slots[slot + START];
    for (let i = 0; i < text.length; i++) if (characters[start + i] !== text.charCodeAt(i)) return false;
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
export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0xfffffff;
}
