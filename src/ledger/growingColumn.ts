/** Blocks this large go back to the system when they are dropped. Smaller ones stay with the process. */
const BLOCK_BITS = 17;
const BLOCK_SIZE = 2 ** BLOCK_BITS;
/** The first block starts small and doubles, for a folder makes thousands of short columns. */
const FIRST_SIZE = 8;

/** Numbers in blocks, so that a long column is never copied as it grows, and never holds much more than it needs. */
export class GrowingColumn<Values extends Uint8Array | Int32Array | Float64Array> {
  length = 0;
  private blocks: Values[] = [];
  private last: Values;

  constructor(private readonly Type: new (length: number) => Values) {
    this.last = new Type(0);
  }

  at(index: number): number {
    return this.blocks[index >>> BLOCK_BITS][index & (BLOCK_SIZE - 1)];
  }

  push(value: number): void {
    const offset = this.length++ & (BLOCK_SIZE - 1);
    if (offset === 0)
      this.blocks.push((this.last = new this.Type(this.length > 1 ? BLOCK_SIZE : FIRST_SIZE)));
    else if (offset === this.last.length) {
      this.last = new this.Type(2 * offset);
      this.last.set(this.blocks[0]);
      this.blocks[0] = this.last;
    }
    this.last[offset] = value;
  }

  /** Joins the blocks and releases them, which leaves the column empty. */
  take(): Values {
    const values = new this.Type(this.length);
    this.blocks.forEach((block, i) =>
      values.set(block.subarray(0, this.length - i * BLOCK_SIZE), i * BLOCK_SIZE),
    );
    this.blocks = [];
    this.last = new this.Type(0);
    this.length = 0;
    return values;
  }
}
