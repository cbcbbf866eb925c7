const BLOCK_BITS = 16;
const BLOCK_SIZE = 2 ** BLOCK_BITS;

type Block = Uint8Array | Int32Array | Float64Array;

/** Numbers in blocks, so that growing never copies them and never holds much more than it needs. */
export class GrowingColumn {
  length = 0;
  private readonly blocks: Block[] = [];

  constructor(private readonly BlockType: new (length: number) => Block) {}

  at(index: number): number {
    return this.blocks[index >>> BLOCK_BITS][index & (BLOCK_SIZE - 1)];
  }

  push(value: number): void {
    const offset = this.length++ & (BLOCK_SIZE - 1);
    if (offset === 0) this.blocks.push(new this.BlockType(BLOCK_SIZE));
    this.blocks[this.blocks.length - 1][offset] = value;
  }
}
