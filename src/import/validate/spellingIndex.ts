const EMPTY = -1;
/** A slot is a hash, a number, and where its text starts and how long it is. */
const SLOT = 4;

/**
 * A map from text to numbers, for the look-up that every row makes twice. It keeps its texts in one array, which
 * takes half the time of a `Map` on a hundred thousand names, and holds on to none of the strings given to it.
 */
export class SpellingIndex {
  private slots = new Int32Array(64 * SLOT).fill(EMPTY);
  private characters = new Uint16Array(1024);
  private characterCount = 0;
  private count = 0;

  /** -1 when the text is absent. */
  get(text: string): number {
    return this.slots[this.slotOf(text, hashOf(text)) + 1];
  }

  set(text: string, value: number): void {
    const hash = hashOf(text);
    const slot = this.slotOf(text, hash);
    const isNew = this.slots[slot + 1] === EMPTY;
    this.slots[slot + 1] = value;
    if (!isNew) return;
    this.slots[slot] = hash;
    this.slots[slot + 2] = this.store(text);
    this.slots[slot + 3] = text.length;
    if (++this.count * 1.5 * SLOT > this.slots.length) this.grow();
  }

  private slotOf(text: string, hash: number): number {
    const { slots, characters } = this;
    const mask = slots.length - 1;
    for (let slot = (hash * SLOT) & mask; ; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] === EMPTY) return slot;
      if (slots[slot] !== hash || slots[slot + 3] !== text.length) continue;
      const start = slots[slot + 2];
      let same = 0;
      while (same < text.length && characters[start + same] === text.charCodeAt(same)) same++;
      if (same === text.length) return slot;
    }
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
    const slots = (this.slots = new Int32Array(2 * old.length).fill(EMPTY));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === EMPTY) continue;
      let to = (old[from] * SLOT) & mask;
      while (slots[to + 1] !== EMPTY) to = (to + SLOT) & mask;
      for (let i = 0; i < SLOT; i++) slots[to + i] = old[from + i];
    }
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0xfffffff;
}
