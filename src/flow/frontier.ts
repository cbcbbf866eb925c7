/** A batch with at least one node in this many is worth sorting. */
const DENSE = 12;

/** Nodes that wait for a visit, each at most once, taken a batch at a time. */
export class Frontier {
  size = 0;
  private waiting: Int32Array;
  private taken: Int32Array;
  private readonly marked: Uint8Array;

  constructor(nodeCount: number) {
    this.waiting = new Int32Array(nodeCount + 1);
    this.taken = new Int32Array(nodeCount + 1);
    this.marked = new Uint8Array(nodeCount);
  }

  add(node: number): void {
    this.waiting[this.size++] = node;
  }

  /** Adds the node if `wanted` is 1 and not if it is 0, without a branch that the processor would guess wrong. */
  addIf(node: number, wanted: number): void {
    this.waiting[this.size] = node;
    this.size += wanted;
  }

  reverse(): void {
    this.waiting.subarray(0, this.size).reverse();
  }

  /** Empties the frontier into the start of the array returned, which lasts until the next call. */
  take(): Int32Array {
    const batch = this.waiting;
    this.waiting = this.taken;
    this.size = 0;
    return (this.taken = batch);
  }

  /** Like `take`, but a large batch comes in ascending order, so that its edges are read from memory in turn. */
  takeSorted(): Int32Array {
    const { waiting, size, marked } = this;
    if (size * DENSE > marked.length) {
      for (let place = 0; place < size; place++) marked[waiting[place]] = 1;
      for (let node = 0, place = 0; place < size; node++) {
        waiting[place] = node;
        place += marked[node];
        marked[node] = 0;
      }
    }
    return this.take();
  }
}
