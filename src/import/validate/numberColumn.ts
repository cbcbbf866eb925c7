const FIRST_BLOCK = 64;
const LARGEST_BLOCK = 1 << 16;

/** A column that grows by blocks, so that growing never copies it. */
export class NumberColumn<Values extends Int32Array | Float64Array> {
  length = 0;
  private full: Values[] = [];
  private block: Values;
  private used = 0;

  constructor(private readonly Type: new (length: number) => Values) {
    this.block = new Type(FIRST_BLOCK);
  }

  push(value: number): void {
    if (this.used === this.block.length) {
      this.full.push(this.block);
      this.block = new this.Type(Math.min(2 * this.used, LARGEST_BLOCK));
      this.used = 0;
    }
    this.block[this.used++] = value;
    this.length++;
  }

  /** Joins the blocks and lets go of them. */
  take(): Values {
    const values = new this.Type(this.length);
    let at = 0;
    for (const block of this.full) {
      values.set(block, at);
      at += block.length;
    }
    values.set(this.block.subarray(0, this.used), at);
    this.full = [];
    this.length = this.used = 0;
    return values;
  }
}

export const indexColumn = (): NumberColumn<Int32Array> => new NumberColumn<Int32Array>(Int32Array);
export const valueColumn = (): NumberColumn<Float64Array> => new NumberColumn<Float64Array>(Float64Array);

/** A column that takes no room while every row holds the usual value. */
export class OptionalColumn {
  private readonly values = valueColumn();

  constructor(private readonly usual: number) {}

  set(row: number, value: number): void {
    if (value === this.usual) return;
    this.fillTo(row);
    this.values.push(value);
  }

  take(rows: number): Float64Array | null {
    if (this.values.length === 0) return null;
    this.fillTo(rows);
    return this.values.take();
  }

  private fillTo(row: number): void {
    while (this.values.length < row) this.values.push(this.usual);
  }
}
