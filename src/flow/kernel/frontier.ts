import { Column } from "./memory";

/** A batch with at least one node in this many is worth sorting. */
const DENSE = 32;
/** Marks are read eight at a time. */
const WORD = 8;

/** Nodes that wait for a visit, each at most once, taken a batch at a time. */
@unmanaged
export class Frontier {
  size: i32 = 0;
  readonly waiting: Column<i32>;
  /** The batch that was taken last. */
  readonly batch: Column<i32>;
  private readonly marked: Column<u8>;

  constructor(private readonly nodeCount: i32) {
    this.waiting = Column.blank<i32>(nodeCount + 1);
    this.batch = Column.blank<i32>(nodeCount + 1);
    this.marked = Column.filled<u8>(nodeCount + WORD, 0);
  }

  /** Adds the node if `wanted` is 1 and not if it is 0, without a branch that the processor would mispredict. */
  @inline addIf(node: i32, wanted: i32): void {
    this.waiting[this.size] = node;
    this.size += wanted;
  }

  reverse(): void {
    const waiting = this.waiting;
    for (let low = 0, high = this.size - 1; low < high; low++, high--) {
      const node = waiting[low];
      waiting[low] = waiting[high];
      waiting[high] = node;
    }
  }

  /** Moves the waiting nodes to `batch`, and returns how many they are. */
  take(): i32 {
    const size = this.size;
    for (let place = 0; place < size; place++) this.batch[place] = this.waiting[place];
    this.size = 0;
    return size;
  }

  /** Like `take`, but a large batch comes in ascending order, so that its edges are read from memory in turn. */
  takeSorted(): i32 {
    const size = this.size;
    if (size <= this.nodeCount / DENSE) return this.take();
    const batch = this.batch;
    const words = changetype<Column<u64>>(this.marked);
    for (let place = 0; place < size; place++) this.marked[this.waiting[place]] = 1;
    for (let word = 0, place = 0; place < size; word++) {
      const marks = words[word];
      if (marks === 0) continue;
      words[word] = 0;
      for (let byte = 0; byte < WORD; byte++) {
        batch[place] = WORD * word + byte;
        place += i32(marks >> (8 * byte)) & 1;
      }
    }
    this.size = 0;
    return size;
  }
}
